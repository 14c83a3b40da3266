package org.ripplespec.steps.internal.glue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.ripplespec.api.Effect;

/** What the node under test did in one step, and which of that the checks have accounted for. */
public final class Answers {
  /** An effect and its instant. */
  public record Answer(long time, Effect effect) {}

  private final List<Answer> answers = new ArrayList<>();
  private final List<Answer> unclaimed = new ArrayList<>();

  Answers() {}

  void add(long time, Effect effect) {
    answers.add(new Answer(time, effect));
    unclaimed.add(new Answer(time, effect));
  }

  public List<Answer> all() {
    return Collections.unmodifiableList(answers);
  }

  List<Answer> unclaimed() {
    return Collections.unmodifiableList(unclaimed);
  }

  /** Accounts for the first match that no check has claimed, and says whether there was one. */
  boolean claim(Predicate<Answer> test) {
    return unclaimed.stream().filter(test).findFirst().map(unclaimed::remove).orElse(false);
  }

  /** Accounts for every effect of that kind, and returns them in order. */
  <T extends Effect> List<T> claimAll(Class<T> kind) {
    unclaimed.removeIf(answer -> kind.isInstance(answer.effect));
    return answers.stream().map(Answer::effect).filter(kind::isInstance).map(kind::cast).toList();
  }
}
