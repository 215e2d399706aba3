package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every {@link Field} has to do. */
class FieldConformanceTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void computesAsTheOracleDoes(Subject<E> subject) {
    Field<E> field = subject.field();
    Oracle<E> oracle = subject.oracle();
    assertEquals(oracle.zero(), field.zero());
    assertEquals(oracle.one(), field.one());
    List<E> probes = subject.probes(12, random);
    for (E a : probes) {
      assertEquals(a, field.reduce(a));
      assertEquals(oracle.negate(a), field.negate(a));
      assertEquals(a.equals(oracle.zero()), field.isZero(a));
      for (E b : probes) {
        assertEquals(oracle.add(a, b), field.add(a, b));
        assertEquals(oracle.add(a, oracle.negate(b)), field.subtract(a, b));
        assertEquals(oracle.multiply(a, b), field.multiply(a, b));
        if (!b.equals(oracle.zero())) {
          assertEquals(a, oracle.multiply(field.divide(a, b), b));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void invertsOneByOneAndInBatches(Subject<E> subject) {
    Field<E> field = subject.field();
    List<E> units = subject.probes(20, random).stream().filter(a -> !field.isZero(a)).toList();
    List<E> expected = units.stream().map(subject.oracle()::inverse).toList();
    assertThat(units.stream().map(field::inverse)).isEqualTo(expected);
    assertThat(field.batchInverse(units)).isEqualTo(expected);
    assertThat(field.batchInverse(List.of())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void refusesToDivideByZero(Subject<E> subject) {
    Field<E> field = subject.field();
    E zero = field.zero();
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> field.inverse(zero));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> field.divide(zero, zero));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> field.power(zero, -1));
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> field.batchInverse(List.of(field.one(), zero)))
        .withMessageContaining("values[1]");
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> field.batchInverse(List.of(zero)))
        .withMessageContaining("values[0]");
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void raisesToAnyPower(Subject<E> subject) {
    Field<E> field = subject.field();
    Oracle<E> oracle = subject.oracle();
    assertEquals(field.one(), field.power(field.zero(), 0));
    assertEquals(field.zero(), field.power(field.zero(), Long.MAX_VALUE));
    E a = subject.nonzero(random);
    for (long exponent = -9; exponent <= 9; exponent++) {
      E base = exponent < 0 ? oracle.inverse(a) : a;
      assertEquals(
          repeat(oracle.product(), oracle.one(), base, exponent), field.power(a, exponent));
    }
    // Over Q only 1 and -1 have such powers that fit in memory.
    E unit = a instanceof Rational ? oracle.negate(oracle.one()) : a;
    for (long exponent : new long[] {Long.MIN_VALUE, Integer.MIN_VALUE, 1L << 32, Long.MAX_VALUE}) {
      E base = exponent < 0 ? oracle.inverse(unit) : unit;
      assertEquals(
          repeat(oracle.product(), oracle.one(), base, exponent), field.power(unit, exponent));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void mapsSignedIntegersToSumsOfOnes(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    for (long n : new long[] {0, 1, -1, 2, -6, 1L << 40, Long.MIN_VALUE, Long.MAX_VALUE}) {
      E unit = n < 0 ? oracle.negate(oracle.one()) : oracle.one();
      assertEquals(repeat(oracle.sum(), oracle.zero(), unit, n), subject.field().fromInteger(n));
    }
  }

  /** Combines |count| copies of the element. */
  private static <E> E repeat(BinaryOperator<E> operator, E identity, E element, long count) {
    E result = identity;
    BigInteger magnitude = BigInteger.valueOf(count).abs();
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      result =
          operator.apply(
              operator.apply(result, result), magnitude.testBit(bit) ? element : identity);
    }
    return result;
  }
}
