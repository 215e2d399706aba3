package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BABY_BEAR;
import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Task;
import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** Interp's side of the work modulo word primes, which several tables have. */
final class Words {
  private static final Map<Long, String> NAMES =
      Map.of(
          BILLION, "10^9+7", MERSENNE, "2^61-1", BABY_BEAR, "BabyBear", GOLDILOCKS, "Goldilocks");

  private Words() {}

  static String modulo(long p) {
    return ", mod " + NAMES.getOrDefault(p, Long.toString(p));
  }

  /** Returns what FLINT's program reads: p, and two vectors after their lengths. */
  static byte[] problem(long p, long[] a, long[] b) {
    LongStream vectors = LongStream.concat(Arrays.stream(a), Arrays.stream(b));
    return Results.bytes(
        LongStream.concat(LongStream.of(p, a.length, b.length), vectors).toArray());
  }

  static Task evaluate(long p, int points) {
    return Task.each(p, Inputs.CALLS, ofPoly(p, points, "evaluate", LongUnaryOperator.class));
  }

  static Task evaluateAll(String member, long p, int points, int arguments) {
    Kernels.Batch batch = ofPoly(p, points, member, Kernels.Batch.class);
    long[] xs = Inputs.arguments(p, arguments);
    long[] out = new long[arguments];
    return () -> {
      batch.apply(xs, out);
      return out;
    };
  }

  static Task interpolate(int nodes) {
    Kernels.WordInterpolation kernel =
        ofPoly(NTT, nodes, "interpolate", Kernels.WordInterpolation.class);
    long[] values = Inputs.values(NTT, nodes);
    return Task.each(NTT, Inputs.CALLS, x -> kernel.apply(values, x));
  }

  static Task coefficients(long p, long[] xs, boolean parallel) {
    Fp field = Fp.of(p);
    long[] ys = Inputs.values(p, xs.length);
    return Task.converted(
        () ->
            parallel
                ? FpPoly.interpolateParallel(field, xs, ys)
                : FpPoly.interpolate(field, xs, ys),
        FpPoly::coefficients);
  }

  static Task coefficients(long p, int points) {
    return coefficients(p, Inputs.nodes(p, points), false);
  }

  static Task multipoint(long p, long[] xs) {
    FpPoly f = FpPoly.of(Fp.of(p), Inputs.values(p, xs.length));
    long[] out = new long[xs.length];
    return () -> {
      f.evaluateAll(xs, out);
      return out;
    };
  }

  static Task multiply(long p, int terms) {
    FpPoly f = FpPoly.of(Fp.of(p), Inputs.values(p, terms));
    FpPoly g = FpPoly.of(Fp.of(p), Inputs.arguments(p, terms));
    return Task.converted(() -> f.multiply(g), FpPoly::coefficients);
  }

  private static <T> T ofPoly(long p, int points, String member, Class<T> shape) {
    return Kernels.member(p + "-" + points, () -> Inputs.poly(p, points), member, shape);
  }
}
