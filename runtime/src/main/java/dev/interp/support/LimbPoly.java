package dev.interp.support;

import java.math.BigInteger;

/** A polynomial modulo a large prime, evaluated on limbs. Immutable. */
public final class LimbPoly {
  private final Limbs limbs;
  private final long[][] coefficients;

  /** Takes the coefficients, lowest power first. */
  public LimbPoly(Limbs limbs, BigInteger[] coefficients) {
    this.limbs = limbs;
    this.coefficients = new long[coefficients.length][limbs.count];
    for (int i = 0; i < coefficients.length; i++) {
      limbs.read(coefficients[i], this.coefficients[i]);
    }
  }

  /** Returns the value at x, by Horner's rule. */
  public BigInteger evaluate(BigInteger x) {
    long[] point = limbs.factor(x);
    long[] sum = new long[limbs.count];
    for (int i = coefficients.length - 1; i >= 0; i--) {
      limbs.multiplyAdd(sum, limbs.zero, point, coefficients[i], sum);
    }
    return limbs.toInteger(sum);
  }
}
