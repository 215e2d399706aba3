package dev.interp.benchmarks;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Side.Task;
import dev.interp.field.BinaryField;
import dev.interp.field.Fp;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The loops that users write themselves. Their tables are made before the clock starts. */
final class Templates {
  private Templates() {}

  static Task prefixAndSuffix(long[] nodes) {
    int n = nodes.length;
    long[] weights = Weights.of(Fp.of(NTT), nodes);
    long[] values = Inputs.values(NTT, n);
    long[] suffix = new long[n + 1];
    return Loops.each(
        NTT,
        Loops.CALLS,
        x -> {
          suffix[n] = 1;
          for (int i = n - 1; i >= 0; i--) {
            suffix[i] = suffix[i + 1] * (x + NTT - nodes[i]) % NTT;
          }
          long prefix = 1;
          long sum = 0;
          for (int i = 0; i < n; i++) {
            sum += values[i] * weights[i] % NTT * (prefix * suffix[i + 1] % NTT) % NTT;
            prefix = prefix * (x + NTT - nodes[i]) % NTT;
          }
          return sum % NTT;
        });
  }

  static Task productTables(int length) {
    BinaryField field = BinaryField.of(8, 0x11D);
    List<Long> nodes = LongStream.range(0, 10).boxed().toList();
    byte[][][] tables = new byte[4][10][256];
    for (int row = 0; row < tables.length; row++) {
      List<Long> entries = Lagrange.basisAt(field, nodes, Weights.of(field, nodes), 10L + row);
      for (int i = 0; i < 10 * 256; i++) {
        tables[row][i / 256][i % 256] =
            field.multiply(entries.get(i / 256), (long) (i % 256)).byteValue();
      }
    }
    byte[][] data = Inputs.shards(10, length);
    byte[][] parity = new byte[4][length];
    return () -> {
      for (int row = 0; row < parity.length; row++) {
        Arrays.fill(parity[row], (byte) 0);
        for (int column = 0; column < data.length; column++) {
          addProducts(tables[row][column], data[column], parity[row]);
        }
      }
      return parity;
    };
  }

  private static void addProducts(byte[] table, byte[] in, byte[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] ^= table[in[i] & 0xFF];
    }
  }

  /** Samples the sum at 0 to k + 1 with a linear sieve, and applies factorials. */
  static long powerSum(long n, int k) {
    int last = k + 1;
    long[] samples = powers(last, k);
    long[] suffix = new long[last + 2];
    long[] inverseFactorials = new long[last + 1];
    long factorial = 1;
    for (int i = 1; i <= last; i++) {
      samples[i] = (samples[i] + samples[i - 1]) % BILLION;
      factorial = factorial * i % BILLION;
    }
    inverseFactorials[last] = power(factorial, BILLION - 2);
    suffix[last + 1] = 1;
    for (int i = last; i > 0; i--) {
      inverseFactorials[i - 1] = inverseFactorials[i] * i % BILLION;
      suffix[i] = suffix[i + 1] * (n + BILLION - i) % BILLION;
    }
    long prefix = 1;
    long sum = 0;
    for (int i = 0; i <= last; i++) {
      long weight = inverseFactorials[i] * inverseFactorials[last - i] % BILLION;
      long term = samples[i] * weight % BILLION * (prefix * suffix[i + 1] % BILLION) % BILLION;
      sum += (last - i) % 2 == 0 ? term : BILLION - term;
      prefix = prefix * (n + BILLION - i) % BILLION;
    }
    return sum % BILLION;
  }

  private static long[] powers(int last, int k) {
    long[] powers = new long[last + 1];
    int[] primes = new int[last / 2 + 1];
    int count = 0;
    powers[1] = 1;
    for (int i = 2; i <= last; i++) {
      if (powers[i] == 0) {
        primes[count++] = i;
        powers[i] = power(i, k);
      }
      for (int j = 0; j < count && (long) i * primes[j] <= last; j++) {
        powers[i * primes[j]] = powers[i] * powers[primes[j]] % BILLION;
        if (i % primes[j] == 0) {
          break;
        }
      }
    }
    return powers;
  }

  private static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : result * square % BILLION;
      square = square * square % BILLION;
    }
    return result;
  }
}
