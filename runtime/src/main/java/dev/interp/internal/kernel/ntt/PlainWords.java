package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import dev.interp.internal.template.PlainField;
import java.util.Arrays;

/**
 * The scalar loops of a generated {@code field} class, modulo any word prime. They serve the first
 * calls of a program, since the JIT compiles them within milliseconds.
 */
public final class PlainWords extends PlainField {
  /** Up to this many linear factors, multiplying by one at a time is as fast as a transform. */
  private static final int FEW_ROOTS = 64;

  private final Modulus modulus;

  /** Takes a prime. */
  public PlainWords(Modulus modulus) {
    super(modulus.value());
    this.modulus = modulus;
  }

  @Override
  protected long reduce(long a) {
    return modulus.reduce(a);
  }

  @Override
  protected long plus(long a, long b) {
    return modulus.add(a, b);
  }

  @Override
  protected long minus(long a, long b) {
    return modulus.subtract(a, b);
  }

  @Override
  protected long times(long a, long b) {
    return modulus.multiplyAdd(a, b, 0);
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a b. */
  long[] product(long[] a, long[] b, int from, int to) {
    return slice(a, b, from, to - from);
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a b modulo x^length - 1. */
  long[] cyclic(long[] a, long[] b, int length, int from, int to) {
    long[] product = product(a, b, from, to);
    return length + from < a.length + b.length - 1
        ? add(product, slice(a, b, length + from, to - from))
        : product;
  }

  /** Returns the product of x - root over the roots from {@code from} up to {@code to}. */
  long[] fromRoots(long[] roots, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from <= FEW_ROOTS
        ? Schoolbook.fromRoots(modulus, Arrays.copyOfRange(roots, from, to))
        : convolve(fromRoots(roots, from, middle), fromRoots(roots, middle, to));
  }

  /** Returns the numerator of the sum of {@code scales[i] / (x - xs[i])}, and its denominator. */
  long[][] sumFractions(long[] xs, long[] scales) {
    int n = xs.length;
    if (n <= FEW_ROOTS) {
      return new long[][] {
        Schoolbook.sumFractions(modulus, xs, scales), Schoolbook.fromRoots(modulus, xs)
      };
    }
    long[][] left = sumFractions(Arrays.copyOf(xs, n / 2), Arrays.copyOf(scales, n / 2));
    long[][] right =
        sumFractions(Arrays.copyOfRange(xs, n / 2, n), Arrays.copyOfRange(scales, n / 2, n));
    long[] numerator = add(convolve(left[0], right[1]), convolve(right[0], left[1]));
    return new long[][] {numerator, convolve(left[1], right[1])};
  }

  private long[] add(long[] sum, long[] terms) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = plus(sum[i], terms[i]);
    }
    return sum;
  }

  /** Returns the first terms of the series a/b, by Newton's iteration on 1/b. */
  long[] divideSeries(long[] a, long[] b, int terms) {
    long[] inverse = {modulus.inverse(b[0])};
    for (int known = 1; known < terms; known = inverse.length) {
      int more = Math.min(known, terms - known);
      long[] excess =
          slice(inverse, slice(Arrays.copyOf(b, known + more), inverse, known, more), 0, more);
      inverse = Arrays.copyOf(inverse, known + more);
      for (int i = 0; i < more; i++) {
        inverse[known + i] = minus(0, excess[i]);
      }
    }
    return slice(Arrays.copyOf(a, terms), inverse, 0, terms);
  }
}
