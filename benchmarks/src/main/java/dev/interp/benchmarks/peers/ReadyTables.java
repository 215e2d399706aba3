package dev.interp.benchmarks.peers;

import dev.interp.benchmarks.Kernels;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The loops for a few nodes from 1 on, with the inverse of every gap ready. They trust their
 * arguments.
 */
public final class ReadyTables {
  private static final int STRIDE = 16;

  private final PlainWords f;

  /** 1 / (a - b), at a times the stride plus b. */
  private final long[] inverseGaps = new long[STRIDE * STRIDE];

  public ReadyTables(PlainWords f) {
    this.f = f;
    for (int a = 0; a < STRIDE; a++) {
      for (int b = 0; b < STRIDE; b++) {
        inverseGaps[a * STRIDE + b] = a == b ? 1 : f.inverse(f.subtract(a, b));
      }
    }
  }

  /** Multiplies by the weight of the i-th present node. */
  private long weighted(long[] present, int i, long factor) {
    long product = factor;
    int row = (int) present[i] * STRIDE;
    for (int j = 0; j < present.length; j++) {
      product = j == i ? product : f.multiply(product, inverseGaps[row + (int) present[j]]);
    }
    return product;
  }

  public long recover(long[] present, long[] values, long x) {
    long sum = weighted(present, 0, values[0]);
    long prefix = f.subtract(x, present[0]);
    for (int i = 1; i < present.length; i++) {
      long gap = f.subtract(x, present[i]);
      sum = f.add(f.multiply(sum, gap), f.multiply(weighted(present, i, values[i]), prefix));
      prefix = f.multiply(prefix, gap);
    }
    return sum;
  }

  public long[] lagrange(long[] present, long x) {
    long[] basis = new long[present.length];
    long prefix = 1;
    for (int i = 0; i < basis.length; i++) {
      basis[i] = weighted(present, i, prefix);
      prefix = f.multiply(prefix, f.subtract(x, present[i]));
    }
    long suffix = 1;
    for (int i = basis.length - 2; i >= 0; i--) {
      suffix = f.multiply(suffix, f.subtract(x, present[i + 1]));
      basis[i] = f.multiply(basis[i], suffix);
    }
    return basis;
  }

  /**
   * Extends by a ready matrix. Interp's {@code extend} indexes by no value, so neither does this.
   */
  public Kernels.Batch extension(int nodes, int targets) {
    long[] all = LongStream.rangeClosed(1, nodes).toArray();
    long[][] rows = new long[targets][];
    Arrays.setAll(rows, k -> lagrange(all, nodes + 1L + k));
    return (values, out) -> {
      for (int k = 0; k < rows.length; k++) {
        out[k] = f.secretDot(rows[k], values);
      }
    };
  }
}
