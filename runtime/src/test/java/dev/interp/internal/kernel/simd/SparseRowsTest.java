package dev.interp.internal.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("doubles")
class SparseRowsTest {
  private static final int LANES = 64;

  private final Random random = new Random(4);

  @Test
  void servesOnlySparsePrimesAndOnlyWithFma() {
    assertThat(SparseRows.largestOperand(Primes.BILLION)).isZero();
    assertThat(SparseRows.largestOperand(641)).isZero();
    assertThat(SparseRows.largestOperand(Primes.NTT) > 0).isEqualTo(Doubles.FUSED);
  }

  /** Each loop runs cold, and then again and again on the same rows until it is compiled. */
  @ParameterizedTest
  @ValueSource(
      longs = {257, 3329, 7681, Primes.NTT, 2_013_265_921, (3L << 41) + 1, (15L << 44) + 1})
  void isExactAtTheLargestOperands(long p) {
    assumeTrue(Doubles.FUSED);
    long largest = (long) SparseRows.largestOperand(p);
    long w = p / 2 + 1;
    long u = -w + random.nextLong(p / 64);
    long v = w - random.nextLong(p / 64);
    double[][] operands = {near(largest - p), near(largest - p), near(largest), near(largest)};
    double[][] quarters = new double[4][];
    Arrays.setAll(quarters, r -> near(largest / 4));
    double[][] factors = {near(largest), near(w)};
    for (int rounds : new int[] {1, 8000}) {
      double[][] split = new double[4][];
      double[][] joined = new double[4][];
      double[] product = new double[LANES];
      for (int round = 0; round < rounds; round++) {
        Arrays.setAll(split, r -> operands[r].clone());
        Arrays.setAll(joined, r -> quarters[r].clone());
        SparseRows.nttTwice(split, 0, 1, (double) w, (double) u, (double) v, (double) p, LANES);
        SparseRows.inverseNttTwice(
            joined, 0, 1, (double) w, (double) u, (double) v, (double) p, LANES);
        SparseRows.multiply(factors[0], factors[1], (double) p, product, LANES);
      }
      Oracle<Long> oracle = Oracle.modulo(p);
      long uw = oracle.multiply(u, w);
      long vw = oracle.multiply(v, w);
      assertCombination(p, split[0], operands, 1, u, w, uw);
      assertCombination(p, split[1], operands, 1, -u, w, -uw);
      assertCombination(p, split[2], operands, 1, v, -w, -vw);
      assertCombination(p, split[3], operands, 1, -v, -w, vw);
      assertCombination(p, joined[0], quarters, 1, 1, 1, 1);
      assertCombination(p, joined[1], quarters, u, -u, v, -v);
      assertCombination(p, joined[2], quarters, w, w, -w, -w);
      assertCombination(p, joined[3], quarters, uw, -uw, -vw, vw);
      for (int i = 0; i < LANES; i++) {
        assertTrue(Math.abs(product[i]) < (double) p);
        long expected = oracle.multiply((long) factors[0][i], (long) factors[1][i]);
        assertEquals(expected, Doubles.canonical(product[i], p));
      }
    }
  }

  /** Returns numbers of either sign that reach the size or nearly do. */
  private double[] near(long size) {
    double[] row = new double[LANES];
    for (int i = 0; i < LANES; i++) {
      long number = size - (i < 8 ? 0 : random.nextLong(size / 64));
      row[i] = (double) (random.nextBoolean() ? number : -number);
    }
    return row;
  }

  private static void assertCombination(long p, double[] actual, double[][] rows, long... weights) {
    Oracle<Long> oracle = Oracle.modulo(p);
    for (int i = 0; i < LANES; i++) {
      long expected = 0;
      for (int r = 0; r < rows.length; r++) {
        expected = oracle.add(expected, oracle.multiply((long) rows[r][i], weights[r]));
      }
      assertEquals(expected, Math.floorMod((long) actual[i], p));
    }
  }
}
