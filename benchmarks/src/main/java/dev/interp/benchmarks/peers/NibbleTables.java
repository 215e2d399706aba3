package dev.interp.benchmarks.peers;

import java.util.Arrays;

/**
 * Quadratic interpolation over GF(2^64) or GF(2^128). Nearly every product has a factor that stays
 * for a whole loop, so it is a sum of that factor's multiples, one for each nibble of the other.
 */
public final class NibbleTables {
  /** The words of an element, which lie side by side in a vector. */
  private final int words;

  private final long lowTerms;

  /** The low and the high words of the factor times nibble v at place j, at 16 j + v. */
  private final long[] lows = new long[512];

  private final long[] highs = new long[512];

  /** The field's polynomial is x^bits plus the low terms. */
  public NibbleTables(int bits, long lowTerms) {
    words = bits / Long.SIZE;
    this.lowTerms = lowTerms;
  }

  /** Sums the master polynomial over each x - x_i, scaled to its value. */
  public long[] interpolate(long[] xs, long[] ys) {
    int n = xs.length / words;
    // Highest power first, until the end.
    long[] master = one(n + 1);
    for (int i = 0; i < n; i++) {
      fix(xs, i);
      for (int j = i; j >= 0; j--) {
        addProduct(master, j, master, j + 1);
      }
    }
    long[] weights = weights(master, xs, n);
    long[] sum = new long[words * n];
    for (int i = 0; i < n; i++) {
      long[] quotient = Arrays.copyOf(master, words * n);
      fix(xs, i);
      for (int j = 1; j < n; j++) {
        addProduct(quotient, j - 1, quotient, j);
      }
      fix(product(weights, i, ys, i), 0);
      for (int j = 0; j < n; j++) {
        addProduct(quotient, j, sum, n - 1 - j);
      }
    }
    return sum;
  }

  /** Inverts the derivative at each node. It has only even powers, so it is evaluated at x^2. */
  private long[] weights(long[] master, long[] xs, int n) {
    long[] slopes = new long[words * n];
    long[][] prefixes = new long[n + 1][];
    prefixes[0] = one(1);
    for (int i = 0; i < n; i++) {
      fix(product(xs, i, xs, i), 0);
      long[] steps = master.clone();
      for (int j = (n + 1) % 2; j + 2 < n; j += 2) {
        addProduct(steps, j, steps, j + 2);
      }
      System.arraycopy(steps, words * (n - 1), slopes, words * i, words);
      prefixes[i + 1] = product(prefixes[i], 0, slopes, i);
    }
    long[] inverse = one(1);
    long[] square = prefixes[n];
    for (int bit = 1; bit < words * Long.SIZE; bit++) {
      square = product(square, 0, square, 0);
      inverse = product(inverse, 0, square, 0);
    }
    long[] weights = new long[words * n];
    for (int i = n - 1; i >= 0; i--) {
      fix(inverse, 0);
      addProduct(prefixes[i], 0, weights, i);
      inverse = new long[words];
      addProduct(slopes, i, inverse, 0);
    }
    return weights;
  }

  private long[] one(int length) {
    long[] vector = new long[words * length];
    vector[0] = 1;
    return vector;
  }

  private long[] product(long[] a, int i, long[] b, int j) {
    long[] product = new long[words];
    fix(a, i);
    addProduct(b, j, product, 0);
    return product;
  }

  /** Makes an element the factor. */
  private void fix(long[] vector, int index) {
    long low = vector[words * index];
    long high = vector[words * index + words - 1];
    for (int bit = 0; bit < words * Long.SIZE; bit++) {
      int place = bit / 4 * 16;
      int step = 1 << (bit % 4);
      for (int v = 0; v < step; v++) {
        lows[place + step + v] = lows[place + v] ^ low;
        highs[place + step + v] = highs[place + v] ^ high;
      }
      long overflow = (words == 1 ? low : high) >> 63 & lowTerms;
      high = high << 1 | low >>> 63;
      low = (low << 1) ^ overflow;
    }
  }

  /** Adds the factor times a[i] to sums[j]. */
  private void addProduct(long[] a, int i, long[] sums, int j) {
    long low = 0;
    if (words == 1) {
      for (int k = 0; k < 16; k++) {
        low ^= lows[16 * k + (int) (a[i] >>> (4 * k) & 15)];
      }
      sums[j] ^= low;
      return;
    }
    long high = 0;
    for (int k = 0; k < 16; k++) {
      int first = 16 * k + (int) (a[2 * i] >>> (4 * k) & 15);
      int second = 256 + 16 * k + (int) (a[2 * i + 1] >>> (4 * k) & 15);
      low ^= lows[first] ^ lows[second];
      high ^= highs[first] ^ highs[second];
    }
    sums[2 * j] ^= low;
    sums[2 * j + 1] ^= high;
  }
}
