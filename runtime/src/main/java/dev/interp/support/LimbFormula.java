package dev.interp.support;

import dev.interp.internal.kernel.limb.PointFormula;
import dev.interp.internal.text.Refusals;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** {@code interpolate} modulo a large prime, by the formula that the compiler chose. Immutable. */
public final class LimbFormula {
  private final int size;
  private final PointFormula formula;

  private LimbFormula(int size, PointFormula formula) {
    this.size = size;
    this.formula = formula;
  }

  /** Folds the values in halves, for a coset of 2^k nodes in natural or in bit-reversed order. */
  public static LimbFormula folding(Limbs limbs, BigInteger[] nodes) {
    return new LimbFormula(nodes.length, PointFormula.folding(limbs.numbers, nodes));
  }

  /** Sums fractions over one denominator, for any distinct canonical nodes. */
  public static LimbFormula fractions(Limbs limbs, BigInteger[] nodes, BigInteger[] weights) {
    return new LimbFormula(nodes.length, PointFormula.fractions(limbs.numbers, nodes, weights));
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public BigInteger interpolate(BigInteger[] values, BigInteger x) {
    Refusals.requireLength("values", size, values.length);
    return formula.interpolate(values, x);
  }

  /** Returns the value at x from packed elements, and refuses one that is not below the modulus. */
  public byte[] interpolate(byte[] values, byte[] x, ByteOrder order) {
    return formula.interpolate(values, x, order);
  }
}
