package org.ripplespec.steps.internal.glue;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Ledger;
import org.ripplespec.api.Message;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.simulator.internal.Describe;
import org.ripplespec.simulator.internal.MessageKind;
import org.ripplespec.simulator.internal.scenario.Messages;
import org.ripplespec.steps.internal.Mismatch;
import org.ripplespec.steps.internal.glue.Answers.Answer;
import org.ripplespec.support.internal.Text;
import org.ripplespec.support.internal.Times;

/** Steps about what the node under test did in the last step that drove it. */
public final class SingleNodeChecks {
  private static final int MAX_SHOWN = 4;
  private static final int MAX_LENGTH = 400;

  private final SingleNode node;
  private final NamedLedgers ledgers;
  private final Composer composer;

  public SingleNodeChecks(SingleNode node, NamedLedgers ledgers, Composer composer) {
    this.node = node;
    this.ledgers = ledgers;
    this.composer = composer;
  }

  @ParameterType("[\\w']++(?: ?, ?[\\w']++)*+")
  public String ledgers(String names) {
    return names;
  }

  @Then("the node broadcasts {message}")
  public void broadcasts(Phrase message) {
    expect("broadcasts " + message, message, answer -> answer.effect() instanceof Effect.Broadcast);
  }

  @Then("the node broadcasts {message} at {instant}")
  public void broadcastsAt(Phrase message, long time) {
    expect(
        "broadcasts " + message + " at " + Times.format(time),
        message,
        answer -> answer.effect() instanceof Effect.Broadcast && answer.time() == time);
  }

  @Then("the node sends node {node} {message}")
  public void sends(NodeId to, Phrase message) {
    expect(
        "sends node " + to + " " + message,
        message,
        answer -> answer.effect() instanceof Effect.Send send && send.to().equals(to));
  }

  private void expect(String words, Phrase phrase, Predicate<Answer> way) {
    Answers answers = node.answers();
    // Composing it first refuses a bad value even if the node sent nothing.
    MessageKind kind = MessageKind.of(composer.compose(phrase, node.config().self()));
    if (!answers.claim(way.and(carries(message -> composer.matches(phrase, message))))) {
      List<Answer> alike =
          answers.unclaimed().stream().filter(carries(m -> MessageKind.of(m) == kind)).toList();
      throw mismatch(words, alike.isEmpty() ? "sends no " + kind.noun() : tell(alike));
    }
  }

  @Then("the node sends no {messages}")
  public void sendsNo(Messages kinds) {
    expectNone("sends no " + noun(kinds), node.answers().all().stream().filter(carries(kinds)));
  }

  @Then("the node sends no other {messages}")
  public void sendsNoOther(Messages kinds) {
    expectNone(
        "sends no other " + noun(kinds),
        node.answers().unclaimed().stream().filter(carries(kinds)));
  }

  private static String noun(Messages kinds) {
    return kinds.kinds().size() == 1 ? kinds.kinds().iterator().next().noun() : "message";
  }

  @Then("the node fully validates {ledgers}")
  public void fullyValidates(String names) {
    List<Ledger> expected = ledgers.list(names);
    List<Ledger> actual =
        node.answers().claimAll(Effect.FullyValidated.class).stream()
            .map(Effect.FullyValidated::ledger)
            .toList();
    if (!actual.equals(expected)) {
      throw mismatch(
          "fully validates " + names, "fully validates " + ledgers.wording().ledgers(actual));
    }
  }

  @Then("the node executes {txs}")
  public void executes(Values.Txs expected) {
    List<String> actual =
        node.answers().claimAll(Effect.Execute.class).stream().map(e -> e.tx().text()).toList();
    if (!actual.equals(expected.texts())) {
      throw mismatch("executes " + expected, "executes " + Describe.texts(actual));
    }
  }

  @Then("the node starts a timer of {time}")
  public void startsTimer(long duration) {
    expect(new Effect.StartTimer(duration), "starts no timer");
  }

  void expect(Effect effect, String ifNoneOfItsKind) {
    if (!node.answers().claim(answer -> answer.effect().equals(effect))) {
      List<Answer> alike =
          node.answers().unclaimed().stream()
              .filter(answer -> answer.effect().type() == effect.type())
              .toList();
      throw mismatch(
          ledgers.wording().effect(effect, node.config()),
          alike.isEmpty() ? ifNoneOfItsKind : tell(alike));
    }
  }

  @Then("the node does nothing")
  public void doesNothing() {
    expectNone("does nothing", node.answers().all().stream().filter(this::isOwn));
  }

  @Then("the node does nothing else")
  public void doesNothingElse() {
    expectNone("does nothing else", node.answers().unclaimed().stream().filter(this::isOwn));
  }

  /** Under rippled-3.0 it is the kit that executes. */
  private boolean isOwn(Answer answer) {
    return Traits.of(node.config().profile()).effects().contains(answer.effect().type());
  }

  void expectNone(String words, Stream<Answer> answers) {
    List<Answer> found = answers.toList();
    if (!found.isEmpty()) {
      throw mismatch(words, tell(found));
    }
  }

  private static Predicate<Answer> carries(Predicate<Message> test) {
    return answer ->
        (answer.effect() instanceof Effect.Broadcast broadcast && test.test(broadcast.message()))
            || (answer.effect() instanceof Effect.Send send && test.test(send.message()));
  }

  private String tell(List<Answer> answers) {
    Wording wording = ledgers.wording();
    return answers.stream()
        .limit(MAX_SHOWN)
        .map(a -> wording.effect(a.effect(), node.config()) + " at " + Times.format(a.time()))
        .collect(Collectors.joining("; ", "", answers.size() > MAX_SHOWN ? "; ..." : ""));
  }

  private Mismatch mismatch(String expected, String happened) {
    return new Mismatch(
        "the node " + Text.shorten(expected, MAX_LENGTH),
        "it " + Text.shorten(happened, MAX_LENGTH),
        node.config().self());
  }
}
