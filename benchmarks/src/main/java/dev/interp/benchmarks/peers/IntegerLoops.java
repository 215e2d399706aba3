package dev.interp.benchmarks.peers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** The loops that users write in {@code BigInteger}. */
public final class IntegerLoops {
  private IntegerLoops() {}

  /** Returns the Lagrange coefficients at 0 of small ids: exact products, and one inversion. */
  public static BigInteger[] lagrange(BigInteger[] ids, BigInteger p) {
    BigInteger[] denominators = ids.clone();
    BigInteger numerator = ONE;
    for (int i = 0; i < ids.length; i++) {
      numerator = numerator.multiply(ids[i]);
      for (int j = 0; j < ids.length; j++) {
        if (j != i) {
          denominators[i] = denominators[i].multiply(ids[j].subtract(ids[i]));
        }
      }
    }

    BigInteger[] basis = inverses(denominators, p);
    for (int i = 0; i < basis.length; i++) {
      basis[i] = basis[i].multiply(numerator).mod(p);
    }
    return basis;
  }

  /** Returns the value at 0. */
  public static BigInteger secret(BigInteger[] ids, BigInteger[] shares, BigInteger p) {
    BigInteger[] basis = lagrange(ids, p);
    BigInteger sum = ZERO;
    for (int i = 0; i < ids.length; i++) {
      sum = sum.add(basis[i].multiply(shares[i]));
    }
    return sum.mod(p);
  }

  /** Sums i^k up to n from the sums up to m = k + 1, whose weights are C(n, i) C(n-i-1, m-i). */
  public static BigInteger powerSum(long n, int k) {
    int m = k + 1;
    BigInteger weight = ONE;
    for (int i = 1; i <= m; i++) {
      weight = weight.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i));
    }
    BigInteger sample = ZERO;
    BigInteger sum = ZERO;
    for (int i = 1; i <= m; i++) {
      weight =
          weight
              .multiply(BigInteger.valueOf(Math.multiplyExact(n - i + 1, m - i + 1)))
              .divide(BigInteger.valueOf(Math.multiplyExact(n - i, i)));
      sample = sample.add(BigInteger.valueOf(i).pow(k));
      sum = weight.multiply(sample).subtract(sum);
    }
    return sum;
  }

  /** Inverts all at the cost of one. */
  static BigInteger[] inverses(BigInteger[] a, BigInteger p) {
    BigInteger[] inverses = new BigInteger[a.length];
    BigInteger product = ONE;
    for (int i = 0; i < a.length; i++) {
      inverses[i] = product;
      product = product.multiply(a[i]).mod(p);
    }
    product = product.modInverse(p);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = inverses[i].multiply(product).mod(p);
      product = product.multiply(a[i]).mod(p);
    }
    return inverses;
  }
}
