package dev.interp.poly;

import static dev.interp.testing.Primes.NTT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Fp;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FpPolyTest {
  private static final Fp FIELD = Fp.of(NTT);
  private final Random random = new Random(7);

  @Test
  void findsTheKnownValues() {
    FpPoly squares =
        FpPoly.interpolate(FIELD, new long[] {1, 2, 3, 4, 5, 6}, new long[] {1, 5, 14, 30, 55, 91});
    assertThat(squares.degree()).isEqualTo(3);
    assertThat(squares.evaluate(100)).isEqualTo(338350);
    assertThat(FpPoly.interpolate(FIELD, new long[] {1, 2, 3}, new long[] {4, 9, 16}))
        .hasToString("x^2 + 2x + 1")
        .returns(10201L, f -> f.evaluate(100));
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void evaluatesUnreducedCoefficientsAtUnreducedPoints(long p) {
    long[] xs = Primes.extremes(p);
    for (int length = 0; length <= xs.length; length++) {
      long[] f = Arrays.copyOfRange(xs, xs.length - length, xs.length);
      long[] expected = Arrays.stream(xs).map(x -> WordOracle.evaluate(p, f, x)).toArray();
      FpPoly poly = FpPoly.of(Fp.of(p), f);
      assertArrayEquals(expected, Arrays.stream(xs).map(poly::evaluate).toArray());
      long[] inPlace = xs.clone();
      poly.evaluateAll(inPlace, inPlace);
      assertArrayEquals(expected, inPlace);
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void doesTheLinearOperations(long p) {
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] a = Primes.residues(p, 12, random);
    long[] b = Primes.residues(p, 7, random);
    FpPoly f = FpPoly.of(Fp.of(p), a);
    FpPoly g = FpPoly.of(Fp.of(p), b);
    long[] one = {1};
    long[] minusOne = {p - 1};
    assertArrayEquals(WordOracle.multiplyAdd(p, one, a, b), g.add(f).coefficients());
    assertArrayEquals(WordOracle.multiplyAdd(p, minusOne, b, a), f.subtract(g).coefficients());
    assertArrayEquals(WordOracle.multiplyAdd(p, minusOne, a), f.negate().coefficients());
    assertArrayEquals(
        WordOracle.multiplyAdd(p, new long[] {oracle.add(-3L, 0L)}, a), f.scale(-3).coefficients());
    long[] slopes =
        IntStream.range(1, 12).mapToLong(i -> oracle.multiply(a[i], (long) i)).toArray();
    assertArrayEquals(WordOracle.trim(slopes), f.derivative().coefficients());
    assertEquals(-1, f.subtract(f).degree());
  }

  @Test
  void treatsZeroAsDegreeMinusOne() {
    FpPoly zero = FpPoly.of(FIELD, 0, NTT, -NTT);
    FpPoly f = FpPoly.of(FIELD, 5, 0, 3, 0);
    assertThat(zero).hasToString("0").isEqualTo(FpPoly.of(FIELD));
    assertThat(zero.degree()).isEqualTo(-1);
    assertThat(zero.coefficients()).isEmpty();
    assertThat(zero.leadingCoefficient()).isZero();
    assertThat(
            new FpPoly[] {zero.multiply(f), f.multiply(zero), zero.quotient(f), zero.derivative()})
        .containsOnly(zero);
    assertThat(f.leadingCoefficient()).isEqualTo(3);
    assertThat(f.coefficient(3)).isZero();
    assertThat(f.derivative().remainder(f)).isEqualTo(f.derivative());
  }

  @Test
  void isAnImmutableValue() {
    long[] given = {-1, 1};
    FpPoly f = FpPoly.of(Fp.of(7), given);
    given[1] = 2;
    f.coefficients()[1] = 3;
    assertThat(given[0]).isEqualTo(-1);
    assertThat(f)
        .isEqualTo(FpPoly.of(Fp.of(7), 6, 8))
        .hasSameHashCodeAs(FpPoly.of(Fp.of(7), 6, 8))
        .isNotEqualTo(FpPoly.of(Fp.of(7), 6, 2))
        .isNotEqualTo(FpPoly.of(Fp.of(11), 6, 1));
    assertThat(f.field()).isEqualTo(Fp.of(7));
    assertThat(FpPoly.of(Fp.of(Primes.LAST), 0, -60)).hasToString("18446744073709551556x");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 127, 128, 70_000})
  void namesARepeatedNodeAtAnySize(int n) {
    long[] xs = LongStream.range(0, n).toArray();
    xs[n - 1] = n - 2L + NTT;
    String message =
        "repeated node: xs["
            + (n - 2)
            + "] = "
            + (n - 2)
            + " and xs["
            + (n - 1)
            + "] = "
            + xs[n - 1]
            + " are equal in GF(998244353)";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FpPoly.interpolate(FIELD, xs, new long[n]))
        .withMessage(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FpPoly.interpolateParallel(FIELD, xs, new long[n]))
        .withMessage(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 257})
  void refusesMoreNodesThanTheFieldHas(int p) {
    long[] xs = LongStream.rangeClosed(0, p).toArray();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FpPoly.interpolate(Fp.of(p), xs, xs))
        .withMessageStartingWith("repeated node: xs[0] = 0 and xs[" + p + "]");
  }

  @Test
  void refusesBadArguments() {
    FpPoly f = FpPoly.of(FIELD, 1, 2);
    FpPoly foreign = FpPoly.of(Fp.of(7), 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FpPoly.interpolate(FIELD, new long[2], new long[3]))
        .withMessage("expected as many y values as x values, but got 2 x and 3 y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FpPoly.interpolate(FIELD, new long[0], new long[0]))
        .withMessage("expected at least one point, but got none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.evaluateAll(new long[2], new long[3]))
        .withMessage("expected 2 elements in out, but got 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.evaluateAllParallel(new long[2], new long[3]));
    assertThatIllegalArgumentException().isThrownBy(() -> f.coefficient(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.add(foreign))
        .withMessage("expected a polynomial over GF(998244353), but got one over GF(7)");
    assertThatIllegalArgumentException().isThrownBy(() -> f.multiply(foreign));
    assertThatIllegalArgumentException().isThrownBy(() -> f.quotient(foreign));
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> f.remainder(FpPoly.of(FIELD)))
        .withMessage("cannot divide a polynomial of degree 1 by the zero polynomial");
  }
}
