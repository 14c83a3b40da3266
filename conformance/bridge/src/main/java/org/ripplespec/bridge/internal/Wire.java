package org.ripplespec.bridge.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.simulator.internal.forms.Dialect;
import org.ripplespec.simulator.internal.forms.EffectForms;
import org.ripplespec.simulator.internal.forms.EventForms;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.simulator.internal.forms.Parts;
import org.ripplespec.simulator.internal.forms.WireException;
import org.ripplespec.support.internal.Text;

/** The lines of docs/wire-protocol.md, around the JSON of events and effects. */
public final class Wire {

  public static final int VERSION = 1;
  static final int MAX_EFFECTS = 100_000;
  static final int MAX_MEBIBYTES = 16;

  /** A boot holds a whole branch, and cannot be split. */
  static final int MAX_BOOT_MEBIBYTES = 256;

  private Wire() {}

  /** The line that hands an event to an instance. */
  static ObjectNode request(long instance, NodeConfig config, Event event) {
    ObjectNode json = EventForms.write(event, line -> line.put("instance", instance));
    if (isFirst(event)) {
      json.put("node", config.self().value()).set("unl", Parts.write(config.unl()));
      ArrayNode off = json.put("profile", config.profile().toString()).putArray("mechanismsOff");
      config.mechanismsOff().stream().sorted().forEach(off::add);
      json.put("seed", Long.toString(config.seed()));
    }
    return json;
  }

  static boolean isFirst(Event event) {
    return event instanceof Event.Start || event instanceof Event.Boot;
  }

  static ObjectNode answer(long instance, List<Effect> effects) {
    ObjectNode json = JsonLines.typed("effects").put("instance", instance);
    ArrayNode array = json.putArray("effects");
    effects.forEach(effect -> array.add(EffectForms.write(effect)));
    return json;
  }

  static List<Effect> effects(Field effects, Dialect dialect) {
    if (effects.json().size() > MAX_EFFECTS) {
      throw new WireException(
          "one event has more than the limit of " + Text.count(MAX_EFFECTS, "effect"));
    }
    return effects.list(effect -> EffectForms.read(effect, dialect));
  }

  /** Takes the signatures out of a line, for a party that does without them. */
  static ObjectNode unsigned(ObjectNode line) {
    line.findParents("signature").forEach(parent -> ((ObjectNode) parent).remove("signature"));
    return line;
  }
}
