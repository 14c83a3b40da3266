package org.ripplespec.steps.internal.difference;

import java.util.List;
import java.util.Map;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.Validation;

/** As {@link Rules}, for the lines of the paper's pseudocode. */
final class PapersLines {
  private static final Map<String, String> SHARED =
      Map.of(
          "PARENT", "L57-60 and L151-161, which ledger to build on (R4, R8, R12)",
          "TREE", "L141-144, which validations enter the tree (R10)",
          "KEPT", "L85-87, which proposals are kept (R9)",
          "VOTE", "L117-127, the vote on a dispute (R1, R11, R13)",
          "THRESHOLD", "L66-67, the time that sets its threshold (R2)",
          "DISPUTES", "L82-84, L88-98 and L102-116, the disputes");

  /** The first row that fits the start of a difference's kind holds. */
  private static final String TABLE =
      """
      proposal\\(first\\) is     | L54, L61-66 and L139, when the ledger closes (R2, R8, R13) | PARENT | TREE
      proposal\\S* is            | VOTE | THRESHOLD | DISPUTES | KEPT | PARENT
      proposal.*\\.prevLedgerId  | PARENT | TREE
      proposal\\(first\\)\\.txns | L46-49, L78 and L148, what S holds (R7, R9)
      proposal.*\\.txns          | VOTE | THRESHOLD | DISPUTES | KEPT
      proposal\\(first\\)        | L79-81, the first proposal
      proposal                   | L112-113, the changed proposal (R5)
      validation is              | L69-71 and L128-132, consensus (R3, R13) | L100-101, when proposals go stale | KEPT | PARENT | TREE
      validation\\.ledger        | L134, the ledger that is built (R6)
      validation                 | L136-137, the signed validation
      fullyValidated             | L144-147, the quorum of validations (R9, R13) | L141-142, which of them count (R10)
      execute                    | L149-150, executing a final ledger's transactions (R14)
      startTimer.* on start      | L45, the first heartbeat
      startTimer                 | L74, the next heartbeat
      submit                     | L46-49, gossip
      ledgerRe                   | no line of the paper: fetching ledgers belongs to the rippled profile
      """;

  private PapersLines() {}

  static List<String> behind(Difference difference, NodeConfig node, Event event) {
    if (difference.what().startsWith("fullyValidated")
        && event instanceof Event.Delivery delivery
        && delivery.message() instanceof Validation validation) {
      if (!node.verifier().verify(validation)) {
        return List.of("L142, as this validation's signature is forged");
      }
      if (!node.hasher().isIntact(validation.ledger())) {
        return List.of("L141, as this ledger's ID is not the hash of its contents (R10)");
      }
    }
    return Rules.row(TABLE, difference).map(cell -> SHARED.getOrDefault(cell, cell)).toList();
  }
}
