package dev.interp.internal.generic;

import java.math.BigInteger;
import java.util.List;

/** Arithmetic on lists of integers. */
final class Integers {
  private Integers() {}

  static BigInteger product(List<BigInteger> factors) {
    return Balanced.fold(factors, BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns the coefficient of x^k in the product of two polynomials. */
  static BigInteger coefficient(List<BigInteger> a, List<BigInteger> b, int k) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.max(0, k - b.size() + 1); i <= k && i < a.size(); i++) {
      sum = sum.add(a.get(i).multiply(b.get(k - i)));
    }
    return sum;
  }
}
