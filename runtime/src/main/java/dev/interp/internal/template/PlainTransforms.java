package dev.interp.internal.template;

/**
 * Products of polynomials by the number-theoretic transform, modulo primes q below 2^30. A modulus
 * that is such a prime, and has the roots of unity, is the only q. Any other takes up to six fixed
 * primes, whose product exceeds each exact coefficient, and Garner's form of the Chinese remainder
 * theorem.
 *
 * <p>A factor w is held as the fraction w / q with 64 binary places. The low 64 bits of a times
 * that are the fractional part of a w / q, and q times this is the remainder: two multiplications,
 * and no correction (Plantard's reduction). The fraction is r times -1 / q modulo 2^64, where r is
 * 2^64 w modulo q, so finding it takes no division.
 *
 * <p>A table holds what one prime needs. A spectrum holds one transform for each table.
 */
public abstract class PlainTransforms extends PlainLagrange {
  /** Primes between 2^29 and 2^30 that have roots of unity of the order LONGEST. */
  private static final int[] PRIMES = {
    998244353, 897581057, 880803841, 754974721, 645922817, 595591169
  };

  /** The length of the longest transform. */
  static final int LONGEST = 1 << 23;

  /**
   * A table holds q, then -1 / q modulo 2^64, then fractions: of 2^64, of the inverse of each
   * earlier prime, and from this index on of the roots of unity in bit-reversed order.
   */
  private static final int ROOTS = 8;

  PlainTransforms(long prime) {
    super(prime);
  }

  /** Returns the least power of two that is n or more, for n from 2 to 2^30. */
  static int ceiling(int n) {
    return Integer.highestOneBit(n - 1) << 1;
  }

  /** Returns the tables for a sum of two cyclic products of this length, or of a shorter one. */
  long[][] tables(int length) {
    if (isBelow(MODULUS, 1 << 30) && (MODULUS - 1) % length == 0) {
      return new long[][] {table(MODULUS, 0, length)};
    }
    int bits =
        2 * (64 - Long.numberOfLeadingZeros(MODULUS)) + Integer.numberOfTrailingZeros(length);
    long[][] tables = new long[bits / 29 + 1][];
    for (int k = 0; k < tables.length; k++) {
      tables[k] = table(PRIMES[k], k, length);
    }
    return tables;
  }

  private static long[] table(long q, int earlier, int length) {
    long[] table = new long[ROOTS + length / 2];
    long inverse = q;
    for (int bits = 3; bits < 64; bits *= 2) {
      inverse *= 2 - q * inverse;
    }
    table[0] = q;
    table[1] = -inverse;
    table[2] = powerModulo(2, 128, q) * -inverse;
    for (int k = 0; k < earlier; k++) {
      table[3 + k] = fraction(powerModulo(PRIMES[k], q - 2, q), table);
    }
    long nonSquare = 2;
    while (powerModulo(nonSquare, q / 2, q) == 1) {
      nonSquare++;
    }
    table[ROOTS] = fraction(1, table);
    for (int half = 1; half < length / 2; half *= 2) {
      long step = fraction(powerModulo(nonSquare, (q - 1) / (4L * half), q), table);
      for (int i = ROOTS; i < ROOTS + half; i++) {
        table[half + i] = remainder(table[i] * -q, step, q) * -inverse;
      }
    }
    return table;
  }

  private static long powerModulo(long a, long e, long q) {
    long power = 1;
    for (; e > 0; e /= 2) {
      power = e % 2 == 0 ? power : power * a % q;
      a = a * a % q;
    }
    return power;
  }

  private static long fraction(long w, long[] table) {
    return remainder(w, table[2], table[0]) * table[1];
  }

  /**
   * Returns a w modulo q, at most (q + 1) / 2 in size. It needs |a r| up to 2^32 q: the fraction is
   * then off by one unit of its upper half at most, and cutting off the lower half loses less than
   * another. With 2 added, the product is too large by less than 3 q / 2^32, which is below 1.
   */
  private static int remainder(long a, long fraction, long q) {
    return (int) (((((a * fraction) >> 32) + 2) * q) >> 32);
  }

  /** Returns the spectrum of residues, cut or padded to a length of 4 or more. */
  static int[][] spectrum(long[] a, int length, long[][] tables) {
    int[][] spectrum = new int[tables.length][length];
    for (int k = 0; k < tables.length; k++) {
      load(a, spectrum[k], tables[k]);
      ntt(spectrum[k], tables[k]);
    }
    return spectrum;
  }

  private static void load(long[] a, int[] to, long[] table) {
    long q = table[0];
    long high = fraction(1L << 32, table);
    for (int i = Math.min(a.length, to.length) - 1; i >= 0; i--) {
      to[i] = remainder(a[i] >>> 32, high, q) + remainder(a[i] & 0xFFFFFFFFL, table[ROOTS], q);
    }
  }

  /** Adds the product of two spectra, divided by 2^64, to a sum of at most one other such. */
  static int[][] addPointwise(int[][] sum, int[][] a, int[][] b, long[][] tables) {
    for (int k = 0; k < tables.length; k++) {
      long q = tables[k][0];
      long inverse = tables[k][1];
      for (int i = 0; i < sum[k].length; i++) {
        sum[k][i] += remainder(a[k][i], b[k][i] * inverse, q);
      }
    }
    return sum;
  }

