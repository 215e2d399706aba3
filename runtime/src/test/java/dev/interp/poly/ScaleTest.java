package dev.interp.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.interp.field.Rational;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The generic path at sizes where a quadratic algorithm would not do. */
@Tag("long")
class ScaleTest {
  private final Random random = new Random(11);

  static Stream<Arguments> sizes() {
    return Stream.of(
        arguments(Subject.large(Primes.below(255)), 8192),
        arguments(Subject.binary(16), 8192),
        arguments(Subject.word(Primes.NTT), 1 << 17),
        arguments(Subject.gaussian(1019), 700));
  }

  @ParameterizedTest
  @MethodSource("sizes")
  <E> void interpolatesOnArbitraryNodes(Subject<E> subject, int n) {
    check(subject, subject.nodes(n, random), subject.elements(n, random));
  }

  @Test
  void interpolates512PointsOverQ() {
    List<Rational> xs =
        random.longs(-400, 400).distinct().limit(512).mapToObj(Rational::of).toList();
    check(Subject.rationals(), xs, Subject.rationals().elements(xs.size(), random));
  }

  private <E> void check(Subject<E> subject, List<E> xs, List<E> ys) {
    Oracle<E> oracle = subject.oracle();
    Poly<E> f = Poly.interpolate(subject.field(), xs, ys);
    List<E> weights = Weights.of(subject.field(), xs);
    assertEquals(ys, f.evaluateAll(xs));
    int i = random.nextInt(xs.size());
    assertEquals(oracle.inverse(oracle.gaps(xs, xs.get(i))), weights.get(i));
    E x = subject.element(random);
    assertEquals(
        oracle.horner(f.coefficients(), x), Lagrange.evaluate(subject.field(), xs, weights, ys, x));
  }
}
