package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.math.BigInteger;

/**
 * A prime above 2^64, on {@code count} limbs of {@code width} bits. {@link
 * dev.interp.support.Limbs} argues the bounds.
 */
public record LimbArithmetic(BigInteger prime, int count, int width) implements Arithmetic {
  /** The radix is at least 256 times the prime, so that sums need no reduction. */
  private static final int SPARE_BITS = 8;

  private static final int WIDEST = 56;

  /** One limb more takes the method past 8,000 bytes, which HotSpot never compiles. */
  private static final int MOST_UNROLLED = 11;

  /** Returns the fewest limbs whose carries fit a long. */
  public static LimbArithmetic of(BigInteger prime) {
    int bits = prime.bitLength() + SPARE_BITS;
    int width = WIDEST;
    while (4L * ceilingDivide(bits, width) + 2 >= 1L << (Long.SIZE - 1 - width)) {
      width--;
    }
    int count = ceilingDivide(bits, width);
    return new LimbArithmetic(prime, count, ceilingDivide(bits, count));
  }

  private static int ceilingDivide(int a, int b) {
    return (a + b - 1) / b;
  }

  /** Returns whether the class carries the multiplication unrolled. */
  public boolean isUnrolled() {
    return count <= MOST_UNROLLED;
  }

  /** Trees measured ahead of Horner's rule by these sizes, modulo primes of 255 and 1,279 bits. */
  @Override
  public <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    return new Evaluation<>(
        Evaluation.Scheme.HORNER,
        poly.polynomial().coefficients(),
        1,
        false,
        Batches.byTree(poly.degree(), isUnrolled() ? 512 : 128));
  }

  @Override
  public NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    return spacing.folds(size) ? NodePlan.Scheme.FOLDING : NodePlan.Scheme.FRACTIONS;
  }

  @Override
  public String reason() {
    return "Montgomery multiplication on "
        + count
        + " limbs of "
        + width
        + " bits, "
        + (isUnrolled()
            ? "unrolled, with the modulus as literals"
            : "in loops, since unrolled it would be too long for the JIT");
  }
}
