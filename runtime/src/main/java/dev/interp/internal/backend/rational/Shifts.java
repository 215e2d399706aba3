package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.kernel.integer.CrossSum;
import dev.interp.internal.kernel.integer.DifferenceRows;
import dev.interp.internal.kernel.integer.LongProduct;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** From the values at 0 to n - 1 to consecutive values elsewhere, over Q and with no weights. */
final class Shifts {
  /** For one node, a step of the table measured about this many times cheaper than a target. */
  private static final int STEPS_FOR_A_TARGET = 24;

  private Shifts() {}

  /** Does what {@link ExactAlgebra#shift} says: by the table of differences, or for one target. */
  static @Nullable LinearMap<Rational> of(int n, Rational offset, int count) {
    boolean near =
        offset.isInteger()
            && offset.numerator().bitLength() < 30
            && n / 2 + Math.abs(offset.numerator().intValue()) <= (long) STEPS_FOR_A_TARGET * count;
    if (!near && count > 1) {
      return null;
    }
    return new LinearMap<>() {
      @Override
      public Vector<Rational> apply(Vector<Rational> values) {
        Fractions given = ExactVector.fractions(values);
        return near
            ? byDifferences(given, offset.numerator().intValue(), count)
            : ExactSpace.INSTANCE.filled(count, at(given, offset));
      }
    };
  }

  private static Vector<Rational> byDifferences(Fractions values, int first, int count) {
    BigInteger[] found = new BigInteger[count];
    int n = values.size();
    int before = Math.max(0, Math.min(count, -first));
    if (before > 0) {
      // Places below 0 are places beyond the end of the values in reverse.
      BigInteger[] reversed = values.numerators.clone();
      Collections.reverse(Arrays.asList(reversed));
      walk(reversed, n - first - before, found, 0, before);
      Collections.reverse(Arrays.asList(found).subList(0, before));
    }
    if (before < count) {
      walk(values.numerators, first + before, found, before, count);
    }
    return new Fractions(found, values.denominator).inLowestTerms();
  }

  private static void walk(BigInteger[] values, int place, BigInteger[] found, int from, int to) {
    DifferenceRows table = new DifferenceRows(values, Math.addExact(place, to - from));
    for (int i = from - place; i < to; i++, table.step()) {
      if (i >= from) {
        found[i] = table.value();
      }
    }
  }

  /**
   * With d = n - 1, term i of Lagrange's formula at t is y_i times the product of (d - j)(t - j)
   * over j &lt; i and of j(j - t) over j &gt; i, divided by d!^2.
   */
  private static Rational at(Fractions values, Rational t) {
    int d = values.size() - 1;
    LongProduct factorial = new LongProduct();
    for (int j = 2; j <= d; j++) {
      factorial.multiply(j);
    }
    CrossSum whole =
        CrossSum.of(
            0,
            d + 1,
            new IntFunction<>() {
              @Override
              public CrossSum apply(int j) {
                BigInteger gap =
                    t.numerator().subtract(t.denominator().multiply(BigInteger.valueOf(j)));
                return new CrossSum(
                    values.numerators[j],
                    gap.multiply(BigInteger.valueOf(d - j)),
                    gap.multiply(BigInteger.valueOf(-j)));
              }
            });
    BigInteger below = factorial.value().pow(2).multiply(t.denominator().pow(d));
    return Rational.of(whole.sum(), below.multiply(values.denominator));
  }
}
