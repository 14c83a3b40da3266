package org.ripplespec.simulator.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ripplespec.api.Hash;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.Profile;
import org.ripplespec.support.internal.Text;

/** A JSON value that knows its place in the line, so that a refusal can name it. */
public record Field(JsonNode json, String path) {
  private static final double MAX_EXACT = 0x1p53;

  public Field(JsonNode line) {
    this(line, "");
  }

  public Field get(String name) {
    return find(name).orElseThrow(() -> new WireException(pathOf(name) + " is missing"));
  }

  /** An array that must be there. Go writes an empty one as null. */
  public Field array(String name) {
    return json.path(name).isNull()
        ? new Field(JsonNodeFactory.instance.arrayNode(), pathOf(name))
        : get(name);
  }

  /** A field that is null counts as absent. */
  public Optional<Field> find(String name) {
    if (!json.isObject()) {
      throw mustBe("an object");
    }
    return json.hasNonNull(name)
        ? Optional.of(new Field(json.get(name), pathOf(name)))
        : Optional.empty();
  }

  private String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  public String type() {
    return get("type").text();
  }

  public <T> List<T> list(Function<Field, T> element) {
    if (!json.isArray()) {
      throw mustBe("an array");
    }
    List<T> list = new ArrayList<>(json.size());
    for (int i = 0; i < json.size(); i++) {
      list.add(element.apply(new Field(json.get(i), path + "[" + i + "]")));
    }
    return list;
  }

  public String text() {
    if (!json.isTextual()) {
      throw mustBe("a string");
    }
    return json.textValue();
  }

  public boolean bool() {
    if (!json.isBoolean()) {
      throw mustBe("true or false");
    }
    return json.booleanValue();
  }

  /** Some languages write 1000 as 1000.0, which JSON Schema counts as an integer too. */
  public long integer() {
    boolean fits =
        json.isIntegralNumber()
            ? json.canConvertToLong()
            : json.canConvertToExactIntegral() && Math.abs(json.doubleValue()) < MAX_EXACT;
    if (!fits) {
      throw mustBe("a whole number of at most 64 bits");
    }
    return json.longValue();
  }

  public NodeId node() {
    long number = integer();
    if (number < 1 || number > NodeId.MAX) {
      throw mustBe("a node's number, from 1 to " + NodeId.MAX);
    }
    return NodeId.of((int) number);
  }

  public Profile profile() {
    return Arrays.stream(Profile.values())
        .filter(profile -> profile.toString().equals(json.textValue()))
        .findFirst()
        .orElseThrow(() -> mustBe("one of " + Arrays.toString(Profile.values())));
  }

  public Hash hash() {
    try {
      return Hash.fromHex(text());
    } catch (IllegalArgumentException e) {
      throw mustBe("64 hexadecimal digits");
    }
  }

  public WireException unknownType(String kind, String known) {
    String place = path.isEmpty() ? "the line" : path;
    String type = Text.quote(Text.shorten(type(), 40));
    return new WireException(
        "%s is an unknown %s, %s; there are %s".formatted(place, kind, type, known));
  }

  public WireException mustBe(String expected) {
    return new WireException(
        path
            + " must be "
            + expected
            + ", not "
            + Text.printable(Text.shorten(json.toString(), 80)));
  }
}
