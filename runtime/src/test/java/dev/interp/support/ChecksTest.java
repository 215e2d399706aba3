package dev.interp.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ChecksTest {
  private final long[] pair = {1, 2};
  private final Basis<Long, long[]> basis = Basis.of(BinaryField.of(8, 0x11D), pair);

  @Test
  void aNullColumnIsNamed() {
    long[][] columns = {pair, null};
    refuses(
        "expected 2 elements in columns[1], but got 0",
        () ->
            Basis.of(Rational.FIELD, new Rational[] {Rational.ZERO, Rational.ONE})
                .interpolateAll(
                    new Rational[][] {{Rational.ONE, Rational.ONE}, null},
                    Rational.ONE,
                    new Rational[2]),
        () -> basis.interpolateAll(columns, 0L, new long[2]));
  }

  @Test
  void aNumberOutsideTheFieldIsNamedByColumnAndIndex() {
    long[][] columns = {pair, pair, {0, 256}};
    refuses(
        "columns[2][1]",
        () -> basis.interpolateAll(columns, 0L, new long[3]),
        () ->
            Basis.of(BinaryField.of(40, 1L << 40 | 0x39), pair)
                .interpolateAll(new long[][] {pair, pair, {0, -1}}, 0L, new long[3]));
  }

  /** A modulus that would fail the test shows that none is made. */
  @Test
  void aCheckedModulusIsTrustedOnlyThroughSupport() {
    BigInteger composite = BigInteger.ONE.shiftLeft(128).add(BigInteger.ONE);
    BigInteger modulus = Fields.prime(composite).modulus();
    BigInteger polynomial = Fields.binary(128, composite).polynomial();
    assertThat(List.of(modulus, polynomial)).containsOnly(composite);
    refuses("is not prime", () -> BigFp.of(modulus));
    refuses("is reducible", () -> BigBinaryField.of(128, polynomial));
  }

  private static void refuses(String text, ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(text);
    }
  }
}
