package org.ripplespec.simulator.internal.scenario;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/**
 * A small change to a proposal or validation.
 *
 * @param tx empty unless the kind names a transaction
 * @param amount the number, node or milliseconds that the kind names, or else 0
 */
public record Change(Kind kind, String tx, long amount) {
  /** Each with its wording in steps. */
  public enum Kind {
    ADD("adding \"TX\""),
    REMOVE("removing \"TX\""),
    SLIP_IN("slipping in \"TX\" under the old ID"),
    RAISE("raising the sequence number by N"),
    LOWER("lowering the sequence number by N"),
    BACKDATE("dating them TIME earlier"),
    POSTDATE("dating them TIME later"),
    IMPERSONATE("naming node N as the author"),
    MISSIGN("signing something else"),
    MARK_PARTIAL("marking them partial"),
    MARK_FULL("marking them full"),
    BOW_OUT("bowing out"),
    REPEAT("repeating the one before");

    private final String wording;

    Kind(String wording) {
      this.wording = wording;
    }

    public boolean namesTx() {
      return wording.contains("TX");
    }

    public boolean namesTime() {
      return wording.contains("TIME");
    }

    public boolean namesNumber() {
      return wording.contains("N");
    }

    /** Its one group is the value, if the kind names one. */
    public Matcher matcher(String text) {
      String regex =
          wording
              .replace("N", "(\\d+)")
              .replace("TIME", "(.+)")
              .replace("\"TX\"", "(" + Text.QUOTED + ")");
      return Pattern.compile(regex).matcher(text);
    }

    @Override
    public String toString() {
      return wording;
    }
  }

  /** As a step spells it. */
  @Override
  public String toString() {
    return kind.wording
        .replace("N", Long.toString(amount))
        .replace("TIME", Times.format(amount))
        .replace("\"TX\"", Text.quote(tx));
  }
}
