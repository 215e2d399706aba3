package dev.interp.testing;

import dev.interp.internal.WarmUp;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The primes below 2^64 at which arithmetic changes its course, and numbers to try there. */
public final class Primes {
  public static final String BOUNDARY = "dev.interp.testing.Primes#boundary";
  public static final String TRANSFORM = "dev.interp.testing.Primes#transform";

  public static final long NTT = 998_244_353;
  public static final long BILLION = 1_000_000_007;
  public static final long GOLDILOCKS = 0xFFFF_FFFF_0000_0001L;
  public static final long LAST = -59;

  private static final Map<Integer, BigInteger> BELOW = new ConcurrentHashMap<>();
  private static final Map<Integer, BigInteger> ABOVE = new ConcurrentHashMap<>();

  static {
    // Short tests would otherwise never leave the plain loops. WarmUpTest runs those.
    WarmUp.force(WarmUp.Path.TUNED);
  }

  private Primes() {}

  /** The least primes, both neighbours of each word boundary, and the well-known ones. */
  public static LongStream boundary() {
    LongStream neighbours =
        IntStream.of(15, 16, 30, 31, 32, 33, 49, 50, 53, 62, 63)
            .boxed()
            .flatMap(bits -> Stream.of(below(bits), above(bits)))
            .mapToLong(BigInteger::longValue);
    return LongStream.concat(
        LongStream.of(2, 3, 5, 7, NTT, BILLION, (1L << 61) - 1, GOLDILOCKS, LAST), neighbours);
  }

  /** Primes with no, few and many roots of unity, of each size that doubles treat differently. */
  public static LongStream transform() {
    return LongStream.of(
        2,
        3,
        257,
        7681,
        65537,
        NTT,
        BILLION,
        2_013_265_921,
        (15L << 44) + 1,
        below(49).longValue(),
        0x1_FFFF_C000_0001L,
        above(49).longValue(),
        below(63).longValue(),
        GOLDILOCKS,
        LAST);
  }

  public static BigInteger below(int bits) {
    return BELOW.computeIfAbsent(bits, k -> nearest(k, -1));
  }

  public static BigInteger above(int bits) {
    return ABOVE.computeIfAbsent(bits, k -> nearest(k, 1));
  }

  private static BigInteger nearest(int bits, int direction) {
    BigInteger n = BigInteger.ONE.shiftLeft(bits);
    while (!n.isProbablePrime(40)) {
      n = n.add(BigInteger.valueOf(direction));
    }
    return n;
  }

  public static BigInteger unsigned(long word) {
    BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
    return word < 0 ? low.setBit(63) : low;
  }

  /** The number that a long stands for: signed where p is below 2^63 and unsigned above. */
  public static BigInteger lift(long p, long word) {
    return p < 0 ? unsigned(word) : BigInteger.valueOf(word);
  }

  /** Longs next to 0, p/2, p, -p and the word boundaries; most are not canonical. */
  public static long[] extremes(long p) {
    return LongStream.of(0, p >>> 1, p, -p, 2 * p, 1L << 31, 1L << 32, 1L << 62, Long.MIN_VALUE)
        .flatMap(n -> LongStream.of(n - 1, n, n + 1))
        .distinct()
        .toArray();
  }

  public static long[] residues(long p, int count, Random random) {
    return random.longs(count).map(n -> Long.remainderUnsigned(n, p)).toArray();
  }

  /** Distinct residues in random order: {@code count} of them, or all if there are fewer. */
  public static long[] nodes(long p, int count, Random random) {
    return random
        .longs()
        .map(n -> Long.remainderUnsigned(n, p))
        .distinct()
        .limit(p > 0 ? Math.min(p, count) : count)
        .toArray();
  }
}
