package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BigBinaryFieldTest {
  private static final BigBinaryField GCM = BigBinaryField.of(128, polynomial(128, 0x87));

  private static BigInteger polynomial(int k, long tail) {
    return BigInteger.valueOf(tail).setBit(k);
  }

  /** The GHASH of test case 2 in the specification of GCM, which writes bits in reverse. */
  @Test
  void multipliesAsGcmDoes() {
    BigInteger key = mirrored("66e94bd4ef8a2c3b884cfa59ca342b2e");
    BigInteger first = GCM.multiply(mirrored("0388dace60b6a392f328c2b971b2fe78"), key);
    assertThat(GCM.multiply(GCM.add(first, mirrored("80")), key))
        .isEqualTo(mirrored("f38cbb1ad69223dcc3457ae5b6b0f885"));
  }

  private static BigInteger mirrored(String hex) {
    String bits = new BigInteger(hex, 16).setBit(128).toString(2).substring(1);
    return new BigInteger(new StringBuilder(bits).reverse().toString(), 2);
  }

  @Test
  void findsTheIrreduciblePolynomialsThatTheWordTestFinds() {
    Random random = new Random(1);
    for (int i = 0; i < 8192; i++) {
      long bits = i < 4096 ? i : random.nextLong() >>> (1 + i % 48);
      assertThat(BigBinaryField.isIrreducible(BigInteger.valueOf(bits)))
          .as("0x%X", bits)
          .isEqualTo(BinaryField.isIrreducible(bits));
    }
    assertThat(BigBinaryField.isIrreducible(BigInteger.valueOf(-7))).isFalse();
  }

  @Test
  void testsTheLargestDegree() {
    assertThat(BigBinaryField.isIrreducible(polynomial(1024, 0x80043))).isTrue();
    // By Swan's theorem, no trinomial whose degree is a multiple of 8 is irreducible.
    assertThat(BigBinaryField.isIrreducible(polynomial(1024, 0x80001))).isFalse();
  }

  /** A product of two irreducible polynomials of degree 64 divides t^(2^128) - t too. */
  @Test
  void refusesAProductOfTwoHalves() {
    BigInteger product = BigInteger.ZERO;
    for (int term : new int[] {0, 60, 61, 63, 64}) {
      product = product.xor(polynomial(64, 0x1B).shiftLeft(term));
    }
    assertThat(BigBinaryField.isIrreducible(product)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0    | 1                 | GF(2^k) needs k from 1 to 1024, not 0
          1025 | 3                 | GF(2^k) needs k from 1 to 1024, not 1025
          8    | -11D              | the polynomial is negative, so it is no pattern of bits
          128  | 87                | the polynomial 0x87 has degree 7, but GF(2^128) needs degree 128
          64   | 10000000000000001 | the polynomial 0x10000000000000001 is reducible, so it defines no field
          """)
  void refusesWhatIsNoField(int k, String polynomial, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BigBinaryField.of(k, new BigInteger(polynomial, 16)))
        .withMessage(message);
  }

  @ParameterizedTest
  @CsvSource({"340282366920938463463374607431768211456, larger", "-1, negative"})
  void refusesANumberOutsideTheFieldWithoutShowingIt(BigInteger number, String kind) {
    List<UnaryOperator<BigInteger>> operations =
        List.of(
            GCM::negate,
            GCM::inverse,
            a -> GCM.add(a, BigInteger.ONE),
            a -> GCM.add(BigInteger.ONE, a),
            a -> GCM.multiply(a, BigInteger.ONE),
            a -> GCM.multiply(BigInteger.ONE, a),
            a -> GCM.power(a, 0));
    for (UnaryOperator<BigInteger> operation : operations) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> operation.apply(number))
          .withMessage(
              "expected an element of %s, from 0 to 2^128 - 1, but got a %s number", GCM, kind);
    }
  }

  @Test
  void isAValue() {
    assertThat(GCM)
        .isEqualTo(BigBinaryField.of(128, polynomial(128, 0x87)))
        .hasSameHashCodeAs(BigBinaryField.of(128, polynomial(128, 0x87)))
        .isNotEqualTo(BigBinaryField.of(64, polynomial(64, 0x1B)))
        .hasToString("GF(2^128, 0x100000000000000000000000000000087)");
    assertThat(GCM.bits()).isEqualTo(128);
    assertThat(GCM.polynomial()).isEqualTo(polynomial(128, 0x87));
  }
}
