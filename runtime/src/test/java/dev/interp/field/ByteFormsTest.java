package dev.interp.field;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteFormsTest {
  private static final BigFp PRIME = BigFp.of(BigInteger.valueOf(65_537));
  private static final BigBinaryField BINARY = BigBinaryField.of(9, BigInteger.valueOf(0x211));

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 9, 64, 65, 255, 256, 257})
  void anElementIsItsPaddedDigitsInEitherOrder(int bits) {
    BigInteger p = Primes.below(bits);
    BigFp field = BigFp.of(p);
    BigInteger random = new BigInteger(bits, new Random(bits)).mod(p);
    for (BigInteger a : List.of(ZERO, ONE, p.shiftRight(1), p.subtract(ONE), random)) {
      byte[] big = HexFormat.of().parseHex(String.format("%0" + (bits + 7) / 8 * 2 + "x", a));
      byte[] little = new byte[big.length];
      for (int i = 0; i < little.length; i++) {
        little[i] = a.shiftRight(8 * i).byteValue();
      }
      assertThat(field.toBytes(a, BIG_ENDIAN)).isEqualTo(big);
      assertThat(field.fromBytes(big, BIG_ENDIAN)).isEqualTo(a);
      assertThat(field.fromBytes(little, LITTLE_ENDIAN)).isEqualTo(a);
      assertThat(field.toBytes(a.subtract(p), LITTLE_ENDIAN)).isEqualTo(little);
    }
  }

  @Test
  void aBinaryElementHasNoByteForThePolynomialsLeadingBit() {
    BigBinaryField field = BigBinaryField.of(128, BigInteger.valueOf(0x87).setBit(128));
    BigInteger a = BigInteger.valueOf(5).setBit(127);
    byte[] bytes = field.toBytes(a, LITTLE_ENDIAN);
    assertThat(bytes).hasSize(16).startsWith(5, 0).endsWith(0, 0x80);
    assertThat(field.fromBytes(bytes, LITTLE_ENDIAN)).isEqualTo(a);
    assertThat(BINARY.toBytes(BigInteger.valueOf(0x1FE), BIG_ENDIAN)).containsExactly(1, 0xFE);
  }

  @Test
  void refusesAWrongLengthAndWhatIsNoElement() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PRIME.fromBytes(new byte[2], BIG_ENDIAN))
        .withMessage("expected an element of 3 bytes, but got 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PRIME.fromBytes(new byte[] {1, 0, 1}, BIG_ENDIAN))
        .withMessage("the bytes hold a number that is not below the modulus 65537");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BINARY.fromBytes(new byte[] {0, 2}, LITTLE_ENDIAN))
        .withMessageEndingWith("but got a larger number");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BINARY.toBytes(ONE.negate(), BIG_ENDIAN))
        .withMessageEndingWith("but got a negative number");
  }
}
