package dev.interp.benchmarks.peers;

import java.util.Arrays;

/**
 * The codes of JAM and of Leopard over GF(2^16), by Lin, Chung and Han's transform on tables of
 * logarithms. Symbols stay in the Cantor basis, where the factor of the butterflies that join the
 * nodes from r on in halves of 2^k is the symbol r / 2^k. It has no lambda, so it starts at once.
 */
public final class PlainAdditive {
  private static final int ORDER = 65_535;
  private static final int[] BASIS = {
    0x0001, 0xACCA, 0x3C0E, 0x163E, 0xC582, 0xED2E, 0x914C, 0x4012, 0x6C98, 0x10D8, 0x6A72, 0xB900,
    0xFDB8, 0xFB34, 0xFF38, 0x991E
  };

  /** This many symbols of each shard go through together, and stay in the cache. */
  private static final int WIDTH = 64;

  /** The logarithm of zero is so large that it leads to the zeros at the end of {@link #exp}. */
  private final int[] log = new int[ORDER + 1];

  private final char[] exp = new char[3 * ORDER + 1];
  private final boolean jam;
  private final int data;
  private final int parity;
  private final int m;
  private final int n;

  /** Leopard's code must be too long for single bytes. */
  public PlainAdditive(boolean jam, int data, int parity) {
    this.jam = jam;
    this.data = data;
    this.parity = parity;
    m = up(jam ? data : parity);
    n = up(m + (jam ? parity : data));
    int[] ofElement = new int[ORDER + 1];
    for (int i = 0, power = 1; i < ORDER; i++, power = (power << 1) ^ (-(power >> 15) & 0x1002D)) {
      ofElement[power] = i;
    }
    int[] elements = new int[ORDER + 1];
    log[0] = 2 * ORDER;
    for (int s = 1; s <= ORDER; s++) {
      elements[s] = elements[s & (s - 1)] ^ BASIS[Integer.numberOfTrailingZeros(s)];
      log[s] = ofElement[elements[s]];
      exp[log[s]] = (char) s;
      exp[log[s] + ORDER] = (char) s;
    }
  }

  private static int up(int x) {
    return Integer.highestOneBit(2 * x - 1);
  }

  private int node(int shard) {
    return shard < data ? (jam ? 0 : m) + shard : (jam ? m : 0) + shard - data;
  }

  /** Fills the parity. */
  public byte[][] encode(byte[][] shards) {
    int symbols = shards[0].length / 2;
    int width = Math.min(WIDTH, symbols);
    char[] sum = new char[m * width];
    char[] work = new char[m * width];
    for (int from = 0; from < symbols; from += width) {
      Arrays.fill(sum, '\0');
      for (int first = 0; first < data; first += m) {
        Arrays.fill(work, '\0');
        for (int i = first; i < Math.min(data, first + m); i++) {
          read(shards[i], from, work, (i - first) * width, width);
        }
        toCoefficients(work, width, node(first));
        add(work, 0, sum, 0, sum.length);
      }
      for (int first = data; first < data + parity; first += m) {
        System.arraycopy(sum, 0, work, 0, sum.length);
        toValues(work, width, node(first));
        for (int i = first; i < Math.min(data + parity, first + m); i++) {
          write(work, (i - first) * width, width, shards[i], from);
        }
      }
    }
    return shards;
  }

  /**
   * Returns the logarithm of the erased nodes' polynomial at each node, or at its roots of its
   * slope.
   */
  public int[] locator(boolean[] present) {
    int[] erased = new int[n];
    Arrays.fill(erased, jam ? m : 0, jam ? n : m, 1);
    for (int i = 0; i < present.length; i++) {
      erased[node(i)] = present[i] ? 0 : 1;
    }
    int[] logs = Arrays.copyOf(log, n);
    logs[0] = 0;
    walshHadamard(erased);
    walshHadamard(logs);
    for (int i = 0; i < n; i++) {
      erased[i] = (int) ((long) erased[i] * logs[i] * ((ORDER + 1) / n) % ORDER);
    }
    walshHadamard(erased);
    return erased;
  }

  private static void walshHadamard(int[] a) {
    for (int half = 1; half < a.length; half *= 2) {
      for (int i = 0; i < a.length; i = (i + half + 1) & ~half) {
        int sum = (a[i] + a[i + half]) % ORDER;
        a[i + half] = (a[i] + ORDER - a[i + half]) % ORDER;
        a[i] = sum;
      }
    }
  }

  /** Fills the absent shards, from the formal derivative of the codeword times the locator. */
  public byte[][] repair(byte[][] shards, boolean[] present, int[] locator) {
    int symbols = shards[0].length / 2;
    int width = Math.min(WIDTH, symbols);
    char[] work = new char[n * width];
    for (int from = 0; from < symbols; from += width) {
      Arrays.fill(work, '\0');
      for (int i = 0; i < shards.length; i++) {
        if (present[i]) {
          read(shards[i], from, work, node(i) * width, width);
          scale(work, node(i) * width, width, locator[node(i)]);
        }
      }
      toCoefficients(work, width, 0);
      for (int i = 1; i < n; i++) {
        add(work, i * width, work, (i & (i - 1)) * width, (i & -i) * width);
      }
      toValues(work, width, 0);
      for (int i = 0; i < shards.length; i++) {
        if (!present[i]) {
          scale(work, node(i) * width, width, ORDER - locator[node(i)]);
          write(work, node(i) * width, width, shards[i], from);
        }
      }
    }
    return shards;
  }

  private void toValues(char[] a, int width, int firstNode) {
    for (int half = a.length / width / 2; half > 0; half /= 2) {
      for (int r = 0; r * width < a.length; r += 2 * half) {
        addMultiple(a, r * width, half * width, (firstNode + r) / half);
        add(a, r * width, a, (r + half) * width, half * width);
      }
    }
  }

  private void toCoefficients(char[] a, int width, int firstNode) {
    for (int half = 1; half * width < a.length; half *= 2) {
      for (int r = 0; r * width < a.length; r += 2 * half) {
        add(a, r * width, a, (r + half) * width, half * width);
        addMultiple(a, r * width, half * width, (firstNode + r) / half);
      }
    }
  }

  private void addMultiple(char[] a, int at, int count, int factor) {
    for (int i = at, logarithm = log[factor]; factor != 0 && i < at + count; i++) {
      a[i] ^= exp[log[a[i + count]] + logarithm];
    }
  }

  private void scale(char[] a, int at, int count, int logarithm) {
    for (int i = at; i < at + count; i++) {
      a[i] = exp[log[a[i]] + logarithm];
    }
  }

  private static void add(char[] terms, int from, char[] sums, int to, int count) {
    for (int i = 0; i < count; i++) {
      sums[to + i] ^= terms[from + i];
    }
  }

  private int lowByte(int symbol) {
    return jam ? 2 * symbol : symbol + (symbol & -32);
  }

  private void read(byte[] shard, int from, char[] a, int at, int count) {
    for (int i = 0, gap = jam ? 1 : 32; i < count; i++) {
      int low = lowByte(from + i);
      a[at + i] = (char) ((shard[low] & 255) | (shard[low + gap] << 8));
    }
  }

  private void write(char[] a, int at, int count, byte[] shard, int from) {
    for (int i = 0, gap = jam ? 1 : 32; i < count; i++) {
      int low = lowByte(from + i);
      shard[low] = (byte) a[at + i];
      shard[low + gap] = (byte) (a[at + i] >> 8);
    }
  }
}
