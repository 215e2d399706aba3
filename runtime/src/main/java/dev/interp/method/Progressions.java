package dev.interp.method;

import dev.interp.field.BigFp;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.kernel.word.Unsigned;
import java.math.BigInteger;

/** Tells when evenly spaced nodes repeat. */
final class Progressions {
  private Progressions() {}

  /** Returns the least positive count of steps that add up to zero, but at most {@code limit}. */
  static <E> int period(Field<E> field, E step, int limit) {
    E gap = field.reduce(step);
    if (gap instanceof Long && field instanceof Fp.Boxed word && !field.isZero(gap)) {
      long p = word.unboxed().modulus();
      return Unsigned.less(p, limit) ? (int) p : limit;
    }
    if (gap instanceof BigInteger && field instanceof BigFp big && !field.isZero(gap)) {
      return big.modulus().min(BigInteger.valueOf(limit)).intValueExact();
    }
    int count = Math.min(1, limit);
    for (E sum = gap; count < limit && !field.isZero(sum); sum = field.add(sum, gap)) {
      count++;
    }
    return count;
  }

  /** Refuses n nodes that would repeat at this step. */
  static <E> void requireDistinct(Field<E> field, E step, int n) {

    int period = period(field, step, n);
    if (period < n) {
      throw new IllegalArgumentException(
          n
              + " nodes with step "
              + field.format(step)
              + " are not distinct in "
              + field
              + ": they repeat after "
              + period);
    }
  }
}
