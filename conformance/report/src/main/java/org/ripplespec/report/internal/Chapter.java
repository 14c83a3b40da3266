package org.ripplespec.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ripplespec.support.internal.Text;

/** Neighbouring features from one folder. The {@code purpose} says why to read them. */
record Chapter(String heading, String purpose, List<FeatureView> features) {
  private record Topic(String heading, String purpose) {}

  private static final Map<String, Topic> TOPICS =
      Map.ofEntries(
          topic(
              "protocol",
              "How the protocol works",
              "Start here. Small healthy networks show one idea at a time."),
          topic(
              "properties",
              "What it should guarantee",
              "The four promises, each with runs that keep it."),
          topic(
              "attacks",
              "The paper's attacks",
              "How one lying node breaks those promises. Beside each attack stands the nearest run in which it fails."),
          topic(
              "gaps",
              "What the pseudocode leaves out",
              "Failures that need no liar, because the paper's version is simpler than a real server."),
          topic("network", "Faults of the network", "Crashes, delays, losses and partitions."),
          topic(
              "rules",
              "The rules, one node at a time",
              "Each rule at its edges, with the peers played by hand. Skim these unless you are building a node."),
          topic(
              "rippled",
              "What our rippled profile adds",
              "What rippled 1.4.0 does beyond the pseudocode, and which failure each addition prevents."),
          topic(
              "found",
              "What the search found",
              "Failures that a search of random networks turned up, cut down to their cause."),
          topic(
              "rippled-3.0",
              "The protocol as it runs today",
              "The rules of rippled 3.0.0, with close times, fetching, restarts and the negative UNL. Read the first feature, and skim the others unless you are building a node."),
          topic(
              "incidents",
              "What has happened to the real network",
              "Outages of the past, each beside the change that answered it."),
          topic(
              "servers",
              "What whole servers must do",
              "Outcomes with deadlines, which hold in simulation and on real servers in real time."),
          topic("", "Features", ""));

  private static Map.Entry<String, Topic> topic(String folder, String heading, String purpose) {
    return Map.entry(folder, new Topic(heading, purpose));
  }

  static List<Chapter> of(List<FeatureView> features) {
    List<Chapter> chapters = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= features.size(); end++) {
      String folder = features.get(start).folder();
      if (end == features.size() || !features.get(end).folder().equals(folder)) {
        Topic topic = TOPICS.getOrDefault(folder, new Topic(Text.printable(folder), ""));
        chapters.add(new Chapter(topic.heading, topic.purpose, features.subList(start, end)));
        start = end;
      }
    }
    return chapters;
  }
}
