package dev.interp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import dev.interp.support.Approximation;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shared objects give right answers to many threads, from the first call on. */
@Tag("long")
class ThreadsTest {
  private static final int THREADS = 8;
  private final Random random = new Random(22);

  @ParameterizedTest
  @ValueSource(longs = {Primes.NTT, Primes.BILLION, Primes.LAST})
  void shareAPrimitivePolynomial(long p) throws Exception {
    FpPoly f = FpPoly.of(Fp.of(p), Primes.residues(p, 4500, random));
    long[] xs = Primes.nodes(p, 4500, random);
    together(
        f,
        () -> {
          long[] ys = new long[xs.length];
          f.evaluateAllParallel(xs, ys);
          return FpPoly.interpolateParallel(f.field(), xs, ys);
        });
  }

  @Test
  void splitOneInterpolationInAPoolOfTheCallersOwn() {
    int n = 70_000;
    FpPoly f = FpPoly.of(Fp.of(Primes.NTT), Primes.residues(Primes.NTT, n, random));
    long[] xs = Primes.nodes(Primes.NTT, n, random);
    long[] ys = new long[n];
    ForkJoinPool pool = new ForkJoinPool(THREADS);
    try {
      pool.submit(() -> f.evaluateAllParallel(xs, ys)).join();
      assertEquals(f, pool.submit(() -> FpPoly.interpolateParallel(f.field(), xs, ys)).join());
    } finally {
      pool.shutdownNow();
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void shareAGenericPolynomial(Subject<E> subject) throws Exception {
    List<E> xs = subject.nodes(100, random);
    Poly<E> f = Poly.of(subject.field(), subject.elements(xs.size(), random));
    together(f, () -> Poly.interpolate(f.field(), xs, f.evaluateAll(xs)));
  }

  @Test
  void shareAnApproximation() throws Exception {
    Approximation f = Approximation.of(new Rational[] {Rational.ONE, Rational.of(-1, 3)});
    together(
        List.of(Double.NEGATIVE_INFINITY, 0.0, 0.5),
        () -> List.of(f.at(Double.POSITIVE_INFINITY), f.at(3), f.at(1.5)));
  }

  private static <T> void together(T expected, Callable<T> work) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<T> racer =
        () -> {
          start.await();
          return work.call();
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<T> result : pool.invokeAll(Collections.nCopies(THREADS, racer))) {
        assertEquals(expected, result.get());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
