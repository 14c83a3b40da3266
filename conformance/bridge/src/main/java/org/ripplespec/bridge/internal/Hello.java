package org.ripplespec.bridge.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.ripplespec.api.Profile;
import org.ripplespec.simulator.internal.forms.Field;
import org.ripplespec.simulator.internal.forms.Parts;
import org.ripplespec.support.internal.Text;

/** What a program says of itself in answer to the kit's hello. */
record Hello(String name, Set<Profile> profiles, Set<String> mechanisms, boolean signatures) {
  private static final int MAX_NAME = 80;

  /** The kit's first line. */
  static ObjectNode request(boolean signatures) {
    return JsonLines.typed("hello").put("version", Wire.VERSION).put("signatures", signatures);
  }

  /** Only the version is required, so that a first program can say next to nothing. */
  static Hello read(Field line, String defaultName) {
    requireVersion(line);
    String name =
        line.find("name").map(Field::text).filter(text -> !text.isBlank()).orElse(defaultName);
    return new Hello(
        Text.printable(Text.shorten(name, MAX_NAME)),
        Set.copyOf(
            line.find("profiles")
                .map(list -> list.list(Field::profile))
                .orElse(List.of(Profile.PAPER))),
        Set.copyOf(
            line.find("switchableMechanisms")
                .map(list -> list.list(Field::text))
                .orElse(List.of())),
        Parts.flag(line, "signatures"));
  }

  static void requireVersion(Field line) {
    Field version = line.get("version");
    if (version.integer() != Wire.VERSION) {
      throw version.mustBe(Wire.VERSION + ", the one that this ripple-spec speaks");
    }
  }

  ObjectNode json() {
    ObjectNode json = JsonLines.typed("ready").put("version", Wire.VERSION).put("name", name);
    profiles.stream().sorted().map(Profile::toString).forEach(json.putArray("profiles")::add);
    mechanisms.stream().sorted().forEach(json.putArray("switchableMechanisms")::add);
    return json.put("signatures", signatures);
  }
}
