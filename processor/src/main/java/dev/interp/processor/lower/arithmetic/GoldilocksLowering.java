package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.plan.arithmetic.FullPrime;
import java.math.BigInteger;
import java.util.List;

/**
 * Reduces modulo p = f^2 - f + 1 for f = 2^32 with no multiplication, since f^2 = f - 1 and f^3 =
 * -1.
 *
 * <p>Summed apart, the halves of the words make a + b f + c f^2 + d f^3, all four below 2^36 in
 * size. That is a - c - d + (b + c) f. Write b + c - 64 as v + k f, with v a signed int. Then the
 * residue is v f plus the rest, a - c - d + 64 f + k (f - 1), which lies between 0 and 2^39. So
 * only a v that is not negative can overflow, and that shows in the sign.
 */
final class GoldilocksLowering extends FullLowering {
  GoldilocksLowering(FullPrime arithmetic) {
    super(arithmetic, BigInteger.ONE, Integer.SIZE);
  }

  @Override
  boolean addsLow() {
    return true;
  }

  @Override
  public List<String> methods() {
    List<String> methods = super.methods();
    methods.add(
        """
        /**
         * Returns some long with the residue of t, from the sums of the lower and of the upper
         * words of t's terms, and the sums of the upper halves of both.
         */
        long reduce(long low, long lowLead, long high, long highLead) {
          long third = high - (highLead << 32);
          long middle = lowLead + third + 0x7FFFFFC0L;
          long folded = third + (middle >> 32);
          long r = low - highLead + (folded << 32) - folded;
          return r + (((r & (middle << 32)) >> 63) >>> 32);
        }""");
    methods.add(
        """
        /** Returns some long with the residue of a b. */
        long product(long a, long b) {
          long low = a * b, high = Math.multiplyHigh(a, b);
          return reduce(low, low >>> 32, high, high >> 32);
        }""");
    return methods;
  }
}
