package org.ripplespec.core.internal.rippled3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ripplespec.api.ClosedLedger;
import org.ripplespec.api.Effect;
import org.ripplespec.api.Event;
import org.ripplespec.api.Hash;
import org.ripplespec.api.Hasher;
import org.ripplespec.api.Message;
import org.ripplespec.api.Node;
import org.ripplespec.api.NodeConfig;
import org.ripplespec.api.NodeId;
import org.ripplespec.api.NodeSet;
import org.ripplespec.api.Profile;
import org.ripplespec.api.Signature;
import org.ripplespec.api.Transition;
import org.ripplespec.api.Tx;
import org.ripplespec.api.internal.Trait;
import org.ripplespec.api.internal.Traits;
import org.ripplespec.core.Reference;
import org.ripplespec.core.internal.common.Parameters;
import org.ripplespec.core.internal.rippled3.state.Chain;
import org.ripplespec.core.internal.rippled3.state.Clock;
import org.ripplespec.core.internal.rippled3.state.Closing;
import org.ripplespec.core.internal.rippled3.state.Held;
import org.ripplespec.core.internal.rippled3.state.NodeState;
import org.ripplespec.core.internal.rippled3.state.Pool;
import org.ripplespec.core.internal.rippled3.state.Round;
import org.ripplespec.core.internal.rippled3.state.Signers;
import org.ripplespec.core.internal.rippled3.state.Signing;
import org.ripplespec.core.internal.rippled3.state.Tally;
import org.ripplespec.core.internal.rippled3.state.Trust;
import org.ripplespec.crypto.internal.Keyring;
import org.ripplespec.crypto.internal.Sha512Half;

class StateTest {
  private static final Hasher HASHER = Sha512Half.INSTANCE;
  private static final Event BOOT =
      new Event.Boot(0, List.of(ClosedLedger.genesis(HASHER)), true, true, 0, 0);

  private static NodeConfig config(Profile profile) {
    return NodeConfig.builder()
        .self(NodeId.of(1))
        .unl(NodeSet.of(1))
        .profile(profile)
        .seed(0)
        .hasher(HASHER)
        .signer(Keyring.NONE.signer(NodeId.of(1)))
        .verifier(Keyring.NONE.verifier())
        .build();
  }

  private static Event submission(long now, String text) {
    return new Event.Submission(now, Tx.of(text, HASHER));
  }

  private static Node after(Node node, Event... events) {
    for (Event event : events) {
      node = node.on(event).next();
    }
    return node;
  }

  @ParameterizedTest
  @EnumSource
  void theSameEventsGiveEqualNodes(Profile profile) {
    NodeConfig config = config(profile);
    Event first = Traits.of(profile).has(Trait.BOOTS) ? BOOT : new Event.Start(0);
    Node one = after(new Reference().create(config), first);
    Node other = after(new Reference().create(config), first);
    int validated = 0;
    for (long now = 1_000; now <= 60_000; now += 1_000) {
      // A future that is dropped must leave no mark on the node.
      Node dropped = after(one, submission(now, "x"), submission(now, "y"));
      one = after(one, submission(now, "tx" + now), new Event.Timeout(now));
      Transition step = after(other, submission(now, "tx" + now)).on(new Event.Timeout(now));
      other = step.next();
      validated +=
          step.effects().stream().anyMatch(Effect.FullyValidated.class::isInstance) ? 1 : 0;
      assertThat(one).isEqualTo(other).hasSameHashCodeAs(other).isNotEqualTo(dropped);
    }
    assertThat(validated).isPositive();
  }

  @Test
  void aStateDoesNotRememberHowItCameAbout() {
    Node one =
        after(
            Rippled3Node.create(config(Profile.RIPPLED_3_0), Parameters.RIPPLED_3_0),
            BOOT,
            submission(1, "a"),
            submission(1, "b"),
            submission(1, "c"));
    Node other =
        after(
            Rippled3Node.create(config(Profile.RIPPLED_3_0), Parameters.RIPPLED_3_0),
            BOOT,
            submission(1, "c"),
            submission(1, "a"),
            submission(1, "c"),
            submission(1, "b"));
    assertThat(((Rippled3Node) one).state()).isEqualTo(((Rippled3Node) other).state());
  }

  @Test
  void theStateHasTheVariablesOfThePageAndNoOthers() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("project.root"), "docs/rippled-3.0.md"));
    String tables = page.substring(page.indexOf("\n## State"), page.indexOf("\n## Close times"));
    Stream<String> listed =
        tables
            .lines()
            .filter(line -> line.startsWith("| `"))
            .flatMap(row -> Stream.of(row.split("\\|")[1].replaceAll("[` ]", "").split(",")));
    assertThat(variables(NodeState.class)).containsExactlyInAnyOrderElementsOf(listed.toList());
  }

  private static Stream<String> variables(Class<?> type) {
    Set<Class<?>> parts =
        Set.of(
            Round.class,
            Closing.class,
            Signers.class,
            Signing.class,
            Held.class,
            Chain.class,
            Pool.class,
            Trust.class,
            Clock.class);
    Stream<Method> accessors =
        type.isRecord()
            ? Stream.of(type.getRecordComponents()).map(field -> field.getAccessor())
            : Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()));
    return accessors.flatMap(
        field ->
            parts.contains(field.getReturnType())
                ? variables(field.getReturnType())
                : Stream.of(field.getName()));
  }

  @Property(seed = "26")
  void aTallyAnswersAsEachSignersLastValidationWould(
      @ForAll @Size(max = 20) List<@IntRange(max = 23) Integer> codes) {
    Map<NodeId, Message.Validate> model = new HashMap<>();
    Tally tally = Tally.empty(1, 0);
    for (int code : codes) {
      NodeId signer = NodeId.of(1 + code % 4);
      model.put(
          signer,
          new Message.Validate(signer, Hash.ZERO, code / 4 % 3, 0, code >= 12, Signature.NONE));
      tally = tally.plus(model.get(signer));
    }
    model.values().removeIf(Message.Validate::partial);
    assertThat(tally.signedInFull()).containsExactlyInAnyOrderElementsOf(model.keySet());
    for (long number : List.of(0L, 1L, 2L)) {
      assertThat(tally.signedInFull(number))
          .containsExactlyInAnyOrderElementsOf(
              model.keySet().stream().filter(signer -> model.get(signer).seq() == number).toList());
    }
  }
}
