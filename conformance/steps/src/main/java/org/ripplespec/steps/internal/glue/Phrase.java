package org.ripplespec.steps.internal.glue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.api.Proposal;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.crypto.internal.Sha512Half;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/**
 * A message as a step spells it, cut into its parts.
 *
 * @param subject the transactions or ledgers that follow the opening words
 * @param details each detail's value, which is empty for one that takes none
 */
public record Phrase(String text, Form form, String subject, Map<Detail, String> details) {
  private static final String WORD = "[\\w']++";
  private static final String TXS = "nothing|" + Text.QUOTED + "(?: ?, ?" + Text.QUOTED + ")*+";
  private static final Pattern TX_SET = Pattern.compile(TXS);
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");

  /** What may follow a message's subject. */
  enum Detail {
    ON("on", " (" + WORD + ")"),
    NUMBER("number", " ([^ ,]++)"),
    ABOVE("above number", " ([^ ,]++)"),
    DATED("dated", " ([^ ,]++(?: (?:ms|s|min|h)\\b)?)"),
    UNDATED("undated", "()"),
    CLOSE_TIME("close time", " ([^ ,]++(?: (?:ms|s|min|h)\\b)?)"),
    NO_CLOSE_TIME("no close time", "()"),
    NAME("in the name of node", " (\\d++)"),
    KEY("signed by node", " (\\d++)"),
    SIGNED_LEDGER("with the signature for", " (" + WORD + ")"),
    SIGNATURE("with the signature", " \"([^\"]*+)\"");

    private final String words;
    private final Pattern pattern;

    Detail(String words, String value) {
      this.words = words;
      this.pattern = Pattern.compile(",? " + words + value);
    }
  }

  /** The opening words, with what must and what may follow them. */
  enum Form {
    SUBMISSION("the submission of ", Text.QUOTED),
    PROPOSAL("a proposal of ", TXS),
    BOW_OUT("a bow-out of ", TXS),
    VALIDATION("a validation of ", WORD),
    PARTIAL_VALIDATION("a partial validation of ", WORD),
    REQUEST("a request for ", WORD),
    STATUS("a status of ", WORD),
    ANSWER("an answer with ", WORD + "(?: back to " + WORD + "|(?: ?, ?" + WORD + ")*+)");

    private final String words;
    private final Pattern pattern;

    Form(String words, String subject) {
      this.words = words;
      this.pattern = Pattern.compile(words + "(" + subject + ")");
    }

    /** The details that it takes under rippled-3.0, or else under the other profiles. */
    Set<Detail> details(boolean byId) {
      return switch (this) {
        case PROPOSAL, BOW_OUT -> {
          Set<Detail> details =
              byId
                  ? EnumSet.of(
                      Detail.CLOSE_TIME, Detail.NO_CLOSE_TIME, Detail.KEY, Detail.SIGNATURE)
                  : EnumSet.of(Detail.DATED);
          details.addAll(
              this == PROPOSAL
                  ? Set.of(Detail.ON, Detail.NUMBER, Detail.NAME)
                  : Set.of(Detail.ON, Detail.NAME));
          yield details;
        }
        case VALIDATION, PARTIAL_VALIDATION -> {
          Set<Detail> details = EnumSet.range(Detail.NAME, Detail.SIGNATURE);
          details.addAll(Set.of(Detail.DATED, byId ? Detail.NUMBER : Detail.UNDATED));
          yield details;
        }
        case REQUEST -> Set.of(Detail.ABOVE);
        case SUBMISSION, ANSWER, STATUS -> Set.of();
      };
    }
  }

  static Phrase parse(String text, boolean byId) {
    for (Form form : Form.values()) {
      Matcher head = form.pattern.matcher(text);
      if (head.lookingAt()) {
        return new Phrase(
            text, form, head.group(1), details(form, text.substring(head.end()), byId));
      }
    }
    throw new InputException(
        shown(text)
            + " is not a message, such as: the submission of \"a\"; a proposal of \"a\", \"b\";"
            + " a validation of A; a request for A; an answer with B, A");
  }

  private static Map<Detail, String> details(Form form, String text, boolean byId) {
    Map<Detail, String> found = new HashMap<>();
    String rest = text;
    while (!rest.isEmpty()) {
      rest = takeDetail(form, rest, found, byId);
    }
    refuseBoth(found, Detail.DATED, Detail.UNDATED);
    refuseBoth(found, Detail.CLOSE_TIME, Detail.NO_CLOSE_TIME);
    refuseBoth(found, Detail.SIGNATURE, Detail.KEY);
    refuseBoth(found, Detail.SIGNATURE, Detail.SIGNED_LEDGER);
    return found;
  }

  /** Returns what follows the detail. */
  private static String takeDetail(
      Form form, String text, Map<Detail, String> found, boolean byId) {
    for (Detail detail : form.details(byId)) {
      Matcher matcher = detail.pattern.matcher(text);
      if (matcher.lookingAt()) {
        if (found.put(detail, matcher.group(1)) != null) {
          throw new InputException("the message has \"" + detail.words + "\" twice");
        }
        return text.substring(matcher.end());
      }
    }
    for (Detail other : form.details(!byId)) {
      if (other.pattern.matcher(text).lookingAt()) {
        throw new InputException(
            "\"%s\" cannot follow \"%s...\" %s the rippled-3.0 profile"
                .formatted(other.words, form.words, byId ? "under" : "outside"));
      }
    }
    String known = form.details(byId).stream().map(d -> d.words).collect(Collectors.joining("; "));
    throw new InputException(
        "%s cannot follow \"%s...\", which takes %s"
            .formatted(
                shown(text.replaceFirst("^,? ", "")),
                form.words,
                known.isEmpty() ? "no details" : "these details: " + known));
  }

  private static void refuseBoth(Map<Detail, String> found, Detail one, Detail other) {
    if (found.containsKey(one) && found.containsKey(other)) {
      throw new InputException(
          "\"%s\" and \"%s\" rule each other out".formatted(one.words, other.words));
    }
  }

  Optional<String> detail(Detail detail) {
    return Optional.ofNullable(details.get(detail));
  }

  static TxSet txns(String text) {
    if (!TX_SET.matcher(text).matches()) {
      throw new InputException(
          shown(text) + " is not a set of transactions: write \"a\", \"b\" or nothing");
    }
    return TxSet.of(new Values().txs(text).texts().stream().map(Phrase::tx).toList());
  }

  static Tx tx(String text) {
    return Tx.of(text, Sha512Half.INSTANCE);
  }

  static long number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new InputException(shown(text) + " is not a sequence number of up to 15 digits");
    }
    return Long.parseLong(text);
  }

  /** A reading of a clock, which may be below zero. */
  static long instant(String text) {
    return text.startsWith("-") ? -Times.parse(text.substring(1)) : Times.parse(text);
  }

  /** A close time or a signing time. */
  static long seconds(String text) {
    long time = instant(text);
    if (time % 1_000 != 0) {
      throw new InputException("network time is in whole seconds, and " + text + " is not");
    }
    return time;
  }

  /** The number of a rippled-3.0 ledger or proposal. */
  static long shortNumber(String text) {
    if (number(text) > Proposal.BOW_OUT) {
      throw new InputException(text + " is past the highest number, " + Proposal.BOW_OUT);
    }
    return number(text);
  }

  static String shown(String text) {
    return Text.quote(Text.shorten(text, 60));
  }

  @Override
  public String toString() {
    return Text.shorten(text, 200);
  }
}
