package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.plan.arithmetic.FullPrime;
import java.math.BigInteger;
import java.util.List;

/** Reduces modulo any prime from 2^62 to 2^64 by one Montgomery step, which divides by 2^64. */
final class MontgomeryLowering extends FullLowering {
  MontgomeryLowering(FullPrime arithmetic) {
    super(arithmetic, WORD.modInverse(prime(arithmetic)), 40);
  }

  @Override
  boolean addsLow() {
    return false;
  }

  @Override
  public List<String> methods() {
    List<String> methods = super.methods();
    String excess = "long excess = Math.multiplyHigh(q, MODULUS)" + (unsigned ? " + q;" : ";");
    methods.add(product(excess));
    methods.add(reduction(excess));
    return methods;
  }

  /**
   * With q = a b / p modulo 2^64, the lower words of a b and q p are equal. The upper ones differ
   * by at most |a b| / 2^64 + p/2, which is below p if a and b are at most p and p is below 2^63.
   */
  private String product(String excess) {
    return method(
        "Returns a b / 2^64 modulo p.",
        "product(long a, long b)",
        "long q = a * (b * " + hex(inverse()) + ");",
        excess,
        unsigned
            ? "return wrappingSubtract(Math.multiplyHigh(a, b), excess);"
            : "return Math.multiplyHigh(a, b) - excess;");
  }

  /**
   * A word's leading bits start at 2^40, so that their sum times 2^56 / p fits a word. Those of n
   * words sum to less than n below those of the true sum, which gives the carries of the lower
   * words exactly. Montgomery's step then leaves an integer W of up to 67 bits, whose lowest word
   * is known. The estimate, with 56 bits after the point, is short of W / p by less than 2^-17:
   * each of the at most 14 units of 2^40 that are dropped is below 2^-22, and one of them outweighs
   * the rounding of the reciprocal. So W less the rounded quotient times p lies above -p/2 and
   * below (1/2 + 2^-17) p. It can pass 2^63 only for p near 2^64, and then has not the sign of the
   * estimate's fraction.
   */
  private String reduction(String excess) {
    return method(
        "Returns t / 2^64 modulo p, from the sums of its terms' words and of their leading bits.",
        "reduce(long low, long lowLead, long high, long highLead)",
        "long carries = (lowLead - (low >>> 40) + 64) >> 24;",
        "long q = low * " + hex(inverse()) + ";",
        excess,
        "long estimate = (highLead - 2 - (excess >> 40)) * %s;"
            .formatted(hex(BigInteger.ONE.shiftLeft(40 + 56).divide(prime))),
        "long r = high + carries - excess - ((estimate + (1L << 55)) >> 56) * MODULUS;",
        unsigned ? "return r - (((r & ~(estimate << 8)) >> 63) & MODULUS);" : "return r;");
  }
}
