package dev.interp.internal.kernel.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("doubles")
class IntegerProductTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8, 25, 26, 27, 64, 65, 255, 256, 521, 4096})
  void multipliesRandomAndFullCoefficients(int bits) {
    BigInteger full = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    for (int length : new int[] {1, 2, 63, 64}) {
      check(length, () -> full);
      check(length, () -> new BigInteger(bits, random));
    }
    assertThat(IntegerProduct.multiply(new BigInteger[0], new BigInteger[] {full})).isEmpty();
  }

  private static void check(int length, Supplier<BigInteger> coefficients) {
    BigInteger[] a = Stream.generate(coefficients).limit(length).toArray(BigInteger[]::new);
    BigInteger[] b = Stream.generate(coefficients).limit(length + 9L).toArray(BigInteger[]::new);
    BigInteger[] expected = new BigInteger[a.length + b.length - 1];
    Arrays.fill(expected, BigInteger.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        expected[i + j] = expected[i + j].add(a[i].multiply(b[j]));
      }
    }
    assertThat(IntegerProduct.multiply(a, b)).isEqualTo(expected);
  }
}
