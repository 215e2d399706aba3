package dev.interp.processor.emit;

import static dev.interp.processor.emit.DifferentialTest.BLS;
import static dev.interp.processor.emit.DifferentialTest.NTT;

import dev.interp.field.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConcurrentUseTest {
  private static final int THREADS = 8;

  static Stream<Sample> samples() {
    Random random = new Random(5);
    Stream<Sample> polys =
        Stream.of(NTT, BLS, new Textbook.Binary(8, 0x11D), new Textbook.Fractions())
            .map(
                f ->
                    new Sample.Points(f, f.distinct(12, random), Sample.polynomial(f, 11, random)));
    Stream<Sample> bases =
        Stream.of(NTT, BLS)
            .map(
                field -> {
                  List<Rational> nodes = DifferentialTest.coset(field, 32, true, random);
                  return new Sample.Basis(
                      field, nodes, DifferentialTest.coset(field, 64, false, random));
                });
    return Stream.concat(polys, bases);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  void threadsThatAllMakeTheFirstCallAgreeWithTheOracle(Sample sample) throws Exception {
    Generated untouched = Generated.one(sample.text("s"));
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Integer> use =
        () -> {
          int arrival = start.await();
          sample.verify(untouched, new Random(arrival));
          return arrival;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Integer> verified : pool.invokeAll(Collections.nCopies(THREADS, use))) {
        verified.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
