package dev.interp.method;

import static dev.interp.testing.Words.boxed;
import static dev.interp.testing.Words.unboxed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import dev.interp.testing.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finite differences and consecutive nodes, up to as many as the characteristic allows. */
class EvenNodesTest {
  private static final int[] SIZES = {1, 2, 3, 8};
  private final Random random = new Random(17);

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void differencesRevealThePolynomial(Subject<E> subject) {
    Field<E> field = subject.field();
    Oracle<E> oracle = subject.oracle();
    for (int size : SIZES) {
      int n = Math.min(size, subject.characteristic());
      E step = subject.nonzero(random);
      List<E> xs = oracle.progression(subject.element(random), step, n);
      assertEquals(oracle.weights(xs), Weights.ofProgression(field, step, n));
      for (int terms : new int[] {0, n / 2, n}) {
        List<E> f = oracle.trim(subject.elements(terms, random));
        List<E> ys = oracle.values(f, xs);
        assertEquals(f.size() - 1, FiniteDifferences.degree(field, ys));
        assertEquals(f, FiniteDifferences.interpolate(field, xs.get(0), step, ys).coefficients());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void primitiveDifferencesRevealThePolynomial(long p) {
    Fp field = Fp.of(p);
    Subject<Long> subject = Subject.word(p);
    Oracle<Long> oracle = subject.oracle();
    for (int size : SIZES) {
      int n = Math.min(size, subject.order());
      long start = random.nextLong();
      long step = p < 0 ? -1 : subject.nonzero(random) - p;
      for (int terms : new int[] {0, n / 2, n}) {
        List<Long> f = oracle.trim(subject.elements(terms, random));
        long[] ys = unreduced(p, oracle.values(f, oracle.progression(start, step, n)));
        assertEquals(f.size() - 1, FiniteDifferences.degree(field, ys));
        assertEquals(
            f, boxed(FiniteDifferences.interpolate(field, start, step, ys).coefficients()));
        assertEquals(
            FiniteDifferences.table(field.boxed(), boxed(ys)),
            Arrays.stream(FiniteDifferences.table(field, ys)).map(Words::boxed).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void consecutiveValuesGiveAnyOther(Subject<E> subject) {
    Field<E> field = subject.field();
    Oracle<E> oracle = subject.oracle();
    for (int size : SIZES) {
      List<E> f = subject.elements(Math.min(size, subject.characteristic()), random);
      E start = subject.element(random);
      List<E> ys = oracle.values(f, oracle.progression(start, oracle.one(), f.size()));
      List<E> around =
          oracle.progression(oracle.subtract(start, oracle.one()), oracle.one(), f.size() + 2);
      for (E x : around) {
        assertEquals(oracle.horner(f, x), Consecutive.evaluate(field, start, ys, x));
      }
      E x = subject.element(random);
      assertEquals(oracle.horner(f, x), Consecutive.evaluate(field, start, ys, x));
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void primitiveConsecutiveValuesGiveAnyOther(long p) {
    Subject<Long> subject = Subject.word(p);
    Oracle<Long> oracle = subject.oracle();
    for (int size : SIZES) {
      List<Long> f = subject.elements(Math.min(size, subject.order()), random);
      for (long start : new long[] {0, -1, p - 2, Long.MAX_VALUE}) {
        long[] ys = unreduced(p, oracle.values(f, oracle.progression(start, 1L, f.size())));
        for (long x : Primes.extremes(p)) {
          assertEquals(oracle.horner(f, x), Consecutive.evaluate(Fp.of(p), start, ys, x));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void shiftsBeforeAcrossAndPastTheNodes(Subject<E> subject) {
    checkShifts(
        subject, (ys, offset, count) -> Consecutive.shift(subject.field(), ys, offset, count));
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void shiftsPrimitiveValues(long p) {
    checkShifts(
        Subject.word(p),
        (ys, offset, count) -> boxed(Consecutive.shift(Fp.of(p), unreduced(p, ys), offset, count)));
  }

  private interface Shift<E> {
    List<E> apply(List<E> values, E offset, int count);
  }

  private <E> void checkShifts(Subject<E> subject, Shift<E> shift) {
    Oracle<E> oracle = subject.oracle();
    for (int[] shape : new int[][] {{1, 3}, {4, 0}, {4, 1}, {5, 20}, {50, 60}}) {
      List<E> f = subject.elements(Math.min(shape[0], subject.characteristic()), random);
      List<E> ys = oracle.values(f, oracle.progression(oracle.zero(), oracle.one(), f.size()));
      for (long start : new long[] {-3, 0, f.size() - 1L, f.size(), 1L << 40}) {
        E offset = start == 1L << 40 ? subject.element(random) : oracle.fromInteger(start);
        assertEquals(
            oracle.values(f, oracle.progression(offset, oracle.one(), shape[1])),
            shift.apply(ys, offset, shape[1]));
      }
    }
  }

  private static long[] unreduced(long p, List<Long> residues) {
    return Arrays.stream(unboxed(residues)).map(y -> p > 0 ? y - p : y).toArray();
  }
}
