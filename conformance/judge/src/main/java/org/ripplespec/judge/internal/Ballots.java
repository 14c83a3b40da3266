package org.ripplespec.judge.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ripplespec.api.Hash;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/** Who signed which ledger. It keeps a few bytes for each vote, and nothing for a repeat. */
final class Ballots {
  private static final int MAX_LEDGERS = 1_000_000;

  /** A ledger that somebody signed. */
  static final class Candidate {
    private static final int SIGNER_BITS = 20;

    final long number;
    final Hash id;

    /**
     * Each packs a time, a validator's index, and whether the vote is full, so they sort by time.
     */
    private long[] votes = {};

    private Candidate(long number, Hash id) {
      this.number = number;
      this.id = id;
    }

    private static int signer(long vote) {
      return (int) (vote >> 1) & ((1 << SIGNER_BITS) - 1);
    }

    private static boolean isFull(long vote) {
      return (vote & 1) == 1;
    }

    private boolean has(int signer, boolean full) {
      for (long vote : votes) {
        if (signer(vote) == signer && isFull(vote) == full) {
          return true;
        }
      }
      return false;
    }

    private void add(int signer, boolean full, long time) {
      votes = Arrays.copyOf(votes, votes.length + 1);
      votes[votes.length - 1] = (time << SIGNER_BITS | signer) << 1 | (full ? 1 : 0);
    }
  }

  /** One validator's vote for a candidate. */
  record Mark(String validator, long time, boolean full) {}

  private record Name(long number, Hash id) {}

  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<String> validators = new ArrayList<>();
  private final Map<Name, Candidate> candidates = new HashMap<>();

  boolean has(Vote vote) {
    Candidate candidate = candidates.get(new Name(vote.number(), vote.ledger()));
    return candidate != null
        && candidate.has(indexes.getOrDefault(vote.validator(), -1), vote.full());
  }

  /** It must be no repeat. */
  void add(Vote vote) {
    if (indexes.putIfAbsent(vote.validator(), validators.size()) == null) {
      validators.add(vote.validator());
    }
    candidates
        .computeIfAbsent(
            new Name(vote.number(), vote.ledger()), name -> new Candidate(name.number, name.id))
        .add(indexes.getOrDefault(vote.validator(), -1), vote.full(), vote.time());
    if (candidates.size() > MAX_LEDGERS) {
      throw new InputException(
          "the recordings have more than the limit of " + Text.count(MAX_LEDGERS, "ledger"));
    }
  }

  /** In the order of time. */
  List<Mark> marks(Candidate candidate) {
    Arrays.sort(candidate.votes);
    List<Mark> marks = new ArrayList<>();
    for (long vote : candidate.votes) {
      long time = vote >> (Candidate.SIGNER_BITS + 1);
      marks.add(new Mark(validators.get(Candidate.signer(vote)), time, Candidate.isFull(vote)));
    }
    return marks;
  }

  /** Hands over the candidates for each number, from the lowest. */
  void byNumber(Consumer<List<Candidate>> rivals) {
    List<Candidate> all = new ArrayList<>(candidates.values());
    all.sort(Comparator.<Candidate>comparingLong(one -> one.number).thenComparing(one -> one.id));
    int start = 0;
    for (int i = 1; i <= all.size(); i++) {
      if (i == all.size() || all.get(i).number != all.get(start).number) {
        rivals.accept(all.subList(start, i));
        start = i;
      }
    }
  }
}
