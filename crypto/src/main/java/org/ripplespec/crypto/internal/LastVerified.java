package org.ripplespec.crypto.internal;

import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Message;
import org.ripplespec.api.Validation;
import org.ripplespec.api.Verifier;

/** Remembers the last good message, because the copies of a broadcast arrive in a row. */
final class LastVerified implements Verifier {
  private final Keyring keyring;
  private @Nullable Message last;

  LastVerified(Keyring keyring) {
    this.keyring = keyring;
  }

  Keyring keyring() {
    return keyring;
  }

  @Override
  public boolean verify(Validation validation) {
    return validation.equals(last) || (keyring.verify(validation) && remember(validation));
  }

  @Override
  @SuppressWarnings(
      "ReferenceEquality") // The copies are one object, and any other is just verified.
  public boolean verifyMessage(Message.Signed message) {
    return message == last || (keyring.verify(message) && remember(message));
  }

  private boolean remember(Message genuine) {
    last = genuine;
    return true;
  }
}
