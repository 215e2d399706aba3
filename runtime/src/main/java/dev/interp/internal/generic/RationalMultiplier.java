package dev.interp.internal.generic;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Multiplies over Q on integers, with one gcd for each coefficient instead of each term. */
final class RationalMultiplier extends Multiplier<Rational> {
  RationalMultiplier() {
    super(Rational.FIELD, 2);
  }

  @Override
  List<Rational> longProduct(List<Rational> a, List<Rational> b, int from, int to) {
    Fractions left = Fractions.of(a);
    Fractions right = Fractions.of(b);
    List<BigInteger> numerators =
        IntStream.range(from, to)
            .mapToObj(k -> Integers.coefficient(left.numerators(), right.numerators(), k))
            .toList();
    return new Fractions(numerators, left.denominator().multiply(right.denominator()))
        .inLowestTerms();
  }
}
