package org.ripplespec.judge.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ripplespec.analyze.internal.keys.MalformedException;
import org.ripplespec.analyze.internal.lists.Quorum;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.forms.Field;

/** Reads a trace of ours, whose first line has the lists of its nodes. */
final class TraceLines {
  private static final int VERSION = 1;

  private final Ballots ballots;
  private final Intake intake;

  TraceLines(Ballots ballots, Intake intake) {
    this.ballots = ballots;
    this.intake = intake;
  }

  static boolean isHeader(JsonNode line) {
    return line.path("type").asText().equals("trace");
  }

  /** Each list that a correct node has. */
  static List<Electorate> lists(JsonNode json) {
    Field header = new Field(json);
    if (header.get("version").integer() != VERSION) {
      throw new MalformedException("this release reads traces of version " + VERSION);
    }
    return header
        .find("nodes")
        .orElseThrow(
            () -> new MalformedException("this is the trace of a single node, not of a network"))
        .list(node -> node)
        .stream()
        .filter(node -> !node.get("byzantine").bool())
        .map(node -> NodeSet.of(node.get("unl").list(Field::node)))
        .distinct()
        .map(
            unl ->
                new Electorate(
                    Describe.nodes(unl),
                    unl.stream()
                        .map(TraceLines::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                    Quorum.usual(unl.size(), 0).signatures()))
        .toList();
  }

  private static String name(NodeId node) {
    return "node " + node;
  }

  /** What a node sent, and what it got from the author: a liar may tell each node its own story. */
  void read(JsonNode json) {
    List<Vote> votes = new ArrayList<>();
    for (JsonNode effect : json.path("effects")) {
      vote(effect.path("message"), json.path("node"), json.path("time")).ifPresent(votes::add);
    }
    JsonNode sent = json.path("sent");
    vote(json.path("event").path("message"), sent.path("node"), sent.path("time"))
        .ifPresent(votes::add);
    Intake.Fate fate = votes.isEmpty() ? Intake.Fate.OTHER : Intake.Fate.REPEAT;
    for (Vote vote : votes) {
      if (!ballots.has(vote)) {
        ballots.add(vote);
        fate = Intake.Fate.ON_TRUST;
      }
    }
    intake.count(fate);
    if (json.path("leftOut").asLong() > 0) {
      intake.warnings.add("the trace ends before its run did");
    }
  }

  private static Optional<Vote> vote(JsonNode json, JsonNode sender, JsonNode time) {
    boolean byId = json.path("type").asText().equals("validate");
    if (!(byId || json.path("type").asText().equals("validation"))
        || !json.path("node").equals(sender)) {
      return Optional.empty();
    }
    Field message = new Field(json, "message");
    Field ledger = byId ? message : message.get("ledger");
    return Optional.of(
        new Vote(
            name(message.get("node").node()),
            ledger.get("seq").integer(),
            ledger.get(byId ? "ledgerId" : "id").hash(),
            time.asLong(),
            !json.path("partial").asBoolean()));
  }
}
