package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.InconsistentValuesException;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Decoder;
import dev.interp.internal.backend.Algebras;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorCorrectionTest {
  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void mendsEveryCountOfErrorsUpToTheBound(Subject<E> subject) {
    Random random = new Random(1);
    List<E> xs = subject.nodes(11, random);
    for (int degree = 0; degree < xs.size(); degree += 3) {
      List<E> right = subject.oracle().values(subject.elements(degree + 1, random), xs);
      for (int errors = 0; 2 * errors < xs.size() - degree; errors++) {
        int[] planted = random.ints(0, xs.size()).distinct().limit(errors).sorted().toArray();
        List<E> ys = new ArrayList<>(right);
        for (int i : planted) {
          ys.set(i, subject.oracle().add(ys.get(i), subject.nonzero(random)));
        }
        assertThat(ErrorCorrection.correct(subject.field(), xs, ys, degree, ys)).isEqualTo(planted);
        assertThat(ys).isEqualTo(right);
      }
    }
  }

  /** The answer exists exactly where a search through all lines finds one. */
  @Test
  void refusesExactlyTheWordsThatAreFarFromEveryCodeword() {
    long[] xs = {0, 1, 2, 3, 4};
    for (int word = 0; word < 3125; word++) {
      long[] ys = {word % 5, word / 5 % 5, word / 25 % 5, word / 125 % 5, word / 625};
      List<long[]> near =
          IntStream.range(0, 25)
              .mapToObj(line -> LongStream.of(xs).map(x -> (line / 5 * x + line) % 5).toArray())
              .filter(line -> IntStream.range(0, 5).filter(i -> line[i] != ys[i]).count() <= 1)
              .toList();
      long[] out = {9, 9, 9, 9, 9};
      if (near.isEmpty()) {
        assertThatThrownBy(() -> ErrorCorrection.correct(Fp.of(5), xs, ys, 1, out))
            .isInstanceOf(InconsistentValuesException.class)
            .hasMessage(
                "too many wrong values: no polynomial of degree 1 or less passes through 4 of the 5");
        assertThat(out).containsOnly(9);
      } else {
        ErrorCorrection.correct(Fp.of(5), xs, ys, 1, out);
        assertThat(out).isEqualTo(near.get(0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 129, 700})
  void mendsALongWord(int errors) {
    Random random = new Random(errors);
    long[] xs = Primes.nodes(Primes.NTT, 1500, random);
    long[] right = LongStream.of(xs).map(x -> (x * x + 5) % Primes.NTT).toArray();
    long[] ys = right.clone();
    int[] planted = random.ints(0, xs.length).distinct().limit(errors).sorted().toArray();
    IntStream.of(planted).forEach(i -> ys[i] += 1 + random.nextInt(1000));
    assertThat(ErrorCorrection.correct(Fp.of(Primes.NTT), xs, ys, 99, ys)).isEqualTo(planted);
    assertThat(ys).isEqualTo(right);
  }

  /** 300 spare values take the syndromes in blocks, and 6,000 take them from the interpolant. */
  @ParameterizedTest
  @CsvSource({"300, 0", "300, 150", "300, 151", "6000, 0", "6000, 1", "6000, 3000", "6000, 3001"})
  void mendsExactlyUpToTheBoundByEitherWay(int surplus, int errors) {
    Fp field = Fp.of(Primes.NTT);
    int m = 6500;
    assertThat(Decoder.usesWeights(Algebras.of(field.boxed()), m, m - surplus))
        .isEqualTo(surplus == 300);
    Random random = new Random(errors);
    long[] xs = Primes.nodes(Primes.NTT, m, random);
    long[] right = LongStream.of(xs).map(x -> field.power(x + 1, m - surplus - 1)).toArray();
    long[] ys = right.clone();
    int[] planted = random.ints(0, m).distinct().limit(errors).sorted().toArray();
    IntStream.of(planted).forEach(i -> ys[i] += 1 + random.nextInt(1000));
    if (2 * errors > surplus) {
      assertThatThrownBy(() -> ErrorCorrection.correct(field, xs, ys, m - surplus - 1, ys))
          .isInstanceOf(InconsistentValuesException.class);
    } else {
      assertThat(ErrorCorrection.correct(field, xs, ys, m - surplus - 1, ys)).isEqualTo(planted);
      assertThat(ys).isEqualTo(right);
    }
  }

  /** The error locator then has the root zero, which its reverse does not show. */
  @ParameterizedTest
  @ValueSource(ints = {200, 6500})
  void mendsTheValueAtTheNodeZero(int m) {
    long[] xs = LongStream.range(0, m).toArray();
    long[] ys = xs.clone();
    ys[0] = ys[9] = 77;
    assertThat(ErrorCorrection.correct(Fp.of(Primes.NTT), xs, ys, 99, ys)).containsExactly(0, 9);
    assertThat(ys).isEqualTo(xs);
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void mendsManyErrorsInEveryField(Subject<E> subject) {
    Random random = new Random(2);
    List<E> xs = subject.nodes(40, random);
    int terms = (xs.size() + 3) / 4;
    List<E> right = subject.oracle().values(subject.elements(terms, random), xs);
    int[] planted =
        random.ints(0, xs.size()).distinct().limit((xs.size() - terms) / 2).sorted().toArray();
    List<E> ys = new ArrayList<>(right);
    IntStream.of(planted)
        .forEach(i -> ys.set(i, subject.oracle().add(ys.get(i), subject.nonzero(random))));
    assertThat(ErrorCorrection.correct(subject.field(), xs, ys, terms - 1, ys)).isEqualTo(planted);
    assertThat(ys).isEqualTo(right);
  }

  @Test
  void findsAnErrorOverQThatTheFirstPrimeHides() {
    List<Rational> xs = LongStream.range(0, 5).mapToObj(Rational::of).toList();
    List<Rational> ys = new ArrayList<>(xs);
    ys.set(2, Rational.of((1L << 61) + 1));
    assertThat(ErrorCorrection.correct(Rational.FIELD, xs, ys, 1, ys)).containsExactly(2);
    assertThat(ys).isEqualTo(xs);
  }

  @Test
  void refusesBadArgumentsWithoutNamingAnElement() {
    Fp field = Fp.of(101);
    long[] two = {1, 2};
    refuses(
        "repeated node: xs[1] repeats xs[0]",
        () -> ErrorCorrection.correct(field, new long[] {7, 108}, two, 0, two));
    refuses(
        "too few nodes: expected at least 3 in xs, but got 2",
        () -> ErrorCorrection.correct(field, two, two, 2, two));
    refuses(
        "expected a degree of 0 or more, but got -1",
        () -> ErrorCorrection.correct(field, two, two, -1, two));
    refuses(
        "expected 2 elements in out, but got 1",
        () -> ErrorCorrection.correct(field, two, two, 0, new long[1]));
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException()
        .isThrownBy(call)
        .isNotInstanceOf(InconsistentValuesException.class)
        .withMessage(message);
  }
}
