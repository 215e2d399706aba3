package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import dev.interp.testing.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometricTest {
  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void agreesWithTheOracleForEveryKindOfStartAndRatio(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    Random random = new Random(1);
    List<E> choices =
        List.of(oracle.zero(), oracle.one(), oracle.negate(oracle.one()), subject.nonzero(random));
    for (int n : new int[] {0, 1, 2, 3, 30}) {
      List<E> f = subject.elements(n, random);
      Poly<E> poly = Poly.of(subject.field(), f);
      for (E a : choices) {
        for (E r : choices) {
          List<E> points = Stream.iterate(a, x -> oracle.multiply(x, r)).limit(n + 3).toList();
          List<E> values = oracle.values(f, points);
          assertThat(Geometric.evaluate(poly, a, r, n + 3)).isEqualTo(values);
          assertThat(Geometric.evaluate(poly, a, r, 0)).isEmpty();
          if (points.stream().limit(n).distinct().count() == n) {
            assertThat(Geometric.interpolate(subject.field(), a, r, values.subList(0, n)))
                .isEqualTo(poly);
          } else {
            assertThatIllegalArgumentException()
                .isThrownBy(
                    () -> Geometric.interpolate(subject.field(), a, r, values.subList(0, n)))
                .withMessageContaining("are not distinct");
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1009, Primes.NTT, Primes.BILLION, Primes.GOLDILOCKS})
  void transformsLongInputs(long p) {
    Fp field = Fp.of(p);
    Oracle<Long> oracle = Oracle.modulo(p);
    // 11 generates the units modulo 1009, so there the nodes close their circle.
    FpPoly f = FpPoly.of(field, Primes.residues(p, 1008, new Random(2)));
    List<Long> coefficients = Arrays.stream(f.coefficients()).boxed().toList();
    long[] values = Geometric.evaluate(f, -5, 11, 1008);
    for (int i = 0; i < values.length; i += 53) {
      assertThat(values[i])
          .isEqualTo(oracle.horner(coefficients, oracle.multiply(-5L, oracle.power(11L, i))));
    }
    assertThat(Geometric.interpolate(field, -5, 11, values)).isEqualTo(f);
  }

  @ParameterizedTest
  @ValueSource(ints = {511, 512, 513, 1024, 1600})
  void continuesTheChirpPastItsFirstBlocks(int n) {
    Fp field = Fp.of(Primes.NTT);
    Oracle<Long> oracle = Oracle.modulo(Primes.NTT);
    long[] f = Primes.residues(Primes.NTT, n, new Random(n));
    long[] values = Geometric.evaluate(FpPoly.of(field, f), 1, 3, n);
    for (int i = n - 1; i >= 0; i -= 101) {
      assertThat(values[i]).isEqualTo(oracle.horner(Words.boxed(f), oracle.power(3L, i)));
    }
    assertThat(Geometric.interpolate(field, 1, 3, values)).isEqualTo(FpPoly.of(field, f));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 16, 63, 504})
  void goesRoundACircleOfAnyOrderButInterpolatesOnlyOnce(int order) {
    Fp field = Fp.of(1009);
    Oracle<Long> oracle = Oracle.modulo(1009);
    long r = oracle.power(11L, 1008 / order);
    long[] f = Primes.residues(1009, 1100, new Random(3));
    List<Long> circle = Stream.iterate(5L, x -> oracle.multiply(x, r)).limit(order).toList();
    List<Long> expected = oracle.values(Words.boxed(f), circle);
    long[] values = Geometric.evaluate(FpPoly.of(field, f), 5, r, 1200);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i]).isEqualTo(expected.get(i % order));
    }
    FpPoly rest = Geometric.interpolate(field, 5, r, Arrays.copyOf(values, order));
    assertThat(rest.degree()).isLessThan(order);
    assertThat(oracle.values(Words.boxed(rest.coefficients()), circle)).isEqualTo(expected);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometric.interpolate(field, 5, r, Arrays.copyOf(values, order + 1)))
        .withMessageEndingWith("they repeat after " + order);
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void interpolatesOnEnoughNodesForTheConvolutions(Subject<E> subject) {
    Random random = new Random(4);
    int n = Math.min(subject.order() - 1, subject.field().equals(Rational.FIELD) ? 20 : 200);
    E a = subject.nonzero(random);
    List<E> points = List.of();
    E r = a;
    while (points.size() < n) {
      E ratio = subject.nonzero(random);
      points =
          Stream.iterate(a, x -> subject.oracle().multiply(x, ratio)).limit(n).distinct().toList();
      r = ratio;
    }
    Poly<E> f = Poly.of(subject.field(), subject.elements(n, random));
    assertThat(Geometric.interpolate(subject.field(), a, r, f.evaluateAll(points))).isEqualTo(f);
  }

  @Test
  void saysWhenTheNodesRepeat() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometric.interpolate(Fp.of(7), 1, 2, new long[4]))
        .withMessage(
            "4 nodes with start 1 and ratio 2 are not distinct in GF(7): they repeat after 3");
  }
}
