package org.ripplespec.explore.internal.trial;

import java.util.List;
import java.util.Locale;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** What a search looks for. When a run breaks several, the first here is reported. */
public enum Target {
  /** A node throws, or floods the network. Every search reports this. */
  NODE_FAULT,
  /** A node answers an event differently from the reference. */
  DIFFERENCE,
  FORK,
  INTEGRITY,
  TOTAL_ORDER,
  AGREEMENT,
  VALIDITY;

  static final List<Target> SAFETY = List.of(FORK, INTEGRITY, TOTAL_ORDER);

  public static final List<Target> PROPERTIES =
      List.of(FORK, INTEGRITY, TOTAL_ORDER, AGREEMENT, VALIDITY);

  /** The targets that the word after --find names. */
  public static List<Target> parse(String word) {
    String name = word.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    List<Target> named =
        PROPERTIES.stream().filter(t -> name.equals("any") || name.equals(t.toString())).toList();
    if (named.isEmpty()) {
      throw new InputException(
          "--find: %s is none of fork, agreement, validity, integrity, total-order and any"
              .formatted(Text.quote(Text.shorten(word, 40))));
    }
    return named;
  }

  public boolean takesTwoNodes() {
    return this == FORK || this == TOTAL_ORDER || this == AGREEMENT;
  }

  public boolean isLiveness() {
    return this == AGREEMENT || this == VALIDITY;
  }

  /** Such as "a fork". */
  public String noun() {
    return switch (this) {
      case NODE_FAULT -> "a node that breaks down";
      case DIFFERENCE -> "a difference from the reference";
      case FORK -> "a fork";
      default -> "a violation of " + toString().replace('-', ' ');
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
