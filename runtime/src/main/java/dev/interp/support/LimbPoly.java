package dev.interp.support;

import dev.interp.internal.kernel.limb.LimbHorner;
import java.math.BigInteger;

/** A polynomial modulo a large prime, evaluated on limbs. Immutable. */
public final class LimbPoly {
  private final LimbHorner horner;

  /** Takes the coefficients, lowest power first. */
  public LimbPoly(Limbs limbs, BigInteger[] coefficients) {
    horner = new LimbHorner(limbs.numbers, coefficients);
  }

  /** Returns the value at x, by Horner's rule. */
  public BigInteger evaluate(BigInteger x) {
    return horner.evaluate(x);
  }
}
