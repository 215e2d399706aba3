package dev.interp.internal.kernel.carryless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.BinaryField;
import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortModulusTest {
  /**
   * The upper word of a product is found in three ways, and is reduced in two. A short point may
   * skip it.
   */
  @ParameterizedTest
  @ValueSource(ints = {17, 32, 33, 47, 48, 49, 62})
  void multipliesOnBothSidesOfEachChangeOfMethod(int bits) {
    Random random = new Random(bits);
    for (long tail :
        new long[] {1, 1L << (bits / 2), 1L << (bits - 1), random.nextLong() >>> -bits}) {
      long polynomial = 1L << bits | tail | 1;
      while (!BinaryField.isIrreducible(polynomial)) {
        polynomial += 2;
      }
      Oracle<Long> oracle = Subject.binary(BinaryField.of(bits, polynomial)).oracle();
      ShortModulus modulus = of(polynomial);
      for (int i = 0; i < 3 * bits; i++) {
        long a = (i < bits ? -1 : random.nextLong()) >>> -bits;
        long b = (i < bits ? -1 : random.nextLong()) >>> -(1 + i % bits);
        assertEquals(oracle.multiply(a, b), modulus.multiply(a, b));
        assertEquals(oracle.multiply(a, b), modulus.values(new long[] {b}, new long[] {0, a})[0]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 64", "1, 64", "1, 63", "37, 50", "64, 64", "95, 34"})
  void findsTheGapsToARangeFromItsBlocks(int first, int count) {
    long polynomial = 1L << 40 | 0x39;
    Oracle<Long> oracle = Subject.binary(BinaryField.of(40, polynomial)).oracle();
    long[] nodes = LongStream.range(first, first + count).toArray();
    long[] points = LongStream.range(0, 44).map(x -> 3 * x).toArray();
    assertThat(ShortModulus.multiplications(points, nodes))
        .isLessThan((long) points.length * count);
    assertThat(of(polynomial).gapProducts(points, nodes))
        .isEqualTo(
            LongStream.of(points)
                .map(
                    x ->
                        LongStream.of(nodes)
                            .filter(y -> y != x)
                            .map(y -> x ^ y)
                            .reduce(1, oracle::multiply))
                .toArray());
  }

  private static ShortModulus of(long polynomial) {
    return new ShortModulus(new BinaryModulus(BigInteger.valueOf(polynomial)));
  }
}
