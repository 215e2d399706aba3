package dev.interp.internal.kernel.logtable;

import dev.interp.internal.kernel.word.Unsigned;

/**
 * A matrix over GF(2^k), k up to 16, applied with no multiplication. A column's entries are packed
 * into words. For each hexadecimal digit of its value, the column is added to the bucket of that
 * digit. The buckets yield one sum for each bit, and Horner's rule in t joins those.
 */
final class PackedMatrix {
  private static final int DIGIT = 4;

  private final long polynomial;
  private final int bits;
  private final int lanes;
  private final int rows;
  private final long[][] columns;

  /** The lowest bit of each lane. */
  private final long ones;

  PackedMatrix(long polynomial, long[][] matrix) {
    this.polynomial = polynomial;
    bits = Unsigned.bitLength(polynomial) - 1;
    lanes = Long.SIZE / bits;
    rows = matrix.length;
    columns = new long[matrix[0].length][(rows + lanes - 1) / lanes];
    for (int r = 0; r < rows; r++) {
      long[] row = matrix[r];
      for (int c = 0; c < row.length; c++) {
        columns[c][r / lanes] |= row[c] << (r % lanes * bits);
      }
    }
    long lowest = 0;
    for (int lane = 0; lane < lanes; lane++) {
      lowest |= 1L << (lane * bits);
    }
    ones = lowest;
  }

  long[] apply(long[] given) {
    int words = columns[0].length;
    long[][] buckets = new long[bits > 2 * DIGIT ? 4 << DIGIT : 2 << DIGIT][];
    for (int b = 0; b < buckets.length; b++) {
      buckets[b] = new long[words];
    }
    for (int c = 0; c < given.length; c++) {
      for (int first = 0, value = (int) given[c]; first < buckets.length; first += 2 << DIGIT) {
        addToBoth(
            columns[c], buckets[first + (value & 15)], buckets[first + 16 + (value >> DIGIT & 15)]);
        value >>= 2 * DIGIT;
      }
    }
    long[] sum = new long[words];
    for (int bit = bits - 1; bit >= 0; bit--) {
      timesT(sum);
      // The buckets whose digit has this bit count for it, and then join those without it.
      int first = (bit / DIGIT) << DIGIT;
      int half = 1 << (bit % DIGIT);
      for (int b = first; b < first + half; b++) {
        addToBoth(buckets[b + half], buckets[b], sum);
      }
    }
    return unpack(sum);
  }

  private static void addToBoth(long[] term, long[] first, long[] second) {
    for (int i = 0; i < term.length; i++) {
      long word = term[i];
      first[i] ^= word;
      second[i] ^= word;
    }
  }

  private void timesT(long[] sum) {
    long tail = polynomial ^ (1L << bits);
    for (int i = 0; i < sum.length; i++) {
      long tops = (sum[i] >>> (bits - 1)) & ones;
      sum[i] = ((sum[i] ^ (tops << (bits - 1))) << 1) ^ (tops * tail);
    }
  }

  private long[] unpack(long[] sum) {
    long[] image = new long[rows];
    for (int word = 0, r = 0; r < rows; word++) {
      for (int lane = 0; lane < lanes && r < rows; lane++) {
        image[r++] = (sum[word] >>> (lane * bits)) & ((1 << bits) - 1);
      }
    }
    return image;
  }
}
