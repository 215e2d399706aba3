package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Placement;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.word.Execution;
import java.util.Arrays;
import java.util.List;

/**
 * Products modulo x^length - 1 of {@code count} pairs of polynomials at once, modulo any prime
 * below 2^64. Where that prime cannot carry the transform, the product is taken over the integers,
 * modulo enough auxiliary primes to determine it.
 *
 * <p>A <em>batch</em> is {@code count} polynomials, interleaved as a {@link Slice} says.
 */
final class Convolution {
  /** The rows in a parallel range. */
  private static final int STRIP = 64;

  private final long modulus;
  private final Execution execution;
  private final Recombination recombination;
  private final List<NttPrime> primes;
  private final Transform[] transforms;

  /** The inverse of the length modulo each prime. */
  private final double[] scales;

  private final int count;
  private final int columns;

  /** The transform of a batch: one matrix for each prime. */
  static final class Spectrum {
    private final double[][][] matrices;

    private Spectrum(int primes) {
      matrices = new double[primes][][];
    }
  }

  /** Both are powers of two, with {@code length * count} at least {@link Transform#MIN_SIZE}. */
  Convolution(Workspace workspace, int length, int count) {
    this(workspace, length, count, length, length);
  }

  /** A result has at most {@code terms} coefficients, each a sum of at most so many products. */
  Convolution(Workspace workspace, int length, int count, int terms, int products) {
    this.count = count;
    modulus = workspace.modulus.value();
    execution = workspace.within(length * count);
    recombination = workspace.recombination(length, products);
    primes = recombination.primes;
    transforms = new Transform[primes.size()];
    scales = new double[primes.size()];
    for (int i = 0; i < transforms.length; i++) {
      transforms[i] = new Transform(primes.get(i), length, count, terms, execution);
      scales[i] = primes.get(i).inverseOfLength(length);
    }
    columns = transforms[0].columns();
  }

  /** Returns the least length of a single convolution that holds so many coefficients. */
  static int lengthFor(int minimum) {
    return Math.max(Transform.MIN_SIZE, Integer.highestOneBit(2 * minimum - 1));
  }

  /** Returns how many matrices a spectrum has. */
  int primes() {
    return transforms.length;
  }

  /** Transforms a batch of canonical coefficients. */
  Spectrum transform(long[] data, Slice slice) {
    return forward(data, slice, false, false);
  }

  /** Transforms a batch for use as the second factor; {@code monic} adds x^slice.length. */
  Spectrum factor(long[] data, Slice slice, boolean monic) {
    return forward(data, slice, monic, true);
  }

  private Spectrum forward(long[] data, Slice slice, boolean monic, boolean factor) {
    Spectrum spectrum = new Spectrum(transforms.length);
    double[][][] matrices = spectrum.matrices;
    Arrays.setAll(matrices, i -> transforms[i].newMatrix());
    int positions = slice.length() * count;
    int end = Math.max(count, monic ? positions + count : positions);
    int filled = (end - 1) / columns + 1;
    Placement source = slice.in(data, count);
    execution.forRanges(
        filled,
        STRIP,
        (top, bottom) -> load(source, positions, monic ? end : 0, matrices, top, bottom));
    for (int i = 0; i < transforms.length; i++) {
      // The product in a wide residue is within 0.51q, and its lower half within 2^32.
      double size = Doubles.supports(modulus) ? (double) modulus : 0.6 * primes.get(i).value;
      transforms[i].forward(matrices[i], filled, size);
      if (factor) {
        transforms[i].asFactor(matrices[i]);
      }
    }
    return spectrum;
  }

  /** After the source's positions come ones up to position {@code ones}, and then zeros. */
  private void load(
      Placement source, int positions, int ones, double[][][] matrices, int top, int bottom) {
    boolean narrow = Doubles.supports(modulus);
    double[] upper = new double[narrow ? 0 : Rows.capacity(columns)];
    for (int r = top; r < bottom; r++) {
      int start = r * columns;
      int words = Math.max(0, Math.min(columns, positions - start));
      double[] lower = matrices[0][r];
      if (narrow) {
        source.load(start, lower, words);
      } else {
        source.loadHalves(start, modulus, lower, upper, words);
      }
      int n = Rows.lanes(words);
      for (int i = matrices.length - 1; i >= 0; i--) {
        double[] row = matrices[i][r];
        NttPrime prime = primes.get(i);
        if (!narrow) {
          Rows.scaleAdd(upper, Placement.UPPER_HALF, lower, prime.value, row, n);
        } else if (matrices.length > 1 || prime.modulus.value() != modulus) {
          Rows.reduce(lower, (double) modulus, row, n);
        }
        if (words < columns) {
          int zeros = Math.max(words, Math.min(columns, ones - start));
          Arrays.fill(row, words, zeros, 1);
          Arrays.fill(row, zeros, columns, 0);
        }
      }
    }
  }

  /** Returns the product in new matrices. */
  Spectrum product(Spectrum a, Spectrum factor) {
    Spectrum product = new Spectrum(transforms.length);
    Arrays.setAll(product.matrices, i -> transforms[i].product(a.matrices[i], factor.matrices[i]));
    return product;
  }

  /** Multiplies {@code a} in place and returns it. */
  Spectrum multiply(Spectrum a, Spectrum factor) {
    for (int i = 0; i < transforms.length; i++) {
      transforms[i].multiply(a.matrices[i], factor.matrices[i], a.matrices[i]);
    }
    return a;
  }

  /** Adds {@code a * factor} to {@code sum}, a product, and consumes {@code a}. */
  void multiplyAdd(Spectrum a, Spectrum factor, Spectrum sum) {
    for (int i = 0; i < transforms.length; i++) {
      transforms[i].multiplyAdd(a.matrices[i], factor.matrices[i], sum.matrices[i]);
    }
    release(a);
  }

  /** Consumes a product and writes its coefficients from x^{@code from} on into the slice. */
  void inverse(Spectrum product, int from, long[] data, Slice slice) {
    double[][][] matrices = product.matrices;
    Arrays.setAll(matrices, i -> transforms[i].inverse(matrices[i]));
    int first = from * count;
    int end = first + slice.length() * count;
    Placement target = slice.in(data, count);
    execution.forRanges(
        matrices[0].length,
        STRIP,
        (top, bottom) -> store(matrices, first, end, target, top, bottom));
    release(product);
  }

  private void store(
      double[][][] matrices, int first, int end, Placement target, int top, int bottom) {
    double[][] rows = new double[matrices.length][];
    double[] spare = new double[Rows.capacity(columns)];
    for (int r = Math.max(top, first / columns); r < bottom && r * columns < end; r++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = matrices[i][r];
      }
      int start = r * columns;
      int to = Math.min(columns, end - start);
      recombination.store(
          rows, spare, scales, Math.max(0, first - start), to, target, start - first);
    }
  }

  /** Hands the matrices back for reuse. */
  void release(Spectrum spectrum) {
    for (double[][] matrix : spectrum.matrices) {
      Transform.release(matrix);
    }
  }
}
