package org.ripplespec.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.bridge.internal.Wire;
import org.ripplespec.simulator.internal.Actor;
import org.ripplespec.simulator.internal.Packet;
import org.ripplespec.simulator.internal.Role;
import org.ripplespec.simulator.internal.Topology;
import org.ripplespec.simulator.internal.Trace;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.MessageForms;
import org.ripplespec.simulator.internal.run.RunRecord;
import org.ripplespec.steps.internal.FeatureFile;
import org.ripplespec.steps.internal.ScenarioResult;
import org.ripplespec.steps.internal.ScenarioResult.Status;
import org.ripplespec.support.internal.OutputFolder;

/** Each scenario's trace as JSON lines, in the format that docs/report.md specifies. */
public final class TraceFiles implements Output {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

  private final OutputFolder folder;
  private final Names names;

  /** Refuses a folder in which a trace would replace somebody else's file. */
  public TraceFiles(OutputFolder folder, List<FeatureFile> features) {
    this.folder = folder;
    this.names = new Names(features);
    folder.reserve(
        features.stream()
            .flatMap(feature -> feature.scenarios().stream().map(one -> names.trace(feature, one)))
            .toList());
  }

  @Override
  public void add(ScenarioResult result) {
    if (result.record().isPresent()) {
      folder.stream(names.trace(result.feature(), result.scenario()), out -> write(result, out));
    }
  }

  private void write(ScenarioResult result, OutputStream out) throws IOException {
    RunRecord run = result.record().orElseThrow();
    Trace trace = run.trace();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.setRootValueSeparator(null);
      write(json, header(result, run));
      for (Trace.Entry entry : trace.entries()) {
        write(json, line(entry));
      }
      // A trace tells what happened, whatever the user makes of it.
      Status ended = result.status() == Status.ACCEPTED ? Status.FAILED : result.status();
      String status = ended.name().toLowerCase(Locale.ROOT);
      write(json, typed("end").put("status", status).put("leftOut", trace.leftOut()));
    }
  }

  private static void write(JsonGenerator json, ObjectNode line) throws IOException {
    json.writeTree(line);
    json.writeRaw('\n');
  }

  private static ObjectNode header(ScenarioResult result, RunRecord run) {
    RunRecord.Header setting = run.header();
    ObjectNode header =
        typed("trace")
            .put("version", VERSION)
            .put("wireVersion", Wire.VERSION)
            .put("feature", result.feature().title())
            .put("scenario", result.scenario().getName())
            .put("profile", setting.profile().toString())
            .put("crypto", setting.scheme().name().toLowerCase(Locale.ROOT))
            .put("seed", Long.toString(setting.seed()));
    setting.mechanismsOff().stream().sorted().forEach(header.putArray("mechanismsOff")::add);
    if (run.hasNetwork()) {
      nodes(header.putArray("nodes"), run.topology());
    }
    return header;
  }

  private static void nodes(ArrayNode nodes, Topology topology) {
    for (Actor actor : topology.actors()) {
      Role role = topology.role(actor.node());
      ObjectNode node = actor(nodes.addObject(), actor).put("byzantine", role != null);
      numbers(node.putArray("unl"), topology.unl(actor));
      if (role instanceof Role.TwoFaced faces) {
        numbers(node.putArray("audience"), faces.audience(actor.face()));
      }
    }
    for (NodeId id : topology.byzantine()) {
      if (topology.role(id) instanceof Role.Silent) {
        nodes.addObject().put("node", id.value()).put("byzantine", true).put("silent", true);
      }
    }
  }

  private static ObjectNode line(Trace.Entry entry) {
    if (entry instanceof Trace.Handled handled) {
      ObjectNode line = about("handled", entry, handled.actor());
      Packet packet = handled.packet();
      if (packet != null) {
        origin(line, packet);
      }
      line.set("event", EventForms.write(handled.event(), json -> json));
      ArrayNode effects = line.putArray("effects");
      handled.effects().forEach(effect -> effects.add(EffectForms.write(effect)));
      return line;
    }
    if (entry instanceof Trace.Dropped dropped) {
      ObjectNode line = about("dropped", entry, dropped.to());
      origin(line, dropped.packet());
      line.put("why", reason(dropped));
      return line.set("message", MessageForms.write(dropped.packet().message()));
    }
    return about("crashed", entry, ((Trace.Crashed) entry).actor());
  }

  private static String reason(Trace.Dropped dropped) {
    return switch (dropped.why()) {
      case LOST -> "lost";
      case WITHHELD -> "withheld";
      case NOT_STARTED -> "notStarted";
      case CRASHED -> "crashed";
    };
  }

  private static void origin(ObjectNode line, Packet packet) {
    actor(line.putObject("sent").put("time", packet.sentAt()), packet.from());
  }

  private static ObjectNode about(String type, Trace.Entry entry, Actor actor) {
    return actor(typed(type).put("time", entry.time()), actor);
  }

  private static ObjectNode actor(ObjectNode json, Actor actor) {
    json.put("node", actor.node().value());
    return actor.face() == 0 ? json : json.put("face", actor.face());
  }

  private static void numbers(ArrayNode json, NodeSet nodes) {
    nodes.forEach(node -> json.add(node.value()));
  }

  private static ObjectNode typed(String type) {
    return JSON.createObjectNode().put("type", type);
  }
}
