package dev.interp.internal.kernel.simd;

/**
 * Where a sequence of words lies in an array, and their conversion from and to rows. The words are
 * adjacent, or come in runs with a gap of one run after each.
 */
public final class Placement {
  /** The place value of the upper row of {@link #loadHalves}. */
  public static final double UPPER_HALF = 0x1p32;

  private final long[] data;
  private final int offset;

  /** The bits of a position that count twice. */
  private final int doubled;

  /** Adjacent words, from {@code offset} on. */
  public Placement(long[] data, int offset) {
    this(data, offset, 0);
  }

  /** Words in runs of a power of two, or adjacent if {@code run} is zero. */
  public Placement(long[] data, int offset, int run) {
    this.data = data;
    this.offset = offset;
    doubled = -run;
  }

  private int index(int position) {
    return offset + position + (position & doubled);
  }

  /** A loop over adjacent words needs no range checks, and measured twice as fast. */
  private boolean areAdjacent(int first, int n) {
    return index(first + n - 1) - index(first) == n - 1;
  }

  /** Copies n words below 2^51, from position {@code first} on, to a row. */
  public void load(int first, double[] row, int n) {
    if (areAdjacent(first, n)) {
      for (int c = 0, start = index(first); c < n; c++) {
        row[c] = Doubles.of(data[start + c]);
      }
    } else {
      for (int c = 0; c < n; c++) {
        row[c] = Doubles.of(data[index(first + c)]);
      }
    }
  }

  /** Cuts n residues of any word modulus, moved to size 2^63 at most, into halves. */
  public void loadHalves(int first, long modulus, double[] lower, double[] upper, int n) {
    if (areAdjacent(first, n)) {
      for (int c = 0, start = index(first); c < n; c++) {
        cut(data[start + c], modulus, lower, upper, c);
      }
    } else {
      for (int c = 0; c < n; c++) {
        cut(data[index(first + c)], modulus, lower, upper, c);
      }
    }
  }

  private static void cut(long residue, long modulus, double[] lower, double[] upper, int c) {
    long word = residue - ((residue >> 63) & modulus);
    lower[c] = Doubles.of(word & 0xFFFF_FFFFL);
    upper[c] = Doubles.of(word >> 32);
  }

  /** Writes the {@link Doubles#biased biased} number in column c to position {@code shift + c}. */
  void store(double[] biased, int from, int to, int shift) {
    if (areAdjacent(shift + from, to - from)) {
      for (int c = from, start = index(shift + from) - from; c < to; c++) {
        data[start + c] = Doubles.bits(biased[c]) - Doubles.BIAS;
      }
    } else {
      for (int c = from; c < to; c++) {
        set(shift + c, Doubles.bits(biased[c]) - Doubles.BIAS);
      }
    }
  }

  /** Sets the word at {@code position}. */
  void set(int position, long word) {
    data[index(position)] = word;
  }
}
