package dev.interp.internal.kernel.integer;

import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * The sum over i of term_i times the product of before_j for j &lt; i and of after_j for j &gt; i,
 * with those two products over the whole range. It is found by binary splitting.
 */
public record CrossSum(BigInteger sum, BigInteger before, BigInteger after) {
  /** Joins the single terms from {@code from} up to {@code to}, of which there is at least one. */
  public static CrossSum of(int from, int to, IntFunction<CrossSum> term) {
    if (to - from == 1) {
      return term.apply(from);
    }
    CrossSum left = of(from, (from + to) >>> 1, term);
    CrossSum right = of((from + to) >>> 1, to, term);
    BigInteger before = left.before.multiply(right.before);
    return new CrossSum(
        left.sum.multiply(right.after).add(right.sum.multiply(left.before)),
        before,
        left.isEven() && right.isEven() ? before : left.after.multiply(right.after));
  }

  private boolean isEven() {
    return before.equals(after);
  }
}
