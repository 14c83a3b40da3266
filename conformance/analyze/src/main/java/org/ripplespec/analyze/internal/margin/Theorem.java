package org.ripplespec.analyze.internal.margin;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplespec.support.internal.InputException;
import org.ripplespec.support.internal.Text;

/**
 * Theorem 1 and Corollary 2, for two sides of n correct nodes and f Byzantine ones.
 *
 * @param cross the paper's n with a tilde: how many of the other side's nodes each UNL holds
 * @param overlap the paper's omega: the share of each UNL that the other holds too
 * @param minByzantineToFork the least f that forks, with cross or overlap held as the user gave it
 */
public record Theorem(int n, int f, Fraction cross, Fraction overlap, long minByzantineToFork) {
  /** With at most six decimals in an overlap, every product stays within a long. */
  private static final int MAX_NODES = 1_000_000;

  private static final Pattern FRACTION = Pattern.compile("(\\d{1,7})/([1-9]\\d{0,6})");
  private static final Pattern DECIMAL = Pattern.compile("(\\d{1,3}|\\d{0,3}\\.\\d{1,6}) ?(%?)");

  public static Theorem withCross(int n, int f, int cross) {
    checkSizes(n, f);
    checkRange("--cross", cross, 0, n);
    Fraction overlap = Fraction.of(2L * cross + f, (long) n + cross + f);
    return new Theorem(n, f, Fraction.of(cross, 1), overlap, Math.max(0, 4L * cross - n));
  }

  public static Theorem withOverlap(int n, int f, String text) {
    checkSizes(n, f);
    Fraction overlap = parseOverlap(text);
    long p = overlap.numerator();
    long q = overlap.denominator();
    Fraction cross = Fraction.of(p * (n + f) - q * f, 2 * q - p);
    return new Theorem(n, f, cross, overlap, Math.max(0, bound(n, overlap).ceiling()));
  }

  /** False where an overlap, which may be any number, fits no whole number of nodes. */
  public boolean networkExists() {
    return cross.isWhole() && cross.numerator() >= 0;
  }

  /** The left side of Theorem 1: the share of a UNL that signs its side's ledger. */
  public Fraction support() {
    long own = (n + f) * cross.denominator();
    return Fraction.of(own, own + cross.numerator());
  }

  /** The right side of Corollary 2. */
  public Fraction corollaryBound() {
    return bound(n, overlap);
  }

  public boolean forks() {
    return 5 * support().numerator() >= 4 * support().denominator();
  }

  private static Fraction bound(int n, Fraction overlap) {
    long p = overlap.numerator();
    long q = overlap.denominator();
    return Fraction.of(n * (5 * p - 2 * q), 6 * q - 5 * p);
  }

  private static Fraction parseOverlap(String text) {
    Matcher fraction = FRACTION.matcher(text.strip());
    Matcher decimal = DECIMAL.matcher(text.strip());
    Fraction value = null;
    if (fraction.matches()) {
      value = Fraction.of(Long.parseLong(fraction.group(1)), Long.parseLong(fraction.group(2)));
    } else if (decimal.matches()) {
      long millionths = new BigDecimal(decimal.group(1)).movePointRight(6).longValueExact();
      value = Fraction.of(millionths, decimal.group(2).isEmpty() ? 1_000_000 : 100_000_000);
    }
    if (value == null || value.numerator() > value.denominator()) {
      throw new InputException(
          "--overlap: "
              + Text.quote(Text.shorten(text, 40))
              + " is not a share from 0 to 1 with at most six decimals: write 0.6, 60% or 3/5");
    }
    return value;
  }

  private static void checkSizes(int n, int f) {
    checkRange("--n", n, 1, MAX_NODES);
    checkRange("--f", f, 0, MAX_NODES);
  }

  private static void checkRange(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new InputException(option + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
