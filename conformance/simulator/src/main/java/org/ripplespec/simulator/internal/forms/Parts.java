package org.ripplespec.simulator.internal.forms;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.simulator.internal.Describe;

/** The JSON of the values that events, effects and messages are made of. */
public final class Parts {
  private Parts() {}

  public static ArrayNode write(TxSet txns) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode(txns.size());
    txns.forEach(tx -> json.add(tx.text()));
    return json;
  }

  public static ArrayNode write(NodeSet nodes) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode(nodes.size());
    nodes.forEach(node -> json.add(node.value()));
    return json;
  }

  public static ObjectNode write(Ledger ledger) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", ledger.id().hex())
            .put("seq", ledger.seq())
            .put("parentId", ledger.parentId().hex())
            .set("txns", write(ledger.txns()));
    if (ledger instanceof ClosedLedger closed) {
      json.put("closeTime", closed.closeTime())
          .put("closeAgreed", closed.closeAgreed())
          .put("resolution", closed.resolution());
      ClosedLedger.NegativeUnl negative = closed.negativeUnl();
      if (!negative.listed().isEmpty()) {
        json.set("negativeUnl", write(negative.listed()));
      }
      negative.toDisable().ifPresent(node -> json.put("toDisable", node.value()));
      negative.toReEnable().ifPresent(node -> json.put("toReEnable", node.value()));
    }
    return json;
  }

  static ArrayNode write(List<? extends Ledger> ledgers) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode(ledgers.size());
    ledgers.forEach(ledger -> json.add(write(ledger)));
    return json;
  }

  static Tx tx(Field tx) {
    try {
      return Tx.of(tx.text(), Sha512Half.INSTANCE);
    } catch (IllegalArgumentException e) {
      throw tx.mustBe("Unicode text");
    }
  }

  static TxSet txns(Field txns) {
    TxSet set = TxSet.of(txns.list(Parts::tx));
    if (set.size() != txns.json().size()) {
      throw txns.mustBe("a set, with no transaction twice");
    }
    return set;
  }

  public static NodeSet unl(Field unl) {
    NodeSet nodes = NodeSet.of(unl.list(Field::node));
    if (nodes.isEmpty()) {
      throw unl.mustBe("one node or more");
    }
    return nodes;
  }

  static Ledger ledger(Field ledger) {
    return Ledger.of(
        ledger.get("id").hash(),
        ledger.get("seq").integer(),
        ledger.get("parentId").hash(),
        txns(ledger.array("txns")));
  }

  static ClosedLedger closedLedger(Field ledger) {
    ClosedLedger.NegativeUnl negative =
        new ClosedLedger.NegativeUnl(
            NodeSet.of(
                ledger.find("negativeUnl").map(list -> list.list(Field::node)).orElse(List.of())),
            ledger.find("toDisable").map(Field::node),
            ledger.find("toReEnable").map(Field::node));
    return new ClosedLedger(
        ledger.get("id").hash(),
        number(ledger.get("seq")),
        ledger.get("parentId").hash(),
        txns(ledger.array("txns")),
        seconds(ledger.get("closeTime")),
        ledger.get("closeAgreed").bool(),
        seconds(ledger.get("resolution")),
        negative);
  }

  /** Ledgers from the kit, each true to its ID and a child of the one before. */
  static List<ClosedLedger> branch(Field ledgers) {
    List<ClosedLedger> branch = ledgers.list(Parts::intactLedger);
    if (branch.isEmpty()) {
      throw ledgers.mustBe("one ledger or more");
    }
    for (int i = 1; i < branch.size(); i++) {
      if (!branch.get(i).parentId().equals(branch.get(i - 1).id())
          || branch.get(i).seq() != branch.get(i - 1).seq() + 1) {
        throw new WireException(
            "%s[%s] is not a child of the ledger before it".formatted(ledgers.path(), i));
      }
    }
    return branch;
  }

  private static ClosedLedger intactLedger(Field json) {
    ClosedLedger ledger = closedLedger(json);
    if (!Sha512Half.INSTANCE.isIntact(ledger)) {
      throw json.get("id").mustBe("the ledger's hash, " + Sha512Half.INSTANCE.idOf(ledger));
    }
    return ledger;
  }

  /** The number of a rippled-3.0 ledger or proposal. */
  static long number(Field number) {
    if (number.integer() < 0 || number.integer() > Proposal.BOW_OUT) {
      throw number.mustBe("from 0 to " + Proposal.BOW_OUT);
    }
    return number.integer();
  }

  static long seconds(Field time) {
    if (time.integer() % 1_000 != 0) {
      throw time.mustBe("whole seconds, in milliseconds");
    }
    return time.integer();
  }

  static Signature signature(Field message, Dialect dialect) {
    if (!dialect.signed()) {
      return Signature.NONE;
    }
    Field signature = message.get("signature");
    try {
      return Signature.fromHex(signature.text());
    } catch (IllegalArgumentException e) {
      throw signature.mustBe("pairs of hexadecimal digits");
    }
  }

  public static boolean flag(Field json, String name) {
    return json.find(name).map(Field::bool).orElse(false);
  }

  static String id(Hash id) {
    return "[" + Describe.id(id) + "]";
  }
}
