package dev.interp.internal.kernel.carryless;

import java.util.Arrays;

/**
 * Arithmetic on rows of elements of GF(2^k). A row is held in planes: {@code row[j][i]} is word j
 * of element i. So every inner loop runs along the row, and one body is fast for any k. Immutable.
 */
public final class Planes {

  /** In place of the first coefficient of a convolution, asks for products entry by entry. */
  private static final int ENTRYWISE = -1;

  private final int bits;
  private final int words;
  private final int[] tailTerms;
  private final int[] reciprocalTerms;

  /** Takes the field's modulus. */
  public Planes(BinaryModulus modulus) {
    bits = modulus.bits();
    words = modulus.words();
    tailTerms = Bits.exponents(modulus.tail);
    reciprocalTerms = Bits.exponents(modulus.reciprocal);
  }

  /** Returns a row of zeros. HotSpot creates an array of rank two by a slow call. */
  public static long[][] zeros(int words, int length) {
    long[][] planes = new long[words][];
    for (int j = 0; j < words; j++) {
      planes[j] = new long[length];
    }
    return planes;
  }

  /** Returns a row that repeats one element. */
  public static long[][] filled(long[] element, int length) {
    long[][] row = zeros(element.length, length);
    for (int j = 0; j < row.length; j++) {
      Arrays.fill(row[j], element[j]);
    }
    return row;
  }

  /** Adds {@code term} to {@code sum}, which it returns. */
  public static long[] add(long[] sum, long[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= term[i];
    }
    return sum;
  }

  /** Returns the product of each entry of {@code a} with the one in its place in {@code b}. */
  public long[][] multiply(long[][] a, long[][] b) {
    return product(a, b, ENTRYWISE, a[0].length);
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a product, term by term. */
  public long[][] convolve(long[][] a, long[][] b, int from, int to) {
    return product(a, b, from, to - from);
  }

  /** Each a_i b_j + a_j b_i is (a_i + a_j)(b_i + b_j) + a_i b_i + a_j b_j. */
  private long[][] product(long[][] a, long[][] b, int from, int length) {
    long[][] wide = zeros(2 * words, length);
    for (int i = 0; i < words; i++) {
      addProduct(a[i], b[i], from, wide[i], wide[i + 1]);
    }
    // Each a_i b_i belongs at i + j for every j, and so far stands there only for j = 0.
    for (int top = 2 * words - 1; top > 0; top--) {
      for (int j = Math.max(0, top - words + 1); j < Math.min(top, words + 1); j++) {
        add(wide[top], wide[j]);
      }
    }
    for (int i = 1; i < words; i++) {
      for (int j = 0; j < i; j++) {
        addProduct(
            add(a[i].clone(), a[j]), add(b[i].clone(), b[j]), from, wide[i + j], wide[i + j + 1]);
      }
    }
    return reduce(wide);
  }

  private static void addProduct(long[] a, long[] b, int from, long[] low, long[] high) {
    if (from == ENTRYWISE) {
      Clmul.addProducts(a, b, low, high);
    } else {
      Clmul.addConvolution(a, b, from, low, high);
    }
  }

  /** As {@link BinaryModulus#reduce}, with a shift for each term of the two constants. */
  private long[][] reduce(long[][] wide) {
    long[][] quotient = zeros(words, wide[0].length);
    addShifted(quotient, wide, -bits);
    for (int term : reciprocalTerms) {
      addShifted(quotient, wide, term - 2 * bits);
    }
    long[][] remainder = Arrays.copyOf(wide, words);
    for (int term : tailTerms) {
      addShifted(remainder, quotient, term);
    }
    long[] top = remainder[words - 1];
    long mask = -1L >>> -bits;
    for (int i = 0; i < top.length; i++) {
      top[i] &= mask;
    }
    return remainder;
  }

  /** Adds {@code a t^shift}, as far as it fits; a negative shift drops the lowest bits. */
  private static void addShifted(long[][] sum, long[][] a, int shift) {
    int whole = Math.floorDiv(shift, Long.SIZE);
    int part = Math.floorMod(shift, Long.SIZE);
    for (int j = Math.max(0, -whole); j < Math.min(a.length, sum.length - whole); j++) {
      addLeft(sum[j + whole], a[j], part);
    }
    int last = part == 0 ? 0 : Math.min(a.length, sum.length - whole - 1);
    for (int j = Math.max(0, -whole - 1); j < last; j++) {
      addRight(sum[j + whole + 1], a[j], Long.SIZE - part);
    }
  }

  private static void addLeft(long[] sum, long[] a, int shift) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= a[i] << shift;
    }
  }

  private static void addRight(long[] sum, long[] a, int shift) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= a[i] >>> shift;
    }
  }
}
