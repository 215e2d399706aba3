package dev.interp.internal.generic;

import dev.interp.field.Rational;
import dev.interp.internal.integer.Gcd;
import java.math.BigInteger;
import java.util.List;

/** Rationals as integers over one positive denominator, on which arithmetic needs no gcd. */
record Fractions(List<BigInteger> numerators, BigInteger denominator) {
  static Fractions of(List<Rational> values) {
    List<BigInteger> denominators = values.stream().map(Rational::denominator).distinct().toList();
    BigInteger common = Balanced.fold(denominators, BigInteger.ONE, Gcd::lcm);
    return new Fractions(
        values.stream().map(v -> v.numerator().multiply(common.divide(v.denominator()))).toList(),
        common);
  }

  List<Rational> inLowestTerms() {
    return numerators.stream().map(n -> Rational.of(n, denominator)).toList();
  }

  /** Returns the value at {@code x} of the polynomial with these coefficients. */
  Rational evaluate(Rational x) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int i = numerators.size() - 1; i >= 0; i--) {
      sum = sum.multiply(x.numerator()).add(numerators.get(i).multiply(power));
      power = i > 0 ? power.multiply(x.denominator()) : power;
    }
    return Rational.of(sum, denominator.multiply(power));
  }
}
