package dev.interp.internal.generic;

import dev.interp.field.BigFp;
import dev.interp.internal.ntt.IntegerProduct;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Multiplies over the integers and reduces each coefficient of the result once. */
final class LargePrimeMultiplier extends Multiplier<BigInteger> {
  /** A transform costs each coefficient about as much as this many 255-bit products. */
  private static final int SCHOOLBOOK_LIMIT = 48;

  LargePrimeMultiplier(BigFp field) {
    super(field, SCHOOLBOOK_LIMIT);
  }

  @Override
  BigInteger coefficient(List<BigInteger> a, List<BigInteger> b, int k) {
    return field.reduce(Integers.coefficient(a, b, k));
  }

  @Override
  List<BigInteger> longProduct(List<BigInteger> a, List<BigInteger> b, int from, int to) {
    BigInteger[] product =
        IntegerProduct.multiply(a.toArray(BigInteger[]::new), b.toArray(BigInteger[]::new));
    return Arrays.stream(product, from, to).map(field::reduce).toList();
  }
}
