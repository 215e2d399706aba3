package dev.interp.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import dev.interp.testing.Subject.Gaussian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PolyTest {
  private static final Field<Long> SEVEN = Fp.of(7).boxed();
  private final Random random = new Random(10);

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void multipliesAndDividesOnBothSidesOfEachCrossover(Subject<E> subject) {
    int[][] shapes = {
      {1, 1}, {2, 3}, {4, 5}, {5, 5}, {16, 17}, {17, 17}, {24, 25}, {25, 25}, {48, 49}, {49, 49},
      {17, 70}, {70, 17}, {101, 60}
    };
    for (int[] shape : shapes) {
      Poly<E> q = ofLength(subject, shape[0]);
      Poly<E> d = ofLength(subject, shape[1]);
      Poly<E> r = Poly.of(subject.field(), subject.elements(shape[1] - 1, random));
      Poly<E> product = q.multiply(d);
      assertEquals(
          subject.oracle().convolve(q.coefficients(), d.coefficients()), product.coefficients());
      assertEquals(q, product.add(r).quotient(d));
      assertEquals(r, product.add(r).remainder(d));
      assertEquals(r, r.remainder(d));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void squaresRunsOfTheLastExtreme(Subject<E> subject) {
    List<E> run = Collections.nCopies(50, subject.extremes().get(subject.extremes().size() - 1));
    Poly<E> f = Poly.of(subject.field(), run);
    assertEquals(subject.oracle().convolve(run, run), f.multiply(f).coefficients());
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void doesTheLinearOperations(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    Poly<E> f = ofLength(subject, 9);
    Poly<E> g = ofLength(subject, 5);
    E factor = subject.nonzero(random);
    for (int i = 0; i < 11; i++) {
      E a = f.coefficient(i);
      E b = g.coefficient(i);
      assertEquals(oracle.add(a, b), g.add(f).coefficient(i));
      assertEquals(oracle.subtract(b, a), g.subtract(f).coefficient(i));
      assertEquals(oracle.negate(a), f.negate().coefficient(i));
      assertEquals(oracle.multiply(a, factor), f.scale(factor).coefficient(i));
      assertEquals(
          oracle.multiply(f.coefficient(i + 1), oracle.fromInteger(i + 1L)),
          f.derivative().coefficient(i));
    }
    assertEquals(f.coefficient(8), f.leadingCoefficient());
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void treatsZeroAsDegreeMinusOne(Subject<E> subject) {
    E nought = subject.field().zero();
    Poly<E> f = ofLength(subject, 3);
    Poly<E> zero = f.subtract(f);
    assertThat(zero).hasToString("0").isEqualTo(Poly.of(subject.field(), List.of(nought)));
    assertThat(zero.degree()).isEqualTo(-1);
    assertThat(List.of(zero.leadingCoefficient(), zero.evaluate(subject.nonzero(random))))
        .allMatch(nought::equals);
    assertThat(List.of(f.multiply(zero), zero.multiply(f), zero.quotient(f), zero.derivative()))
        .allMatch(zero::equals);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> f.remainder(zero))
        .withMessage("cannot divide a polynomial of degree 2 by the zero polynomial");
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void evaluatesAtFewerAndMorePointsThanCoefficients(Subject<E> subject) {
    for (int[] shape : new int[][] {{3, 0}, {64, 65}, {65, 65}, {65, 131}, {140, 66}}) {
      Poly<E> f = ofLength(subject, shape[0]);
      List<E> xs = subject.elements(shape[1], random);
      assertEquals(subject.oracle().values(f.coefficients(), xs), f.evaluateAll(xs));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void multipliesOutRoots(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    List<E> roots = new ArrayList<>();
    List<E> expected = List.of(oracle.one());
    for (E root : subject.elements(101, random)) {
      if (roots.size() < 4 || roots.size() == 100) {
        assertEquals(expected, Poly.fromRoots(subject.field(), roots).coefficients());
      }
      roots.add(root);
      expected = oracle.convolve(expected, List.of(oracle.negate(root), oracle.one()));
    }
  }

  private <E> Poly<E> ofLength(Subject<E> subject, int length) {
    List<E> coefficients = new ArrayList<>(subject.elements(length - 1, random));
    coefficients.add(subject.nonzero(random));
    return Poly.of(subject.field(), coefficients);
  }

  @ParameterizedTest
  @CsvSource({
    "0 1/6 1/2 1/3, x^3/3 + x^2/2 + x/6",
    "-1 -1 0 -2/3, -2x^3/3 - x - 1",
    "1/2 1 19, 19x^2 + x + 1/2",
    "-1, -1"
  })
  void printsAsAPersonWrites(String coefficients, String text) {
    List<Rational> parsed = Arrays.stream(coefficients.split(" ")).map(Rational::parse).toList();
    assertThat(Poly.of(Rational.FIELD, parsed)).hasToString(text);
  }

  @Test
  void bracketsTheElementsOfAUsersFieldAndLeavesOutItsZeros() {
    List<Gaussian> f = List.of(new Gaussian(1, 2), new Gaussian(0, 0), new Gaussian(3, 4));
    assertThat(Poly.of(Subject.gaussian(7).field(), f)).hasToString("(3+4i)x^2 + (1+2i)");
  }

  @Test
  void isAnImmutableValueWithReducedCoefficients() {
    List<Long> given = new ArrayList<>(List.of(-1L, 8L, 7L));
    Poly<Long> f = Poly.of(SEVEN, given);
    given.clear();
    assertThat(f.coefficients()).containsExactly(6L, 1L).isUnmodifiable();
    assertThat(f)
        .isEqualTo(Poly.of(Fp.of(7).boxed(), List.of(6L, 1L)))
        .hasSameHashCodeAs(Poly.of(SEVEN, List.of(6L, 1L)))
        .isNotEqualTo(Poly.of(SEVEN, List.of(6L, 2L)))
        .isNotEqualTo(Poly.of(Fp.of(11).boxed(), List.of(6L, 1L)));
    assertThat(f.evaluate(-5L)).isEqualTo(1);
    assertThat(f.field()).isEqualTo(SEVEN);
  }

  @Test
  void refusesBadArguments() {
    Poly<Long> f = Poly.of(SEVEN, List.of(1L));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.multiply(Poly.of(Fp.of(11).boxed(), List.of(1L))))
        .withMessage("expected a polynomial over GF(7), but got one over GF(11)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.coefficient(-1))
        .withMessage("expected a power of 0 or more, but got -1");
  }
}
