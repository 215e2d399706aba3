package dev.interp.internal.kernel.ntt;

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
  /** Of the shorter operand. Measured level from 32 to 80, by the prime and the other length. */
  private static final int SCHOOLBOOK_LENGTH = 48;

  private Products() {}

  /** Returns {@code a * b}. */
  public static long[] multiply(Modulus modulus, long[] a, long[] b) {
    return multiply(new Workspace(modulus, Execution.SEQUENTIAL), a, b);
  }

  static long[] multiply(Workspace workspace, long[] a, long[] b) {
    if (Math.min(a.length, b.length) <= SCHOOLBOOK_LENGTH) {
      return Schoolbook.multiply(workspace.modulus, a, b);
    }
    long[] product = new long[a.length + b.length - 1];
    Convolution convolution = Convolution.forProduct(workspace, a.length, b.length);
    Spectrum factor = convolution.factor(b, Slice.of(0, b.length), false);
    Spectrum values = convolution.multiply(convolution.transform(a, Slice.of(0, a.length)), factor);
    convolution.release(factor);
    convolution.restore(values, 0, product, Slice.of(0, product.length));
    return product;
  }

  /** Returns the quotient of {@code a} by a {@code b} that is no longer and has no leading zero. */
  public static long[] quotient(Modulus modulus, long[] a, long[] b) {
    int terms = a.length - b.length + 1;
    return reversed(
        divideSeries(
            new Workspace(modulus, Execution.SEQUENTIAL), reversed(a), reversed(b), terms));
  }

  /**
   * Returns the first {@code terms} coefficients of the series a/b. Karp and Markstein's method
   * needs 1/b to half the precision only, and no transform longer than the result.
   */
  static long[] divideSeries(Workspace workspace, long[] a, long[] b, int terms) {
    Modulus modulus = workspace.modulus;
    if (Math.min(terms / 4, b.length) <= SCHOOLBOOK_LENGTH) {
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
      convolution.restore(convolution.multiply(dividend, inverse), 0, series, lower);
    }
    Spectrum known = unit ? inverse : convolution.factor(series, lower, false);

    // The product with b wraps around only onto its lower half, which is known to equal a's.
    Spectrum divisor = convolution.transform(b, Slice.of(0, Math.min(terms, b.length)));
    convolution.restore(convolution.multiply(divisor, known), half, series, upper);
    for (int i = half; i < terms; i++) {
      series[i] = modulus.subtract(i < a.length ? a[i] : 0, series[i]);
    }
    Spectrum error = convolution.transform(series, upper);
    convolution.restore(convolution.multiply(error, inverse), 0, series, upper);
    convolution.release(inverse);
    if (!unit) {
      convolution.release(known);
    }
    return series;
  }

  static long[] reversed(long[] f) {
    long[] result = new long[f.length];
    for (int i = 0; i < f.length; i++) {
      result[i] = f[f.length - 1 - i];
    }
    return result;
  }
}
