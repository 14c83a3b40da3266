package org.ripplespec.judge.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.ripplespec.api.Hash;

/** The findings as the JSON that docs/judge.md specifies. */
final class JsonAccount {
  private static final int VERSION = 1;

  private JsonAccount() {}

  static String of(Recordings read, Findings found, Account account) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", VERSION)
            .put("outcome", found.outcome().field);
    ArrayNode lists = json.putArray("lists");
    read.lists.forEach(
        list ->
            lists
                .addObject()
                .put("name", list.name())
                .put("validators", list.validators().size())
                .put("quorum", list.quorum()));
    ObjectNode lines = json.putObject("lines");
    for (Intake.Fate fate : Intake.Fate.values()) {
      lines.put(fate.field, read.intake.lines.getOrDefault(fate, 0L));
    }
    json.put("numbersWithQuorum", found.numbersWithQuorum);
    ArrayNode forks = json.putArray("forks");
    for (Findings.Fork fork : found.forks) {
      ArrayNode ledgers = forks.addObject().put("number", fork.number()).putArray("ledgers");
      for (Findings.Certified one : fork.ledgers()) {
        ledgers
            .addObject()
            .put("hash", hex(one.id()))
            .put("list", one.list())
            .put("signers", one.signers())
            .put("time", account.time(one.time()));
      }
    }
    ArrayNode twice = json.putArray("doubleSignings");
    for (Findings.DoubleSigning one : found.doubleSignings) {
      ArrayNode ledgers =
          twice
              .addObject()
              .put("validator", one.validator())
              .put("number", one.number())
              .putArray("ledgers");
      one.ledgers().forEach(id -> ledgers.add(hex(id)));
    }
    ArrayNode halts = json.putArray("halts");
    for (Findings.Halt halt : found.halts) {
      halts
          .addObject()
          .put("from", account.time(halt.from()))
          .put("seconds", (halt.to() - halt.from()) / 1_000)
          .put("after", halt.after())
          .put("next", halt.next())
          .put("unrecorded", halt.unrecorded());
    }
    ArrayNode validators = json.putArray("validators");
    for (Account.Row row : account.rows()) {
      validators
          .addObject()
          .put("validator", row.validator())
          .put("name", row.name())
          .put("agreed", row.agreed())
          .put("disagreed", row.disagreed())
          .put("partial", row.partial())
          .put("missed", row.missed());
    }
    read.intake.warnings.forEach(json.putArray("warnings")::add);
    account.limits().forEach(json.putArray("limits")::add);
    return json.toPrettyString();
  }

  /** In capitals, as rippled writes it. */
  private static String hex(Hash id) {
    return id.hex().toUpperCase(Locale.ROOT);
  }
}
