package org.ripplespec.steps.internal.glue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.java.ParameterType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Tx;
import org.ripplespec.api.TxSet;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.Limits;
import org.ripplespec.simulator.internal.check.Guarantee;
import org.ripplespec.simulator.internal.scenario.Change;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/**
 * The values that steps hold. The patterns are loose, so that a wrong value gets its own message.
 */
public final class Values {
  private static final String TX_LIST = Text.QUOTED + "(?: ?, ?" + Text.QUOTED + ")*+";
  private static final String NODES = "\\d(?:[\\d, –-]*[\\d,–-])?";
  private static final Pattern ONE_TX = Pattern.compile(Text.QUOTED);
  private static final Pattern RANGE = Pattern.compile(" *(\\d+) *(?:[-–] *(\\d+) *)?");

  /** Transactions as a step lists them. */
  public record Txs(List<String> texts) {
    public boolean are(TxSet txns) {
      return txns.size() == texts.size()
          && txns.stream().map(Tx::text).collect(Collectors.toSet()).equals(Set.copyOf(texts));
    }

    @Override
    public String toString() {
      return Describe.texts(texts);
    }
  }

  /** Whether a text that a loose pattern took for a value of that type can be read as one. */
  public static boolean isWellFormed(String type, String text) {
    return isWellFormed(type, text, false) || isWellFormed(type, text, true);
  }

  private static boolean isWellFormed(String type, String text, boolean byId) {
    try {
      switch (type) {
        case "message" -> Phrase.parse(text, byId);
        case "change" -> new Values().change(text);
        case "time", "instant" -> Phrase.instant(text);
        default -> {}
      }
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The sides of a partition. */
  public record Sides(List<NodeSet> all) {}

  @ParameterType(NODES + "(?:(?: and |; ?(?:and )?)" + NODES + ")++")
  public Sides sides(String text) {
    boolean semicolons = text.contains(";");
    List<String> sides = List.of(text.split("; ?(?:and )?| and "));
    for (int i = 1; i < sides.size() && sides.size() > 2 && !semicolons; i++) {
      if (sides.get(i - 1).contains(",") && !sides.get(i).contains(",")) {
        throw new InputException(
            "an \"and\" here may end a list or a side; put semicolons between the sides, as in"
                + " 1, 2; 3, 4; 5");
      }
    }
    return new Sides(
        semicolons
            ? Arrays.stream(text.split("; ?(?:and )?"))
                .map(side -> nodes(side.replace(" and ", ", ")))
                .toList()
            : sides.stream().map(this::nodes).toList());
  }

  @ParameterType(NODES)
  public NodeSet nodes(String text) {
    BitSet numbers = new BitSet();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new InputException(
            Text.quote(Text.shorten(text, 40)) + " is not a list of nodes, such as 1-3, 5");
      }
      int first = node(range.group(1)).value();
      int last = range.group(2) == null ? first : node(range.group(2)).value();
      if (last < first) {
        throw new InputException("the range " + part.strip() + " runs backwards, so it is empty");
      }
      numbers.set(first, last + 1);
    }
    return NodeSet.of(numbers.stream().toArray());
  }

  @ParameterType("\\d+")
  public NodeId node(String text) {
    long number = text.length() > 9 ? Long.MAX_VALUE : Long.parseLong(text);
    if (number < 1 || number > Limits.MAX_NODES) {
      throw new InputException(
          "there is no node %s: nodes are numbered from 1 up to the limit of %s"
              .formatted(Text.shorten(text, 20), Limits.MAX_NODES));
    }
    return NodeId.of((int) number);
  }

  @ParameterType("\\d+")
  public Integer count(String text) {
    if (text.length() > 9) {
      throw new InputException(Text.shorten(text, 20) + " is past the limit of 9 digits");
    }
    return Integer.valueOf(text);
  }

  @ParameterType("-?[\\d.][\\d.,]*+(?: ?(?!to\\b)[a-zA-Z]+)?")
  public Long time(String text) {
    return Times.parse(text);
  }

  @ParameterType(Text.QUOTED)
  public String serverKind(String quoted) {
    return Text.unquote(quoted);
  }

  @ParameterType(Text.QUOTED)
  public String tx(String quoted) {
    String text = Text.unquote(quoted);
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new InputException("the text holds half a surrogate pair");
    }
    return text;
  }

  /** One or more. */
  @ParameterType(TX_LIST)
  public Txs txList(String text) {
    return txs(text);
  }

  /** One or more, or "nothing". */
  @ParameterType("nothing|" + TX_LIST)
  public Txs txs(String text) {
    return new Txs(ONE_TX.matcher(text).results().map(quoted -> tx(quoted.group())).toList());
  }

  @ParameterType(
      "messages?|submissions?|proposals?|validations?|requests?|answers?|status reports?")
  public Messages messages(String noun) {
    return Arrays.stream(Messages.values())
        .filter(which -> which.toString().startsWith(noun))
        .findFirst()
        .orElseThrow();
  }

  @ParameterType("[a-z].*")
  public Change change(String text) {
    for (Change.Kind kind : Change.Kind.values()) {
      Matcher matcher = kind.matcher(text);
      if (!matcher.matches()) {
        continue;
      }
      if (kind.namesTx()) {
        return new Change(kind, tx(matcher.group(1)), 0);
      }
      if (kind.namesTime()) {
        return new Change(kind, "", time(matcher.group(1)));
      }
      if (kind == Change.Kind.IMPERSONATE) {
        return new Change(kind, "", node(matcher.group(1)).value());
      }
      return new Change(kind, "", kind.namesNumber() ? count(matcher.group(1)) : 0);
    }
    throw new InputException(
        Text.quote(Text.shorten(text, 60))
            + " is not a change; they are: "
            + Arrays.stream(Change.Kind.values())
                .map(String::valueOf)
                .collect(Collectors.joining("; ")));
  }

  @ParameterType("at least|at most")
  public Bound bound(String words) {
    return words.endsWith("least") ? Bound.AT_LEAST : Bound.AT_MOST;
  }

  @ParameterType("validity|agreement|integrity|total order")
  public Guarantee guarantee(String name) {
    return Guarantee.valueOf(name.toUpperCase(Locale.ROOT).replace(' ', '_'));
  }
}
