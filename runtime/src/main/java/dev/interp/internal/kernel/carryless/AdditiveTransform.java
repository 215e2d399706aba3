package dev.interp.internal.kernel.carryless;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/**
 * Multiplies polynomials over GF(2^k) by their values on a subspace, after Gao and Mateer: O(n log
 * n) products and O(n log^2 n) sums. Immutable. Unlike the shards' transform, it needs no tables of
 * logarithms, and starts from the coefficients of the powers of x.
 *
 * <p>Scale x so that the subspace holds 1, and write f(x) = u(x^2 + x) + x v(x^2 + x). The map x^2
 * + x is additive and sends x and x + 1 to one point, so u and v are wanted on a subspace of half
 * the size. The 2^d polynomials at depth d share theirs; they lie interleaved in one row, and each
 * step works on all of them at once.
 */
public final class AdditiveTransform {
  private static final int MOST_LEVELS = 30;

  private final BinaryModulus modulus;
  private final Planes planes;
  private final long[] one;

  /** At each depth, the element of the subspace that the scaling takes to 1. */
  private final long[][] scales;

  /** At each depth, the rest of the basis after the scaling. */
  private final long[][][] bases;

  /** Takes an irreducible modulus. */
  public AdditiveTransform(BinaryModulus modulus) {
    this.modulus = modulus;
    planes = new Planes(modulus);
    one = Bits.of(BigInteger.ONE, modulus.words());
    long[][] basis = firstBasis();
    scales = new long[basis.length][];
    bases = new long[basis.length][][];
    for (int depth = 0; depth < bases.length; depth++) {
      scales[depth] = basis[0];
      long[] inverse = modulus.inverse(basis[0]);
      bases[depth] = new long[basis.length - 1][];
      long[][] next = new long[basis.length - 1][];
      for (int i = 0; i < next.length; i++) {
        bases[depth][i] = modulus.multiply(basis[i + 1], inverse);
        next[i] = fold(bases[depth][i]);
      }
      basis = next;
    }
  }

  /** Returns the most coefficients of a product. */
  public static int reach(int bits) {
    return 1 << Math.min(bits, MOST_LEVELS);
  }

  /** Returns the number of levels that need no scaling, which is two thirds of a level's work. */
  private static int freeLevels(int bits) {
    return Math.min(Integer.lowestOneBit(bits), Integer.SIZE);
  }

  /**
   * Cantor's basis of the subfield GF(2^s), for a power of two s, starts with 1, and x^2 + x maps
   * each of its elements to the one before. Its multiples by powers of t make a basis of the field.
   */
  private long[][] firstBasis() {
    int s = freeLevels(modulus.bits());
    long[][] basis = new long[Math.max(s, MOST_LEVELS)][];
    // The chain ends in 1 for every second element of the subfield, and otherwise in 0.
    for (Random random = new Random(0); !Arrays.equals(basis[0], one); ) {
      basis[s - 1] = trace(Bits.of(new BigInteger(modulus.bits(), random), one.length), s);
      for (int i = s - 1; i > 0; i--) {
        basis[i - 1] = fold(basis[i]);
      }
    }
    long[] t = modulus.reduce(new long[] {2});
    for (int i = s; i < basis.length; i++) {
      basis[i] = modulus.multiply(basis[i - s], t);
    }
    return Arrays.copyOf(basis, Math.min(modulus.bits(), MOST_LEVELS));
  }

  /** Returns the sum of the conjugates of x over GF(2^s). */
  private long[] trace(long[] x, int s) {
    long[] sum = new long[x.length];
    long[] power = x;
    for (int i = 0; i < modulus.bits(); i++, power = modulus.multiply(power, power)) {
      if (i % s == 0) {
        Planes.add(sum, power);
      }
    }
    return sum;
  }

  private long[] fold(long[] x) {
    return Planes.add(modulus.multiply(x, x), x);
  }

