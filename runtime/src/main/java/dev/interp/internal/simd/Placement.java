package dev.interp.internal.simd;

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

  /** Copies n words below 2^51, from position {@code first} on, to a row. */
  public void load(int first, double[] row, int n) {
    for (int c = 0; c < n; c++) {
      row[c] = Doubles.of(data[index(first + c)]);
    }
  }

  /** Cuts n residues of any word modulus, moved to size 2^63 at most, into halves. */
  public void loadHalves(int first, long modulus, double[] lower, double[] upper, int n) {
    for (int c = 0; c < n; c++) {
      long word = data[index(first + c)];
      word -= (word >> 63) & modulus;
      lower[c] = Doubles.of(word & 0xFFFF_FFFFL);
      upper[c] = Doubles.of(word >> 32);
    }
  }

  /** Sets the word at {@code position}. */
  void set(int position, long word) {
    data[index(position)] = word;
  }
}
