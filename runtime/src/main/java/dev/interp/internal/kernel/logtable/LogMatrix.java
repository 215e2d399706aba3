package dev.interp.internal.kernel.logtable;

import dev.interp.internal.shard.LogTables;
import org.jspecify.annotations.Nullable;

/** A fixed matrix over GF(2^k), held as logarithms or, if large, packed. Immutable. */
public final class LogMatrix {
  private final LogTables tables;
  private final @Nullable PackedMatrix packed;
  private final int[][] logs;

  /** Takes the field's tables and modulus, and one row or more, all equally long. */
  public LogMatrix(LogTables tables, long polynomial, long[][] rows) {
    this.tables = tables;
    // A smaller matrix does not outweigh emptying the packed one's buckets.
    boolean large = Math.min(rows.length, rows[0].length) >= 3 * Integer.bitCount(tables.order);
    packed = large ? new PackedMatrix(polynomial, rows) : null;
    logs = new int[large ? 0 : rows.length][];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = LogLoops.logs(tables, rows[i]);
    }
  }

  /** Returns the product with a column. */
  public long[] apply(long[] values) {
    if (packed != null) {
      return packed.apply(values);
    }
    int[] column = LogLoops.logs(tables, values);
    long[] image = new long[logs.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = dot(logs[i], column, tables.exp);
    }
    return image;
  }

  private static int dot(int[] a, int[] b, char[] exp) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum ^= exp[a[i] + b[i]];
    }
    return sum;
  }
}
