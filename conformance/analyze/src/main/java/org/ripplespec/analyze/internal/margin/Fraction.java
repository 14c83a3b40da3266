package org.ripplespec.analyze.internal.margin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact number, so that a case on the theorem's boundary falls on the right side of it. */
public record Fraction(long numerator, long denominator) {
  private static final int SHOWN_DECIMALS = 4;

  /** The denominator is positive. */
  static Fraction of(long numerator, long denominator) {
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    return new Fraction(numerator / common, denominator / common);
  }

  boolean isWhole() {
    return denominator == 1;
  }

  public long ceiling() {
    return -Math.floorDiv(-numerator, denominator);
  }

  public BigDecimal rounded() {
    BigDecimal value =
        BigDecimal.valueOf(numerator)
            .divide(BigDecimal.valueOf(denominator), SHOWN_DECIMALS, RoundingMode.HALF_UP)
            .stripTrailingZeros();
    return value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
  }

  /** A decimal where that is exact, and otherwise such as "2/3 (about 0.6667)". */
  @Override
  public String toString() {
    return BigInteger.TEN.pow(SHOWN_DECIMALS).longValue() % denominator == 0
        ? rounded().toPlainString()
        : numerator + "/" + denominator + " (about " + rounded().toPlainString() + ")";
  }
}
