package org.ripplespec.crypto.internal;

import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Signer;
import org.ripplespec.api.Validation;
import org.ripplespec.api.Verifier;

/** The keys of one run. Nodes get their own signer and the verifier, never the keyring. */
public abstract class Keyring {
  /** Signs and verifies nothing, for a party that leaves signatures to the other. */
  public static final Keyring NONE =
      new Keyring() {
        @Override
        Signature sign(NodeId node, Endorsement endorsement) {
          return Signature.NONE;
        }

        @Override
        Signature sign(NodeId node, Message.Signed message) {
          return Signature.NONE;
        }

        @Override
        boolean verify(Validation validation) {
          return true;
        }

        @Override
        boolean verify(Message.Signed message) {
          return true;
        }
      };

  Keyring() {}

  abstract Signature sign(NodeId node, Endorsement endorsement);

  abstract Signature sign(NodeId node, Message.Signed message);

  abstract boolean verify(Validation validation);

  abstract boolean verify(Message.Signed message);

  /** The same keys. A keyring that caches nothing is its own copy. */
  Keyring withEmptyCache() {
    return this;
  }

  public Signer signer(NodeId node) {
    return new Signer() {
      @Override
      public Signature sign(Endorsement endorsement) {
        return Keyring.this.sign(node, endorsement);
      }

      @Override
      public Signature signMessage(Message.Signed message) {
        return Keyring.this.sign(node, message);
      }
    };
  }

  public Verifier verifier() {
    return new LastVerified(this);
  }
}