  /** Returns count coefficients of the cyclic product of two spectra, from the given index on. */
  long[] cyclicProduct(int[][] a, int[][] b, int from, int count, long[][] tables) {
    return recover(addPointwise(new int[a.length][a[0].length], a, b, tables), from, count, tables);
  }

  /** Returns count coefficients of a sum of pointwise products, which it overwrites. */
  long[] recover(int[][] sum, int from, int count, long[][] tables) {
    int length = sum[0].length;
    long[] result = new long[count];
    long radix = 1;
    for (int k = 0; k < tables.length; k++) {
      long[] table = tables[k];
      long q = table[0];
      inverseNtt(sum[k], table);
      long scale = fraction(remainder((1 - q) / length, table[2], q), table);
      for (int i = 0; i < count; i++) {
        long digit = reduce(digit(sum, k, -(from + i) & (length - 1), scale, table));
        result[i] = k == 0 ? digit : plus(result[i], times(digit, radix));
      }
      radix = times(radix, reduce(q));
    }
    return result;
  }

  /** Turns entry i for prime k into its digit in the mixed radix of the primes, and returns it. */
  private static int digit(int[][] sum, int k, int i, long scale, long[] table) {
    int q = (int) table[0];
    int digit = remainder(sum[k][i], scale, q);
    for (int j = 0; j < k; j++) {
      digit = remainder(digit - sum[j][i], table[3 + j], q);
    }
    sum[k][i] = digit + ((digit >> 31) & q);
    return sum[k][i];
  }

  /**
   * Evaluates at the roots of unity, in bit-reversed order, two levels at a time. Entries of size q
   * + 1 at most give results of size 3 (q + 1) / 2 at most.
   */
  private static void ntt(int[] a, long[] table) {
    int levels = Integer.numberOfTrailingZeros(a.length);
    if (levels % 2 == 1) {
      foldHalves(a);
    }
    for (int shift = (levels & -2) - 2; shift >= 0; shift -= 2) {
      for (int t = 0; t < a.length / 4; t += Math.min(1 << shift, RUN)) {
        butterflies(a, t, shift, table);
      }
    }
  }

  /** Undoes ntt, but leaves entry i at -i and times the length. Entries are q + 1 at most. */
  private static void inverseNtt(int[] a, long[] table) {
    int levels = Integer.numberOfTrailingZeros(a.length);
    for (int shift = 0; shift + 2 <= levels; shift += 2) {
      for (int t = 0; t < a.length / 4; t += Math.min(1 << shift, RUN)) {
        undoButterflies(a, t, shift, table);
      }
    }
    if (levels % 2 == 1) {
      foldHalves(a);
    }
  }

  /** The level of two, where the count of levels is odd. Its root is 1. */
  private static void foldHalves(int[] a) {
    for (int i = 0, j = a.length / 2; j < a.length; i++, j++) {
      int difference = a[i] - a[j];
      a[i] += a[j];
      a[j] = difference;
    }
  }

  /** Does a run of butterflies from number t on, each on four entries that lie 2^shift apart. */
  private static void butterflies(int[] a, int t, int shift, long[] table) {
    long q = table[0];
    int block = t >> shift;
    long one = table[ROOTS];
    long outer = table[ROOTS + block];
    long left = table[ROOTS + 2 * block];
    long right = table[ROOTS + 2 * block + 1];
    int step = 1 << shift;
    int i = t + 3 * (block << shift);
    int end = i + Math.min(step, RUN);
    do {
      int x0 = remainder(a[i], one, q);
      long x1 = a[i + step];
      int x2 = remainder(a[i + 2 * step], outer, q);
      int x3 = remainder(a[i + 3 * step], outer, q);
      int even = remainder(x1 + x3, left, q);
      int odd = remainder(x1 - x3, right, q);
      a[i] = x0 + x2 + even;
      a[i + step] = x0 + x2 - even;
      a[i + 2 * step] = x0 - x2 + odd;
      a[i + 3 * step] = x0 - x2 - odd;
    } while (++i != end);
  }

  private static void undoButterflies(int[] a, int t, int shift, long[] table) {
    long q = table[0];
    int block = t >> shift;
    long one = table[ROOTS];
    long outer = table[ROOTS + block];
    long left = table[ROOTS + 2 * block];
    long right = table[ROOTS + 2 * block + 1];
    int step = 1 << shift;
    int i = t + 3 * (block << shift);
    int end = i + Math.min(step, RUN);
    do {
      long x0 = a[i];
      long x1 = a[i + step];
      long x2 = a[i + 2 * step];
      long x3 = a[i + 3 * step];
      int even = remainder(x0 - x1, left, q);
      int odd = remainder(x2 - x3, right, q);
      a[i] = remainder(x0 + x1 + x2 + x3, one, q);
      a[i + step] = even + odd;
      a[i + 2 * step] = remainder(x0 + x1 - x2 - x3, outer, q);
      a[i + 3 * step] = remainder(even - odd, outer, q);
    } while (++i != end);
  }
}
