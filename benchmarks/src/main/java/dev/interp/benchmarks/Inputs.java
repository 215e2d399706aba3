package dev.interp.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** The seeded inputs that both sides of a row get. */
final class Inputs {
  static final long NTT = 998_244_353;
  static final long BILLION = 1_000_000_007;
  static final long BABY_BEAR = 2_013_265_921;
  static final long MERSENNE = (1L << 61) - 1;
  static final long GOLDILOCKS = 0xFFFF_FFFF_0000_0001L;

  private Inputs() {}

  static long[] nodes(long p, int count) {
    return new Random(1)
        .longs()
        .map(n -> Long.remainderUnsigned(n, p))
        .distinct()
        .limit(count)
        .toArray();
  }

  static long[] values(long p, int count) {
    return new Random(2).longs(count).map(n -> Long.remainderUnsigned(n, p)).toArray();
  }

  static long[] arguments(long p, int count) {
    return new Random(3).longs(count).map(n -> Long.remainderUnsigned(n, p)).toArray();
  }

  static byte[][] shards(int count, int length) {
    byte[][] shards = new byte[count][length];
    Arrays.stream(shards).forEach(new Random(4)::nextBytes);
    return shards;
  }

  /** Returns the declaration of f through arbitrary nodes, with {@link #values} as coefficients. */
  static String poly(long p, int count) {
    long[] xs = nodes(p, count);
    long[] ys = new long[count];
    FpPoly.of(Fp.of(p), values(p, count)).evaluateAll(xs, ys);
    return IntStream.range(0, count)
        .mapToObj(
            i -> "(" + Long.toUnsignedString(xs[i]) + "," + Long.toUnsignedString(ys[i]) + ")")
        .collect(joining(",", "poly f mod " + Long.toUnsignedString(p) + " through <", ">"));
  }
}
