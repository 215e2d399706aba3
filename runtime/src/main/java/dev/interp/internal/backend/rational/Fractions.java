package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.kernel.integer.Gcd;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rationals as integers over one positive denominator, on which arithmetic needs no gcd. Immutable.
 */
final class Fractions {
  /** A compact common denominator is at most this many times as long as the longest given one. */
  private static final int GROWTH = 8;

  final BigInteger[] numerators;
  final BigInteger denominator;

  Fractions(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static Fractions of(Vector<Rational> values) {
    Set<BigInteger> denominators = new LinkedHashSet<>(List.of(BigInteger.ONE));
    for (int i = 0; i < values.size(); i++) {
      denominators.add(values.get(i).denominator());
    }
    return over(values, lcm(List.copyOf(denominators)));
  }

  /** Works by halves, so that numbers meet others of their own length. */
  private static BigInteger lcm(List<BigInteger> numbers) {
    int n = numbers.size();
    return n == 1
        ? numbers.get(0)
        : Gcd.lcm(lcm(numbers.subList(0, n / 2)), lcm(numbers.subList(n / 2, n)));
  }

  /** Returns null where unrelated denominators would make every numerator far longer. */
  static @Nullable Fractions compact(Vector<Rational> values) {
    int longest = 0;
    BigInteger[] numerators = new BigInteger[values.size()];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = values.get(i).numerator();
      longest = Math.max(longest, values.get(i).denominator().bitLength());
    }
    if (longest <= 1) {
      return new Fractions(numerators, BigInteger.ONE);
    }
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < values.size(); i++) {
      if (!values.get(i).isInteger()) {
        common = Gcd.lcm(common, values.get(i).denominator());
        if (common.bitLength() / GROWTH > Math.max(longest, Long.SIZE)) {
          return null;
        }
      }
    }
    return over(values, common);
  }

  private static Fractions over(Vector<Rational> values, BigInteger common) {
    BigInteger[] numerators = new BigInteger[values.size()];
    for (int i = 0; i < numerators.length; i++) {
      Rational value = values.get(i);
      numerators[i] =
          value.denominator().equals(common)
              ? value.numerator()
              : value.numerator().multiply(common.divide(value.denominator()));
    }
    return new Fractions(numerators, common);
  }

  int size() {
    return numerators.length;
  }

  Vector<Rational> inLowestTerms() {
    Vector<Rational> values = ExactSpace.INSTANCE.zeros(size());
    for (int i = 0; i < size(); i++) {
      values.set(i, Rational.of(numerators[i], denominator));
    }
    return values;
  }

  /** Returns the products entry by entry. */
  Fractions multiply(Fractions other) {
    BigInteger[] products = new BigInteger[size()];
    for (int i = 0; i < products.length; i++) {
      products[i] = numerators[i].multiply(other.numerators[i]);
    }
    return new Fractions(products, denominator.multiply(other.denominator));
  }

  Rational dot(Fractions other) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.add(numerators[i].multiply(other.numerators[i]));
    }
    return Rational.of(
        sum, other.isWhole() ? denominator : denominator.multiply(other.denominator));
  }

  private boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns a range of the coefficients of the product of two polynomials. */
  Fractions convolve(Fractions other, int from, int to) {
    BigInteger[] product = new BigInteger[to - from];
    for (int k = from; k < to; k++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = Math.max(0, k - other.size() + 1); i <= k && i < size(); i++) {
        sum = sum.add(numerators[i].multiply(other.numerators[k - i]));
      }
      product[k - from] = sum;
    }
    return new Fractions(product, denominator.multiply(other.denominator));
  }

  /** Returns the value at {@code x} of the polynomial with these coefficients. */
  Rational evaluate(Rational x) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int i = size() - 1; i >= 0; i--) {
      BigInteger term = x.isInteger() ? numerators[i] : numerators[i].multiply(power);
      sum = sum.multiply(x.numerator()).add(term);
      power = i > 0 && !x.isInteger() ? power.multiply(x.denominator()) : power;
    }
    return Rational.of(sum, denominator.multiply(power));
  }
}
