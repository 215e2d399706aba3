package dev.interp.internal.kernel.ntt;

import static dev.interp.internal.kernel.word.Schoolbook.reversed;

import dev.interp.internal.kernel.ntt.Convolution.Spectrum;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import java.util.Arrays;

/**
 * Products and quotients of polynomials in O(n log n). Polynomials are non-empty arrays of
 * canonical residues, lowest power first.
 */
public final class Products {
  /** Transforms measured as fast as the schoolbook method from a shorter operand of 32 to 80. */
  private static final int SCHOOLBOOK_LENGTH = 48;

  private Products() {}

  /** Returns {@code a * b}. */
  public static long[] multiply(Modulus modulus, long[] a, long[] b) {
    if (Math.min(a.length, b.length) <= SCHOOLBOOK_LENGTH) {
      return Schoolbook.multiply(modulus, a, b);
    }
    return multiply(modulus, a, b, 0, a.length + b.length - 1);
  }

  /**
   * Returns the coefficients from {@code from} up to {@code to} of {@code a * b}, by transforms.
   * Neither factor is longer than {@code to}.
   */
  public static long[] multiply(Modulus modulus, long[] a, long[] b, int from, int to) {
    return FpAlgorithms.staysPlain(
            FpAlgorithms.productNanos(modulus, 1, Math.max(to, a.length + b.length - 1 - from)))
        ? new PlainWords(modulus).product(a, b, from, to)
        : multiply(new Workspace(modulus, Execution.SEQUENTIAL), a, b, from, to);
  }

  static long[] multiply(Workspace workspace, long[] a, long[] b, int from, int to) {
    long[] product = new long[to - from];
    int terms = a.length + b.length - 1;
    int end = Math.min(to, terms);
    if (end <= from) {
      return product;
    }
    // What wraps around may land below the range.
    int length = Convolution.lengthFor(Math.max(end, terms - from));
    Convolution convolution =
        new Convolution(
            workspace, length, 1, Math.min(length, terms), Math.min(a.length, b.length));
    Spectrum factor = convolution.factor(b, Slice.of(0, b.length), false);
    Spectrum values = convolution.multiply(convolution.transform(a, Slice.of(0, a.length)), factor);
    convolution.release(factor);
    convolution.inverse(values, from, product, Slice.of(0, end - from));
    return product;
  }

  /** Returns the quotient of {@code a} by a {@code b} that is no longer and has no leading zero. */
  public static long[] quotient(Modulus modulus, long[] a, long[] b) {
    int terms = a.length - b.length + 1;
    long[] top = reversed(a);
    long[] bottom = reversed(b);
    if (isShort(b, terms)) {
      return reversed(Schoolbook.divideSeries(modulus, top, bottom, terms));
    }
    return reversed(
        FpAlgorithms.staysPlain(FpAlgorithms.productNanos(modulus, 6, terms))
            ? new PlainWords(modulus).divideSeries(top, bottom, terms)
            : divideSeries(new Workspace(modulus, Execution.SEQUENTIAL), top, bottom, terms));
  }

  private static boolean isShort(long[] divisor, int terms) {
    return Math.min(terms / 4, divisor.length) <= SCHOOLBOOK_LENGTH;
  }

  /**
   * Returns the first {@code terms} coefficients of the series a/b. Karp and Markstein's method
   * needs 1/b to half the precision only, and no transform longer than the result.
   */
  static long[] divideSeries(Workspace workspace, long[] a, long[] b, int terms) {
    Modulus modulus = workspace.modulus;
    if (isShort(b, terms)) {
      return Schoolbook.divideSeries(modulus, a, b, terms);
    }
    int length = Convolution.lengthFor(terms);
    int half = length / 2;
    Slice lower = Slice.of(0, half);
    Slice upper = Slice.of(half, terms - half);
    Convolution convolution = new Convolution(workspace, length, 1);
    boolean unit = a.length == 1 && a[0] == 1;
    long[] series = Arrays.copyOf(divideSeries(workspace, new long[] {1}, b, half), terms);
    Spectrum inverse = convolution.factor(series, lower, false);
    if (!unit) {
      Spectrum dividend = convolution.transform(a, Slice.of(0, Math.min(half, a.length)));
      convolution.inverse(convolution.multiply(dividend, inverse), 0, series, lower);
    }
    Spectrum known = unit ? inverse : convolution.factor(series, lower, false);

    // The product with b wraps around only onto its lower half, which is known to equal a's.
    Spectrum divisor = convolution.transform(b, Slice.of(0, Math.min(terms, b.length)));
    convolution.inverse(convolution.multiply(divisor, known), half, series, upper);
    for (int i = half; i < terms; i++) {
      series[i] = modulus.subtract(i < a.length ? a[i] : 0, series[i]);
    }
    Spectrum error = convolution.transform(series, upper);
    convolution.inverse(convolution.multiply(error, inverse), 0, series, upper);
    convolution.release(inverse);
    if (!unit) {
      convolution.release(known);
    }
    return series;
  }
}
