package dev.interp.processor.emit.template;

/**
 * The formulas of a small GF(2^k) that gain from its logarithms: a long product becomes a sum, and
 * a division costs no more than a product. They take the place of those of the same name.
 */
public abstract class LogTemplate {
  /** The number of elements, q. */
  abstract int fieldSize();

  abstract int threshold();

  abstract int[] logTable();

  abstract long[] declaredTable();

  abstract int place(long node);

  abstract IllegalArgumentException stranger(long[] present);

  /**
   * Returns a table t in which t[t[a] + t[b]] is a b. For q elements, the first q entries are
   * logarithms plus q/2, the next 2q are powers, and the rest are the zeros that zero leads to.
   */
  int[] makeLogs(int polynomial, int generator) {
    int q = fieldSize();
    int[] table = new int[5 * q + 1];
    table[0] = 5 * q / 2;
    for (int e = 0, power = 1; e < q - 1; e++) {
      table[power] = q / 2 + e;
      table[q + e] = power;
      table[2 * q - 1 + e] = power;
      int product = 0;
      for (int bits = generator; bits != 0; bits >>= 1) {
        product ^= -(bits & 1) & power;
        power = 2 * power < q ? 2 * power : (2 * power) ^ polynomial;
      }
      power = product;
    }
    return table;
  }

  /** Returns the logarithm of a product, from the sum of its factors' entries in that table. */
  int exponent(long entries, int factors) {
    return (int) ((entries - (long) factors * (fieldSize() / 2)) % (fieldSize() - 1));
  }

  /** Inverts an element that is not zero. */
  long inverse(long a) {
    int[] logs = logTable();
    return logs[5 * fieldSize() / 2 - 1 - logs[(int) a]];
  }

  /** Inverts all entries, of which none is zero. */
  long[] invertAll(long[] a) {
    for (int i = 0; i < a.length; i++) {
      a[i] = inverse(a[i]);
    }
    return a;
  }

  /** Returns the barycentric weights of the nodes at these places. */
  long[] weigh(int[] places) {
    int[] logs = logTable();
    long[] nodes = nodesAt(places);
    long[] sums = new long[nodes.length];
    for (int i = 1; i < nodes.length; i++) {
      for (int j = 0; j < i; j++) {
        int gap = logs[(int) (nodes[i] ^ nodes[j])];
        sums[j] += gap;
        sums[i] += gap;
      }
    }
    for (int i = 0; i < nodes.length; i++) {
      sums[i] = logs[2 * fieldSize() - 1 - exponent(sums[i], nodes.length - 1)];
    }
    return sums;
  }

  /** Returns the declared nodes at these places. */
  long[] nodesAt(int[] places) {
    long[] declared = declaredTable();
    long[] nodes = new long[places.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = declared[places[i]];
    }
    return nodes;
  }

  /** Turns the weights of the nodes at these places into their basis polynomials at x. */
  long[] lagrangeAt(int[] places, long[] result, long x) {
    return basisAt(nodesAt(places), result, x);
  }

  /**
   * Returns the basis polynomials at x: each weight times the product of all gaps, over its own.
   */
  long[] basisAt(long[] nodes, long[] weights, long x) {
    int[] logs = logTable();
    long[] basis = new long[nodes.length];
    long gaps = 0;
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] == x) {
        basis[i] = 1;
        return basis;
      }
      gaps += logs[(int) (x ^ nodes[i])];
    }
    int product = exponent(gaps, nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      int e = product + logs[(int) weights[i]] - logs[(int) (x ^ nodes[i])];
      basis[i] = logs[fieldSize() + e + ((e >> 31) & (fieldSize() - 1))];
    }
    return basis;
  }

  /** Returns the value at x from exactly THRESHOLD values. */
  long recoverExactly(long[] present, long[] values, long x) {
    long mask = 0;
    int places = 0;
    int hit = -1;
    for (int i = 0; i < threshold(); i++) {
      int place = place(present[i]);
      places |= place;
      mask |= 1L << place;
      hit = present[i] == x ? i : hit;
    }
    if (places < 0 || Long.bitCount(mask) != threshold()) {
      throw stranger(present);
    }
    if (hit >= 0) {
      return values[hit];
    }
    int[] logs = logTable();
    int gaps = 0;
    for (int i = 0; i < threshold(); i++) {
      gaps += logs[(int) (x ^ present[i])];
    }
    int sum = 0;
    for (int i = 0; i < threshold(); i++) {
      // The entry of zero cancels that of j = i, and the multiple of q - 1 keeps e positive.
      int e = gaps - logs[(int) (x ^ present[i])] + logs[0] + threshold() * (fieldSize() - 1);
      for (int j = 0; j < threshold(); j++) {
        e -= logs[(int) (present[i] ^ present[j])];
      }
      sum ^= logs[logs[(int) values[i]] + fieldSize() / 2 + e % (fieldSize() - 1)];
    }
    return sum;
  }

  /** Returns the value at x from the weighted values at the first THRESHOLD places. */
  long valueAt(int[] places, long[] terms, long x) {
    int[] logs = logTable();
    long[] declared = declaredTable();
    long gaps = 0;
    int sum = 0;
    int hit = -1;
    for (int i = 0; i < threshold(); i++) {
      int gap = (int) (x ^ declared[places[i]]);
      if (gap == 0) {
        hit = i;
      } else {
        gaps += logs[gap];
        sum ^= logs[2 * fieldSize() - 1 + logs[(int) terms[i]] - logs[gap]];
      }
    }
    int product = exponent(gaps, hit < 0 ? threshold() : threshold() - 1);
    return logs[fieldSize() / 2 + product + logs[hit < 0 ? sum : (int) terms[hit]]];
  }
}
