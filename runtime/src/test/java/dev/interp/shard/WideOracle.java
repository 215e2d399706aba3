package dev.interp.shard;

import java.util.Arrays;
import java.util.Random;

/** The wide codes by Lagrange's formula, with bitwise arithmetic in the powers of x. */
final class WideOracle {
  private static final int[] BYTE_BASIS = {1, 214, 152, 146, 86, 200, 88, 230};
  private static final int[] PAIR_BASIS = {
    0x0001, 0xACCA, 0x3C0E, 0x163E, 0xC582, 0xED2E, 0x914C, 0x4012,
    0x6C98, 0x10D8, 0x6A72, 0xB900, 0xFDB8, 0xFB34, 0xFF38, 0x991E
  };
  private static final WideOracle BYTES = new WideOracle(0x11D, BYTE_BASIS);
  private static final WideOracle PAIRS = new WideOracle(0x1002D, PAIR_BASIS);

  /** A shard holds these many different symbols, in a random order that is the same for all. */
  private static final int COLUMNS = 5;

  private final int polynomial;
  private final int bits;
  private final int[] elements;
  private final int[] symbols;
  private final int[] inverses = new int[1 << 16];

  private WideOracle(int polynomial, int[] basis) {
    this.polynomial = polynomial;
    bits = basis.length;
    elements = new int[1 << bits];
    symbols = new int[1 << bits];
    for (int s = 1; s < elements.length; s++) {
      elements[s] = elements[s & (s - 1)] ^ basis[Integer.numberOfTrailingZeros(s)];
      symbols[elements[s]] = s;
    }
  }

  private static int up(int x) {
    int power = 1;
    while (power < x) {
      power *= 2;
    }
    return power;
  }

  /** Returns random data shards and their parity. */
  static byte[][] codeword(boolean leopard, int data, int parity, int length, Random random) {
    int m = up(leopard ? parity : data);
    int end = leopard ? up(m + data) : m;
    WideOracle field = leopard && end <= 256 ? BYTES : PAIRS;
    int[][] values = new int[data + parity][COLUMNS];
    for (int i = 0; i < data; i++) {
      Arrays.setAll(
          values[i], c -> c == 0 ? (1 << field.bits) - 1 : random.nextInt(1 << field.bits));
    }
    int first = leopard ? m : 0;
    int[][] weighted = new int[data][];
    Arrays.setAll(
        weighted, i -> field.times(values[i], field.inverse(field.gaps(first + i, first, end))));
    for (int p = 0; p < parity; p++) {
      int x = leopard ? p : m + p;
      for (int i = 0; i < data; i++) {
        int factor = field.inverse(field.elements[x ^ (first + i)]);
        for (int c = 0; c < COLUMNS; c++) {
          values[data + p][c] ^= field.times(weighted[i][c], factor);
        }
      }
      values[data + p] = field.times(values[data + p], field.gaps(x, first, end));
    }
    return field.store(values, leopard, length, random);
  }

  private byte[][] store(int[][] values, boolean leopard, int length, Random random) {
    byte[][] shards = new byte[values.length][length];
    for (int k = 0; k < length * 8 / bits; k++) {
      int column = random.nextInt(COLUMNS);
      int low = bits == 8 ? k : leopard ? k / 32 * 64 + k % 32 : 2 * k;
      for (int i = 0; i < values.length; i++) {
        int symbol = symbols[values[i][column]];
        shards[i][low] = (byte) symbol;
        if (bits == 16) {
          shards[i][low + (leopard ? 32 : 1)] = (byte) (symbol >> 8);
        }
      }
    }
    return shards;
  }

  /** Returns the product of node x less each other node from {@code from} up to {@code to}. */
  private int gaps(int x, int from, int to) {
    int product = 1;
    for (int node = from; node < to; node++) {
      product = node == x ? product : times(product, elements[x] ^ elements[node]);
    }
    return product;
  }

  private int[] times(int[] row, int factor) {
    return Arrays.stream(row).map(a -> times(a, factor)).toArray();
  }

  private int times(int a, int b) {
    int product = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      product = (product << 1) ^ (product >> (bits - 1)) * polynomial ^ (b >> bit & 1) * a;
    }
    return product;
  }

  private int inverse(int a) {
    if (inverses[a] == 0) {
      int result = 1;
      for (int i = 1, square = a; i < bits; i++) {
        square = times(square, square);
        result = times(result, square);
      }
      inverses[a] = result;
    }
    return inverses[a];
  }
}
