package dev.interp.benchmarks.peers;

import dev.interp.benchmarks.Task;
import dev.interp.field.BinaryField;
import java.util.Arrays;

/** A matrix over GF(2^8) by look-up: one entry holds a byte's products for up to eight outputs. */
public final class ProductTables {
  /** The sums of this many positions stay in the first-level cache beside the tables. */
  private static final int BLOCK = 1024;

  private ProductTables() {}

  public static Task task(long polynomial, byte[][] matrix, byte[][] inputs) {
    BinaryField field = BinaryField.of(8, polynomial);
    long[][][] tables = new long[(matrix.length + 7) / 8][inputs.length][256];
    for (int row = 0; row < matrix.length; row++) {
      for (int i = 0; i < 256 * inputs.length; i++) {
        long product = field.multiply(matrix[row][i / 256] & 0xFFL, (long) (i % 256));
        tables[row / 8][i / 256][i % 256] |= product << (row % 8 * 8);
      }
    }
    int length = inputs[0].length;
    byte[][] outputs = new byte[matrix.length][length];
    long[] sums = new long[BLOCK];
    return () -> {
      for (int group = 0; group < tables.length; group++) {
        for (int start = 0; start < length; start += BLOCK) {
          int count = Math.min(BLOCK, length - start);
          Arrays.fill(sums, 0);
          int column = 0;
          for (; column + 5 <= inputs.length; column += 5) {
            addFive(tables[group], inputs, column, start, count, sums);
          }
          for (; column < inputs.length; column++) {
            addOne(tables[group][column], inputs[column], start, count, sums);
          }
          for (int row = 8 * group; row < Math.min(8 * group + 8, outputs.length); row++) {
            extract(sums, row % 8 * 8, outputs[row], start, count);
          }
        }
      }
      return outputs;
    };
  }

  private static void addFive(
      long[][] tables, byte[][] inputs, int first, int start, int count, long[] sums) {
    long[] ta = tables[first];
    long[] tb = tables[first + 1];
    long[] tc = tables[first + 2];
    long[] td = tables[first + 3];
    long[] te = tables[first + 4];
    byte[] a = inputs[first];
    byte[] b = inputs[first + 1];
    byte[] c = inputs[first + 2];
    byte[] d = inputs[first + 3];
    byte[] e = inputs[first + 4];
    for (int i = 0; i < count; i++) {
      int at = start + i;
      sums[i] ^=
          ta[a[at] & 255] ^ tb[b[at] & 255] ^ tc[c[at] & 255] ^ td[d[at] & 255] ^ te[e[at] & 255];
    }
  }

  private static void addOne(long[] table, byte[] input, int start, int count, long[] sums) {
    for (int i = 0; i < count; i++) {
      sums[i] ^= table[input[start + i] & 255];
    }
  }

  private static void extract(long[] sums, int shift, byte[] output, int start, int count) {
    for (int i = 0; i < count; i++) {
      output[start + i] = (byte) (sums[i] >>> shift);
    }
  }
}
