package dev.interp.internal.kernel.limb;

import java.math.BigInteger;

/** A polynomial, evaluated by Horner's rule. Immutable. */
public final class LimbHorner {
  private final Montgomery numbers;
  private final long[][] coefficients;

  /** Takes the coefficients, lowest power first. */
  public LimbHorner(Montgomery numbers, BigInteger[] coefficients) {
    this.numbers = numbers;
    this.coefficients = new long[coefficients.length][];
    for (int i = 0; i < coefficients.length; i++) {
      this.coefficients[i] = numbers.codec.element(coefficients[i]);
    }
  }

  /** Returns the value at x. */
  public BigInteger evaluate(BigInteger x) {
    long[] point = numbers.factor(x);
    long[] sum = numbers.newNumber();
    for (int i = coefficients.length - 1; i >= 0; i--) {
      numbers.multiplyAdd(sum, numbers.zero, point, coefficients[i], sum);
    }
    return numbers.toInteger(sum);
  }
}