  /**
   * Returns {@code f * g} and some zeros. Neither is empty, and the product is within {@link
   * #reach}.
   */
  public long[][] multiply(long[][] f, long[][] g) {
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(f[0].length + g[0].length - 2);
    int size = 1 << levels;
    long[][] a = padded(f, size);
    long[][] b = padded(g, size);
    for (int depth = 0; depth < levels; depth++) {
      if (!Arrays.equals(scales[depth], one)) {
        long[][] powers = powers(scales[depth], depth, size);
        a = planes.multiply(a, powers);
        b = planes.multiply(b, powers);
      }
      expand(a, depth, false);
      expand(b, depth, false);
    }
    for (int depth = levels - 1; depth >= 0; depth--) {
      long[][] points = points(depth, size / 2);
      butterflies(a, points, depth, false);
      butterflies(b, points, depth, false);
    }
    long[][] c = planes.multiply(a, b);
    for (int depth = 0; depth < levels; depth++) {
      butterflies(c, points(depth, size / 2), depth, true);
    }
    for (int depth = levels - 1; depth >= 0; depth--) {
      expand(c, depth, true);
      if (!Arrays.equals(scales[depth], one)) {
        c = planes.multiply(c, powers(modulus.inverse(scales[depth]), depth, size));
      }
    }
    return c;
  }

  private static long[][] padded(long[][] row, int size) {
    long[][] padded = new long[row.length][];
    for (int j = 0; j < row.length; j++) {
      padded[j] = Arrays.copyOf(row[j], size);
    }
    return padded;
  }

  /** Returns the row with x^(i / 2^depth) at i. */
  private long[][] powers(long[] x, int depth, int size) {
    long[][] powers = Planes.filled(one, size >> depth);
    long[] stride = x;
    for (int done = 1; done < size >> depth; done *= 2, stride = modulus.multiply(stride, stride)) {
      long[][] next = planes.multiply(Planes.filled(stride, done), powers);
      for (int j = 0; j < next.length; j++) {
        System.arraycopy(next[j], 0, powers[j], done, done);
      }
    }
    long[][] row = Planes.zeros(x.length, size);
    for (int j = 0; j < row.length; j++) {
      for (int i = 0; i < size; i++) {
        row[j][i] = powers[j][i >> depth];
      }
    }
    return row;
  }

  /** Returns the x of each butterfly: the bits of i / 2^depth choose a sum of basis elements. */
  private long[][] points(int depth, int length) {
    long[][] row = Planes.zeros(one.length, length);
    for (int j = 0; j < row.length; j++) {
      long[] plane = row[j];
      for (int done = 1 << depth, bit = 0; done < length; done *= 2, bit++) {
        long word = bases[depth][bit][j];
        for (int i = 0; i < done; i++) {
          plane[done + i] = plane[i] ^ word;
        }
      }
    }
    return row;
  }

  /**
   * Writes each polynomial in powers of x^2 + x, or undoes that. For a power of two q, (x^2 + x)^q
   * is x^2q + x^q, and dividing 4q coefficients by it takes two sums of quarters.
   */
  private static void expand(long[][] row, int depth, boolean undoes) {
    int passes = Integer.numberOfTrailingZeros(row[0].length) - 1 - depth;
    for (long[] plane : row) {
      for (int pass = 0; pass < passes; pass++) {
        int quarter = 1 << (depth + (undoes ? pass : passes - 1 - pass));
        for (int k = 0; k < plane.length / 4; k++) {
          int i = k + 3 * (k & -quarter) + quarter;
          long third = plane[i + quarter];
          long sum = third ^ plane[i + 2 * quarter];
          plane[i] ^= undoes ? third : sum;
          plane[i + quarter] = sum;
        }
      }
    }
  }

  /** Turns u and v into u + xv and u + (x + 1)v, or undoes that. */
  private void butterflies(long[][] row, long[][] points, int depth, boolean undoes) {
    int half = 1 << depth;
    long[][] vs = Planes.zeros(row.length, points[0].length);
    for (int j = 0; j < row.length; j++) {
      long[] plane = row[j];
      long[] v = vs[j];
      for (int k = 0; k < v.length; k++) {
        int i = k + (k & -half);
        v[k] = undoes ? plane[i] ^ plane[i + half] : plane[i + half];
      }
    }
    long[][] products = planes.multiply(vs, points);
    for (int j = 0; j < row.length; j++) {
      long[] plane = row[j];
      long[] v = vs[j];
      long[] product = products[j];
      for (int k = 0; k < v.length; k++) {
        int i = k + (k & -half);
        plane[i] ^= product[k];
        plane[i + half] = undoes ? v[k] : v[k] ^ plane[i];
      }
    }
  }
}
