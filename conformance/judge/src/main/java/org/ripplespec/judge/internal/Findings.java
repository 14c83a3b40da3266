package org.ripplespec.judge.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ripplespec.api.Hash;

/** What the ballots show, number by number. */
final class Findings {
  /** No ledger for longer than this is a halt. Even an idle network closes one every 20 s. */
  static final long HALT = 30_000;

  /** A ledger that some list's quorum signed, with the time of the last signature needed. */
  record Certified(long number, Hash id, long time, String list, int signers) {}

  /** Several ledgers with a quorum at one number. */
  record Fork(long number, List<Certified> ledgers) {}

  record DoubleSigning(String validator, long number, List<Hash> ledgers) {}

  /**
   * A time in which no ledger got a quorum.
   *
   * @param after the last number that did before it, if any
   * @param next the first that did again, if any
   * @param unrecorded whether nothing at all was recorded of some number between those two
   */
  record Halt(long from, long to, @Nullable Long after, @Nullable Long next, boolean unrecorded) {}

  /** How a validator voted at the numbers at which some ledger had a quorum. */
  static final class Agreement {
    long agreed;
    long disagreed;
    long partial;
    long lastSigned = Long.MIN_VALUE;
  }

  final List<Fork> forks = new ArrayList<>();
  final List<DoubleSigning> doubleSignings = new ArrayList<>();
  final List<Halt> halts = new ArrayList<>();
  final Map<String, Agreement> agreement = new LinkedHashMap<>();
  long numbersWithQuorum;
  @Nullable Certified first;
  @Nullable Certified last;

  private final Ballots ballots;
  private final List<Electorate> lists;
  private long begin = Long.MAX_VALUE;
  private long numbersSinceLast;

  Findings(Ballots ballots, List<Electorate> lists) {
    this.ballots = ballots;
    this.lists = lists;
    lists.forEach(list -> list.validators().forEach(one -> agreement.put(one, new Agreement())));
    ballots.byNumber(this::count);
    // One wrong clock must not make a halt, so the end is when the second last signer signed.
    long end =
        agreement.values().stream()
            .map(own -> own.lastSigned)
            .sorted(Comparator.reverseOrder())
            .limit(2)
            .filter(time -> time != Long.MIN_VALUE)
            .reduce((latest, second) -> second)
            .orElse(0L);
    if (last != null && end - last.time > HALT) {
      halts.add(new Halt(last.time, end, last.number, null, false));
    }
  }

  private void count(List<Ballots.Candidate> rivals) {
    long number = rivals.get(0).number;
    List<Certified> certified = new ArrayList<>();
    Map<String, Set<Hash>> signed = new TreeMap<>();
    Map<String, Set<Hash>> signedFully = new HashMap<>();
    for (Ballots.Candidate candidate : rivals) {
      List<Ballots.Mark> marks = ballots.marks(candidate);
      begin = Math.min(begin, marks.get(marks.size() / 2).time());
      lists.stream()
          .flatMap(list -> certify(candidate, marks, list).stream())
          .findFirst()
          .ifPresent(certified::add);
      for (Ballots.Mark mark : marks) {
        signed.computeIfAbsent(mark.validator(), unused -> new LinkedHashSet<>()).add(candidate.id);
        if (mark.full()) {
          signedFully
              .computeIfAbsent(mark.validator(), unused -> new HashSet<>())
              .add(candidate.id);
        }
        Agreement own = agreement.get(mark.validator());
        if (own != null) {
          own.lastSigned = Math.max(own.lastSigned, mark.time());
        }
      }
    }
    signed.forEach(
        (validator, ids) -> {
          if (ids.size() > 1) {
            doubleSignings.add(new DoubleSigning(validator, number, List.copyOf(ids)));
          }
        });
    if (certified.size() > 1) {
      forks.add(new Fork(number, certified));
    }
    if (certified.isEmpty()) {
      numbersSinceLast++;
    } else {
      progress(Collections.min(certified, Comparator.comparing(Certified::time)));
      signed
          .keySet()
          .forEach(one -> score(one, signedFully.getOrDefault(one, Set.of()), certified));
    }
  }

  /** Partial validations make no quorum. */
  private static Optional<Certified> certify(
      Ballots.Candidate candidate, List<Ballots.Mark> marks, Electorate list) {
    List<Ballots.Mark> counted =
        marks.stream()
            .filter(mark -> mark.full() && list.validators().contains(mark.validator()))
            .toList();
    return counted.size() < list.quorum()
        ? Optional.empty()
        : Optional.of(
            new Certified(
                candidate.number,
                candidate.id,
                counted.get(list.quorum() - 1).time(),
                list.name(),
                counted.size()));
  }

  private void progress(Certified next) {
    if (last == null && next.time - begin > HALT) {
      halts.add(new Halt(begin, next.time, null, next.number, false));
    } else if (last != null && next.time - last.time > HALT) {
      boolean unrecorded = numbersSinceLast < next.number - last.number - 1;
      halts.add(new Halt(last.time, next.time, last.number, next.number, unrecorded));
    }
    first = first == null ? next : first;
    last = next;
    numbersSinceLast = 0;
    numbersWithQuorum++;
  }

  private void score(String validator, Set<Hash> signedFully, List<Certified> certified) {
    Agreement own = agreement.get(validator);
    if (own == null) {
      return;
    }
    if (signedFully.isEmpty()) {
      own.partial++;
    } else if (certified.stream().anyMatch(ledger -> signedFully.contains(ledger.id))) {
      own.agreed++;
    } else {
      own.disagreed++;
    }
  }

  long missed(Agreement own) {
    return numbersWithQuorum - own.agreed - own.disagreed - own.partial;
  }

  Outcome outcome() {
    if (!forks.isEmpty() || !doubleSignings.isEmpty()) {
      return Outcome.VIOLATED;
    }
    return last == null ? Outcome.NO_QUORUM : Outcome.NOTHING_SEEN;
  }
}
