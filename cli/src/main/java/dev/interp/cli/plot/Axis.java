package dev.interp.cli.plot;

import dev.interp.field.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of values with round ticks. The arithmetic is exact, because a range may lie beyond that
 * of {@code double} or be too narrow for it.
 *
 * @param origin what the labels are counted from: zero, unless that would make them too long
 */
record Axis(Rational low, Rational high, List<Tick> ticks, BigDecimal origin) {
  record Tick(Rational value, String label) {}

  private static final int MOST_STEPS = 8;
  private static final int LONGEST_LABEL = 10;
  private static final int FRACTION_BITS = 53;

  /** Returns an axis that covers {@code min..max} with a margin. */
  static Axis covering(Rational min, Rational max, boolean whole) {
    Rational margin = min.equals(max) ? Rational.ONE : max.subtract(min).divide(Rational.of(25));
    Rational low = min.subtract(margin);
    Rational high = max.add(margin);
    BigDecimal step = roundStep(high.subtract(low).divide(Rational.of(MOST_STEPS)));
    if (whole) {
      step = step.max(BigDecimal.ONE);
    }
    List<BigDecimal> values = new ArrayList<>();
    for (BigDecimal value = firstMultiple(step, low);
        Rational.of(value).compareTo(high) <= 0;
        value = value.add(step)) {
      values.add(value);
    }
    boolean fit = values.stream().allMatch(value -> label(value).length() <= LONGEST_LABEL);
    BigDecimal origin = fit ? BigDecimal.ZERO : values.get(0);
    List<Tick> ticks =
        values.stream().map(v -> new Tick(Rational.of(v), label(v.subtract(origin)))).toList();
    return new Axis(low, high, ticks, origin);
  }

  /** Returns where {@code value} lies: 0 at the low end and 1 at the high end. */
  double fraction(Rational value) {
    // Dividing as fractions would spend most of the time on reducing them.
    BigInteger above = aboveLow(value).multiply(high.denominator());
    BigInteger below = aboveLow(high).multiply(value.denominator());
    return Math.scalb(above.shiftLeft(FRACTION_BITS).divide(below).doubleValue(), -FRACTION_BITS);
  }

  /** Returns value - low, times both denominators. */
  private BigInteger aboveLow(Rational value) {
    return value
        .numerator()
        .multiply(low.denominator())
        .subtract(low.numerator().multiply(value.denominator()));
  }

  /** Returns the axis's caption, which shows the origin of the labels. */
  String caption(String variable) {
    return origin.signum() == 0
        ? variable
        : variable + (origin.signum() > 0 ? " - " : " + ") + label(origin.abs());
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is not below {@code least}. */
  private static BigDecimal roundStep(Rational least) {
    BigDecimal digit =
        new BigDecimal(least.numerator())
            .divide(new BigDecimal(least.denominator()), new MathContext(1, RoundingMode.UP));
    int leading = digit.unscaledValue().intValueExact();
    return BigDecimal.valueOf(leading <= 2 ? leading : leading <= 5 ? 5 : 10, digit.scale());
  }

  private static BigDecimal firstMultiple(BigDecimal step, Rational low) {
    BigDecimal divisor = step.multiply(new BigDecimal(low.denominator()));
    return new BigDecimal(low.numerator()).divide(divisor, 0, RoundingMode.CEILING).multiply(step);
  }

  private static String label(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    String plain = stripped.toPlainString();
    int exponent = stripped.precision() - stripped.scale() - 1;
    String scientific = stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    return plain.length() <= LONGEST_LABEL || plain.length() <= scientific.length()
        ? plain
        : scientific;
  }
}
