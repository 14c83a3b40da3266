package org.ripplespec.simulator.internal.scenario;

import java.util.List;
import java.util.stream.Collectors;
import org.ripplespec.api.NodeSet;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** The grammar of steps. Unlike a description, a step is never cut short. */
public final class Words {
  private Words() {}

  public static String nodes(NodeSet nodes) {
    return (nodes.size() == 1 ? "node " : "nodes ") + nodes;
  }

  /** The nodes and their verb, with a space after it. */
  public static String act(NodeSet nodes, String singular, String plural) {
    return nodes(nodes) + " " + (nodes.size() == 1 ? singular : plural) + " ";
  }

  static String clocks(NodeSet nodes, String singular, String plural) {
    return (nodes.size() == 1 ? "the clock of " : "the clocks of ") + act(nodes, singular, plural);
  }

  static String period(long start, long end) {
    return "from " + Times.format(start) + " to " + Times.format(end);
  }

  static String link(NodeSet from, NodeSet to) {
    return " from " + from + " to " + to;
  }

  static String fate(boolean held) {
    return held ? " are held " : " are lost ";
  }

  static String quoted(List<String> texts) {
    return texts.stream().map(Text::quote).collect(Collectors.joining(", "));
  }
}
