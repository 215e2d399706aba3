package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryFieldTest {
  private static final BinaryField AES = BinaryField.of(8, 0x11B);

  @Test
  void multipliesByItsOwnPolynomial() {
    assertThat(AES.multiply(0x57L, 0x83L)).isEqualTo(0xC1);
    assertThat(AES.inverse(0x53L)).isEqualTo(0xCA);
    assertThat(BinaryField.of(8, 0x11D).multiply(0x80L, 2L)).isEqualTo(0x1D);
  }

  @Test
  void findsAsManyIrreduciblePolynomialsAsGaussCounted() {
    assertThat(
            IntStream.rangeClosed(0, 16)
                .map(
                    k ->
                        (int)
                            LongStream.range(1L << k, 2L << k)
                                .filter(BinaryField::isIrreducible)
                                .count()))
        .containsExactly(0, 2, 1, 2, 3, 6, 9, 18, 30, 56, 99, 186, 335, 630, 1161, 2182, 4080);
    assertThat(BinaryField.isIrreducible(0)).isFalse();
    assertThat(BinaryField.isIrreducible(1L << 63 | 3)).isTrue();
    assertThat(BinaryField.isIrreducible(1L << 62 | 1L << 6 | 1)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | 0x1     | GF(2^k) needs k from 1 to 62, not 0
          63 | 0x3     | GF(2^k) needs k from 1 to 62, not 63
          8  | 0x1D    | the polynomial 0x1D has degree 4, but GF(2^8) needs degree 8
          8  | 0x11F   | the polynomial 0x11F is reducible, so it defines no field
          """)
  void refusesWhatIsNoField(int k, long polynomial, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BinaryField.of(k, polynomial))
        .withMessage(message);
  }

  @ParameterizedTest
  @CsvSource({"256, larger", "-1, negative"})
  void refusesANumberOutsideTheFieldWithoutShowingIt(long number, String kind) {
    List<LongFunction<Long>> operations =
        List.of(
            AES::negate,
            AES::inverse,
            a -> AES.add(a, 1L),
            a -> AES.add(1L, a),
            a -> AES.multiply(a, 1L),
            a -> AES.multiply(1L, a),
            a -> AES.power(a, 0));
    for (LongFunction<Long> operation : operations) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> operation.apply(number))
          .withMessage(
              "expected an element of GF(2^8, 0x11B), from 0 to 255, but got a %s number", kind);
    }
  }

  @Test
  void isAValue() {
    assertThat(AES)
        .isEqualTo(BinaryField.of(8, 0x11B))
        .hasSameHashCodeAs(BinaryField.of(8, 0x11B))
        .isNotEqualTo(BinaryField.of(8, 0x11D));
    assertThat(AES.bits()).isEqualTo(8);
    assertThat(AES.polynomial()).isEqualTo(0x11B);
  }
}
