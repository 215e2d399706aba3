package dev.interp.processor.check.number;

import dev.interp.field.Rational;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.data.Numerals;
import java.math.BigInteger;
import java.util.List;

/** What Lagrange's formula costs over Q, where its terms must come to one denominator. */
public final class RationalNodes {
  private RationalNodes() {}

  /** Charges for one value of a polynomial through {@code nodes}, which are rational. */
  public static void chargeValue(List<?> nodes, Budget budget) {
    List<Rational> exact = nodes.stream().map(Rational.class::cast).toList();
    // The denominator divides the product of all gaps between nodes.
    long gaps = exact.stream().mapToLong(Numerals::bits).sum() * exact.size() / 2;
    long words = Math.min(gaps, bitsOnGrid(exact)) / Long.SIZE;
    budget.spend(words * words);
  }

  /** On a grid of r steps the denominator also divides r!, which has under r log r bits. */
  private static long bitsOnGrid(List<Rational> nodes) {
    Rational low = nodes.stream().min(Rational::compareTo).orElseThrow();
    Rational high = nodes.stream().max(Rational::compareTo).orElseThrow();
    Rational steps = high.subtract(low);
    Rational scale = Rational.ONE;
    for (Rational node : nodes) {
      Rational finer = Rational.of(node.multiply(scale).denominator());
      scale = scale.multiply(finer);
      steps = steps.multiply(finer);
      if (Numerals.bits(steps) >= Integer.SIZE) {
        return Long.MAX_VALUE;
      }
    }
    BigInteger r = steps.numerator();
    return r.longValue() * r.bitLength();
  }
}
