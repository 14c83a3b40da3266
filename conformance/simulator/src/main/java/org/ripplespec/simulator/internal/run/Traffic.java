package org.ripplespec.simulator.internal.run;

import java.util.List;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeMap;
import org.ripplespec.api.TxSet;

/** The proposals and validations of each node. */
public record Traffic(NodeMap<Mailbox> mailboxes) {
  /** A set that a node proposed. */
  public record Proposed(long time, TxSet txns) {}

  /** What a node broadcast, and the last that it got from each author, itself included. */
  public record Mailbox(
      List<Proposed> proposed,
      List<LedgerAt> signed,
      NodeMap<Message> latestProposals,
      NodeMap<Message> latestValidations) {}

  public Mailbox of(NodeId node) {
    Mailbox mailbox = mailboxes.get(node);
    return mailbox != null
        ? mailbox
        : new Mailbox(List.of(), List.of(), NodeMap.empty(), NodeMap.empty());
  }
}
