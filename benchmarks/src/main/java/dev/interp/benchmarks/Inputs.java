package dev.interp.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The seeded inputs that all sides of a row get. */
public final class Inputs {
  public static final long NTT = 998_244_353;
  public static final long BILLION = 1_000_000_007;
  public static final long BABY_BEAR = 2_013_265_921;
  public static final long MERSENNE = (1L << 61) - 1;
  public static final long GOLDILOCKS = 0xFFFF_FFFF_0000_0001L;

  public static final BigInteger ED25519 =
      BigInteger.TWO.pow(252).add(new BigInteger("27742317777372353535851937790883648493"));

  /** The calls in one run of a function of one argument, which dwarf the cost of the harness. */
  public static final int CALLS = 256;

  private Inputs() {}

  public static long[] nodes(long p, int count) {
    return new Random(1)
        .longs()
        .map(n -> Long.remainderUnsigned(n, p))
        .distinct()
        .limit(count)
        .toArray();
  }

  public static long[] values(long p, int count) {
    return new Random(2).longs(count).map(n -> Long.remainderUnsigned(n, p)).toArray();
  }

  public static long[] arguments(long p, int count) {
    return new Random(3).longs(count).map(n -> Long.remainderUnsigned(n, p)).toArray();
  }

  public static byte[][] shards(int count, int length) {
    byte[][] shards = new byte[count][length];
    Arrays.stream(shards).forEach(new Random(4)::nextBytes);
    return shards;
  }

  /** Returns integers of that many bits, which are distinct all but certainly. */
  public static BigInteger[] integers(int bits, int count, long seed) {
    Random random = new Random(seed);
    BigInteger[] integers = new BigInteger[count];
    Arrays.setAll(integers, i -> new BigInteger(bits, random));
    return integers;
  }

  /** Returns the words of each integer in turn, the lowest first. */
  public static long[] words(int wordsEach, List<BigInteger> integers) {
    long[] words = new long[wordsEach * integers.size()];
    Arrays.setAll(
        words, i -> integers.get(i / wordsEach).shiftRight(i % wordsEach * Long.SIZE).longValue());
    return words;
  }

  /** Returns the declaration of f through arbitrary nodes, with {@link #values} as coefficients. */
  public static String poly(long p, int count) {
    long[] xs = nodes(p, count);
    long[] ys = new long[count];
    FpPoly.of(Fp.of(p), values(p, count)).evaluateAll(xs, ys);
    return IntStream.range(0, count)
        .mapToObj(
            i -> "(" + Long.toUnsignedString(xs[i]) + "," + Long.toUnsignedString(ys[i]) + ")")
        .collect(joining(",", "poly f mod " + Long.toUnsignedString(p) + " through <", ">"));
  }

  /** Returns 41 of the numbers from 1 to 60, in no order. */
  public static BigInteger[] signers() {
    List<BigInteger> ids =
        new ArrayList<>(LongStream.rangeClosed(1, 60).mapToObj(BigInteger::valueOf).toList());
    Collections.shuffle(ids, new Random(8));
    return ids.subList(0, 41).toArray(BigInteger[]::new);
  }

  /** Returns a count as a row's name shows it. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
