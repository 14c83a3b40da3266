package org.ripplespec.explore.internal.plan;

import org.ripplespec.api.NodeSet;
import org.ripplespec.support.internal.Times;

/** The grammar of steps. Unlike a description, a step is never cut short. */
final class Words {
  private Words() {}

  static String nodes(NodeSet nodes) {
    return (nodes.size() == 1 ? "node " : "nodes ") + nodes;
  }

  /** The nodes and their verb, with a space after it. */
  static String act(NodeSet nodes, String singular, String plural) {
    return nodes(nodes) + " " + (nodes.size() == 1 ? singular : plural) + " ";
  }

  static String notValidators(NodeSet nodes) {
    return nodes(nodes) + (nodes.size() == 1 ? " is not a validator" : " are not validators");
  }

  static String period(Move move) {
    return "from " + Times.format(move.start()) + " to " + Times.format(move.end());
  }

  static String link(Move move) {
    return " from " + move.who() + " to " + move.whom();
  }
}
