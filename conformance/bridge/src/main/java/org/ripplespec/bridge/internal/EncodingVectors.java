package org.ripplespec.bridge.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Endorsement;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Signer;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Ed25519Key;
import org.ripplespec.crypto.internal.Encoding;
import org.ripplespec.crypto.internal.Scheme;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.simulator.internal.forms.Parts;

/** Known answers for everything in docs/encoding.md. */
final class EncodingVectors {
  private static final HexFormat HEX = HexFormat.of();
  private static final Hasher HASHER = Sha512Half.INSTANCE;

  /** The two spellings of an accented e tell whether text is normalised. */
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "b",
          "tx",
          "tx'",
          " a ",
          "\u00e9",
          "e\u0301",
          "\u652f\u6255",
          "\uD83D\uDE00",
          "\"\\\n\0",
          "x".repeat(300));

  private static final List<TxSet> SETS =
      Stream.of(List.<String>of(), List.of("a"), List.of("a", "b"), List.of(""), TEXTS)
          .map(texts -> TxSet.of(texts.stream().map(text -> Tx.of(text, HASHER)).toList()))
          .toList();

  private static final long[] SEEDS = {0, 1, -1, Long.MAX_VALUE};
  private static final int[] NODES = {1, 2, 256, NodeId.MAX};
  private static final long SEQ_PAST_32_BITS = 0x1_0000_0002L;

  private EncodingVectors() {}

  /** The cases, by the name of their file. */
  static Map<String, List<ObjectNode>> all() {
    return Map.of(
        "transactions",
        TEXTS.stream().map(EncodingVectors::transaction).toList(),
        "transaction-sets",
        SETS.stream().map(EncodingVectors::set).toList(),
        "ledgers",
        ledgers().stream().map(EncodingVectors::ledger).toList(),
        "keys",
        keys(),
        "signatures",
        signatures(),
        "closed-ledgers",
        closedLedgers().stream().map(EncodingVectors::closedLedger).toList(),
        "signed-messages",
        signedMessages());
  }

  private static ObjectNode transaction(String text) {
    return hashed(JsonLines.object().put("tx", text), Encoding.tx(text));
  }

  private static ObjectNode set(TxSet txns) {
    return hashed(JsonLines.object().set("txns", Parts.write(txns)), Encoding.txSet(txns));
  }

  private static ObjectNode hashed(ObjectNode json, byte[] encoding) {
    return json.put("encoding", HEX.formatHex(encoding)).put("id", Sha512Half.of(encoding).hex());
  }

  /** Genesis, a chain on it, and one far ahead. */
  private static List<Ledger> ledgers() {
    List<Ledger> chain = new ArrayList<>(List.of(HASHER.genesis()));
    SETS.forEach(txns -> chain.add(HASHER.child(chain.get(chain.size() - 1), txns)));
    chain.add(HASHER.child(HASHER.genesis().withSeq(SEQ_PAST_32_BITS - 1), SETS.get(1)));
    return chain;
  }

  private static ObjectNode ledger(Ledger ledger) {
    Hash txSetId = Sha512Half.of(Encoding.txSet(ledger.txns()));
    byte[] encoding = Encoding.ledger(ledger.seq(), ledger.parentId(), txSetId);
    return Parts.write(ledger)
        .put("txSetId", txSetId.hex())
        .put("encoding", HEX.formatHex(encoding));
  }

  /** Ledger 0 of rippled-3.0, one with no agreed time, and one with a whole negative UNL. */
  private static List<ClosedLedger> closedLedgers() {
    ClosedLedger genesis = ClosedLedger.genesis(HASHER);
    ClosedLedger.NegativeUnl negative =
        new ClosedLedger.NegativeUnl(
            NodeSet.of(3, 256), Optional.of(NodeId.of(7)), Optional.of(NodeId.of(3)));
    return Stream.of(
            genesis,
            new ClosedLedger(
                Hash.ZERO,
                1,
                genesis.id(),
                SETS.get(1),
                1_000,
                false,
                10_000,
                genesis.negativeUnl()),
            new ClosedLedger(
                Hash.ZERO, 768, genesis.id(), SETS.get(2), 2_310_000, true, 30_000, negative))
        .map(ledger -> ledger.hashed(HASHER))
        .toList();
  }

  private static ObjectNode closedLedger(ClosedLedger ledger) {
    Hash txSetId = HASHER.setId(ledger.txns());
    return Parts.write(ledger)
        .put("txSetId", txSetId.hex())
        .put("encoding", HEX.formatHex(Encoding.closedLedger(ledger, txSetId)));
  }

  /** Each is signed by node 1 under seed 0. */
  private static List<ObjectNode> signedMessages() {
    NodeId node = NodeId.of(1);
    Hash ledgerId = closedLedgers().get(1).id();
    Hash setId = HASHER.setId(SETS.get(1));
    Signer signer = Scheme.ED25519.keyring(0).signer(node);
    return Stream.<Message.Signed>of(
            new Message.Propose(node, ledgerId, 0, setId, OptionalLong.of(8_000), Signature.NONE),
            new Message.Propose(
                node, ledgerId, Proposal.BOW_OUT, setId, OptionalLong.empty(), Signature.NONE),
            new Message.Validate(node, ledgerId, 1, 10_000, false, Signature.NONE),
            new Message.Validate(node, ledgerId, 1, -2_000, true, Signature.NONE))
        .map(
            message ->
                MessageForms.write(message.withSignature(signer.signMessage(message)))
                    .put("encoding", HEX.formatHex(Encoding.signed(message))))
        .toList();
  }

  private static List<ObjectNode> keys() {
    List<ObjectNode> cases = new ArrayList<>();
    for (long seed : SEEDS) {
      for (int node : NODES) {
        Ed25519Key key = Ed25519Key.derive(seed, NodeId.of(node));
        cases.add(
            JsonLines.object()
                .put("seed", Long.toString(seed))
                .put("node", node)
                .put("encoding", HEX.formatHex(Encoding.keySeed(seed, NodeId.of(node))))
                .put("secretKey", HEX.formatHex(key.secretKey()))
                .put("publicKey", HEX.formatHex(key.publicKey())));
      }
    }
    return cases;
  }

  private static List<ObjectNode> signatures() {
    Ledger ledger = HASHER.child(HASHER.genesis(), SETS.get(1));
    Endorsement plain = Endorsement.of(ledger);
    Endorsement timed = Endorsement.of(ledger, 9_000, false);
    Endorsement partial = Endorsement.of(ledger, 9_000, true);
    Endorsement early = Endorsement.of(ledger, -1_500, false);
    byte[] genuine = sign(0, 1, plain);
    byte[] flipped = genuine.clone();
    flipped[0] ^= 1;
    return List.of(
        signature("the paper profile", plain, genuine),
        signature("with a signing time", timed, sign(0, 1, timed)),
        signature("partial", partial, sign(0, 1, partial)),
        signature("by a clock below zero", early, sign(0, 1, early)),
        signature("by another node", plain, sign(0, 2, plain)),
        signature("with the key of another seed", plain, sign(1, 1, plain)),
        signature("of another ledger", plain, sign(0, 1, Endorsement.of(HASHER.genesis()))),
        signature("partial, passed off as full", timed, sign(0, 1, partial)),
        signature("of another time", timed, sign(0, 1, early)),
        signature("with one bit changed", plain, flipped),
        signature("one byte short", plain, Arrays.copyOf(genuine, genuine.length - 1)),
        signature("empty", plain, new byte[0]));
  }

  private static byte[] sign(long seed, int node, Endorsement endorsement) {
    return Ed25519Key.derive(seed, NodeId.of(node)).sign(Encoding.endorsement(endorsement));
  }

  /** A signature that claims to be node 1's under seed 0. */
  private static ObjectNode signature(String name, Endorsement claimed, byte[] signature) {
    Ed25519Key key = Ed25519Key.derive(0, NodeId.of(1));
    byte[] encoding = Encoding.endorsement(claimed);
    ObjectNode json = JsonLines.object().put("name", name).put("seed", "0").put("node", 1);
    json.put("publicKey", HEX.formatHex(key.publicKey())).put("ledgerId", claimed.ledgerId().hex());
    claimed.signedAt().ifPresent(time -> json.put("signedAt", time));
    return json.put("partial", claimed.partial())
        .put("encoding", HEX.formatHex(encoding))
        .put("signature", HEX.formatHex(signature))
        .put("valid", key.verify(encoding, signature));
  }
}
