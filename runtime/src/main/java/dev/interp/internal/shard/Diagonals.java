package dev.interp.internal.shard;

import static java.lang.Integer.rotateLeft;

import org.jspecify.annotations.Nullable;

/**
 * Multiplies ints full of symbols by a constant of GF(2^8) or GF(2^16), with no look-up by their
 * content. Immutable.
 *
 * <p>Multiplying by a constant is a matrix of bits. The symbols of an int are interleaved, so that
 * like bits of all of them are neighbours. Rotating the int then moves each bit within its own
 * symbol, and the product is a sum of rotations, each masked by one diagonal of the matrix. Four
 * rotations of the operand, and Horner's rule in steps of four diagonals, serve all of them.
 *
 * <p>Each of the two loops has one store and one chain of sums. With a second store, or a tree of
 * sums, JDK 17 or 25 does not vectorize it, and it runs up to 20 times slower.
 */
final class Diagonals {
  private static final @Nullable Diagonals[] KNOWN = new Diagonals[2];

  private final int bits;

  /** For the low and the high byte of a constant, and each of its values, the masks. */
  private final int[] masks;

  private Diagonals(LogTables field) {
    bits = Integer.bitCount(field.order);
    masks = new int[2 * 256 * bits];
    for (int bit = 0; bit < bits; bit++) {
      int first = bit / Byte.SIZE * 256 * bits;
      int span = (1 << (bit % Byte.SIZE)) * bits;
      int[] own = masksOf(field, 1 << bit);
      for (int i = 0; i < span; i++) {
        masks[first + span + i] = masks[first + i] ^ own[i & (bits - 1)];
      }
    }
  }

  /** Takes one of the two fields of {@link WideCode}. Threads that race build equal masks. */
  static Diagonals of(LogTables field) {
    int index = field.order >> 15;
    Diagonals known = KNOWN[index];
    if (known == null) {
      known = new Diagonals(field);
      KNOWN[index] = known;
    }
    return known;
  }

  private int[] masksOf(LogTables field, int constant) {
    int lanes = Integer.SIZE / bits;
    int[] diagonals = new int[bits];
    for (int bit = 0; bit < bits; bit++) {
      int from = Integer.numberOfTrailingZeros(interleave(1 << bit));
      int column = interleave(field.multiply(constant, 1 << bit)) * ((1 << lanes) - 1);
      for (int d = 0; d < bits; d++) {
        diagonals[d] |= column & rotateLeft((1 << lanes) - 1, from + d * lanes);
      }
    }
    for (int d = 0; d < bits; d++) {
      // Horner's rule applies the rest of the rotation after the mask.
      diagonals[d] = Integer.rotateRight(diagonals[d], (d & -4) * lanes);
    }
    return diagonals;
  }

  private int interleave(int word) {
    return bits == Byte.SIZE ? interleaveBytes(word) : interleavePairs(word);
  }

  /** Interleaves the symbols of each int, or undoes that. */
  void interleave(int[] row, int words) {
    if (bits == Byte.SIZE) {
      interleaveBytes(row, words);
    } else {
      interleavePairs(row, words);
    }
  }

  private static void interleaveBytes(int[] row, int words) {
    for (int i = 0; i < words; i++) {
      row[i] = interleaveBytes(row[i]);
    }
  }

  private static void interleavePairs(int[] row, int words) {
    for (int i = 0; i < words; i++) {
      row[i] = interleavePairs(row[i]);
    }
  }

  /** Exchanges the two high bits of each bit's position with the two low ones. */
  private static int interleaveBytes(int word) {
    return exchange(exchange(word, 0x00AA_00AA, 7), 0x0000_CCCC, 14);
  }

  /** Exchanges the highest bit of each bit's position with the lowest. */
  private static int interleavePairs(int word) {
    return exchange(word, 0x0000_AAAA, 15);
  }

  private static int exchange(int word, int mask, int distance) {
    int difference = (word ^ word >>> distance) & mask;
    return word ^ difference ^ difference << distance;
  }

  /** Writes the masks of a constant, for {@link #multiplyAndAdd}. */
  void prepare(int constant, int[] out) {
    int low = (constant & 0xFF) * bits;
    int high = (256 + (constant >> Byte.SIZE)) * bits;
    for (int d = 0; d < bits; d++) {
      out[d] = masks[low + d] ^ masks[high + d];
    }
  }

  /** Adds y, times the constant with these masks, to x. */
  void multiplyAndAdd(int[] x, int[] y, int[] prepared, int words) {
    if (bits == Byte.SIZE) {
      multiplyBytes(x, y, prepared, words);
    } else {
      multiplyPairs(x, y, prepared, words);
    }
  }

  private static void multiplyBytes(int[] x, int[] y, int[] m, int words) {
    int m0 = m[0], m1 = m[1], m2 = m[2], m3 = m[3], m4 = m[4], m5 = m[5], m6 = m[6], m7 = m[7];
    for (int i = 0; i < words; i++) {
      int sum = x[i];
      int a = y[i], b = rotateLeft(a, 4), c = rotateLeft(a, 8), d = rotateLeft(a, 12);
      sum = rotateLeft(sum, 16) ^ (a & m4) ^ (b & m5) ^ (c & m6) ^ (d & m7);
      x[i] = rotateLeft(sum, 16) ^ (a & m0) ^ (b & m1) ^ (c & m2) ^ (d & m3);
    }
  }

  private static void multiplyPairs(int[] x, int[] y, int[] m, int words) {
    int m0 = m[0], m1 = m[1], m2 = m[2], m3 = m[3], m4 = m[4], m5 = m[5], m6 = m[6], m7 = m[7];
    int m8 = m[8], m9 = m[9], m10 = m[10], m11 = m[11];
    int m12 = m[12], m13 = m[13], m14 = m[14], m15 = m[15];
    for (int i = 0; i < words; i++) {
      int sum = x[i];
      int a = y[i], b = rotateLeft(a, 2), c = rotateLeft(a, 4), d = rotateLeft(a, 6);
      sum = rotateLeft(sum, 8) ^ (a & m12) ^ (b & m13) ^ (c & m14) ^ (d & m15);
      sum = rotateLeft(sum, 8) ^ (a & m8) ^ (b & m9) ^ (c & m10) ^ (d & m11);
      sum = rotateLeft(sum, 8) ^ (a & m4) ^ (b & m5) ^ (c & m6) ^ (d & m7);
      x[i] = rotateLeft(sum, 8) ^ (a & m0) ^ (b & m1) ^ (c & m2) ^ (d & m3);
    }
  }
}
