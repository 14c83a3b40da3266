package org.ripplespec.analyze.internal.lists;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Dates as lists store them and as users write them. */
public final class Dates {
  private static final Instant RIPPLE_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

  private Dates() {}

  public static Instant sinceRippleEpoch(long seconds) {
    return RIPPLE_EPOCH.plusSeconds(seconds);
  }

  /** An ISO 8601 date, or date and time. It is in UTC unless it gives an offset. */
  public static Instant parse(String text) {
    String iso = text.strip().replace(' ', 'T');
    try {
      if (!iso.contains("T")) {
        return LocalDate.parse(iso).atStartOfDay(ZoneOffset.UTC).toInstant();
      }
      return iso.matches(".*T[\\d:.]+")
          ? LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC)
          : OffsetDateTime.parse(iso).toInstant();
    } catch (DateTimeParseException e) {
      throw new InputException(
          "--at: "
              + Text.quote(Text.shorten(text, 40))
              + " is not a date: write 2026-03-01 or 2026-03-01T12:00:00Z");
    }
  }

  /** The shortest spelling that {@link #parse} reads back. */
  public static String format(Instant time) {
    return time.toString().replace("T00:00:00Z", "");
  }
}
