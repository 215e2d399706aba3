package dev.interp.internal.kernel.ntt;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.LaneEvaluation;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import dev.interp.internal.kernel.word.Unsigned;
import org.jspecify.annotations.Nullable;

/** Picks the algorithm for each bulk operation modulo a word prime, by measured crossovers. */
public final class FpAlgorithms {
  /** A tree wins from 150 points with one transform prime, 220 with two, and 190 with four. */
  private static final int TREE_POINTS = 192;

  // From these n on, a tree evaluates n coefficients at n points faster than Horner's rule: in SIMD
  // loops with one transform prime, with several, and with a prime too wide for a double; and in
  // scalar loops.
  private static final int OWN_TREE_AGAINST_LANES = 5000;
  private static final int TREE_AGAINST_LANES = 8000;
  private static final int TREE_AGAINST_WIDE_LANES = 2000;
  private static final int PLAIN_TREE_POINTS = 2000;

  /** A new JVM does about so many products in the time that it takes to compile a transform. */
  private static final int FIRST_TRANSFORM_PRODUCTS = 1 << 21;

  /** Lanes measured faster from 8 points on, but short rows teach the JIT not to vectorize. */
  private static final int LANE_POINTS = 32;

  /** A parallel range gets at least this many multiplications, some 50 microseconds of work. */
  private static final int PARALLEL_GRAIN = 1 << 19;

  /**
   * In a new JVM, the SIMD loops measured 0.1 to 0.4 s slower on their first long call than later.
   */
  private static final WarmUp SIMD = new WarmUp(100);

  private FpAlgorithms() {}

  /** Returns whether {@link PlainWords} should do a piece of work that takes them about so long. */
  static boolean staysPlain(double nanos) {
    return SIMD.staysPlain(nanos);
  }

  /** Returns about how many nanoseconds so many products take there, each with so many terms. */
  static double productNanos(Modulus modulus, double products, int terms) {
    long p = modulus.value();
    int passes = Unsigned.bitLength(terms);
    boolean hasRoots = p >>> 30 == 0 && Long.numberOfTrailingZeros(p - 1) >= passes;
    int primes = hasRoots ? 1 : (2 * Unsigned.bitLength(p) + passes) / 29 + 1;
    return products * terms * primes * (2.0 * passes + 10);
  }

  /** Returns whether so many products for each pair of points are the fastest way at this call. */
  static boolean isQuadratic(int points, double products) {
    double all = products * points * points;
    return points < TREE_POINTS || (all <= FIRST_TRANSFORM_PRODUCTS && staysPlain(2 * all));
  }

  /** Returns the product of x - root over canonical roots. */
  public static long[] fromRoots(Modulus modulus, long[] roots) {
    if (isQuadratic(roots.length, 0.5)) {
      return Schoolbook.fromRoots(modulus, roots);
    }
    return staysPlain(treeNanos(modulus, roots.length) / 2)
        ? new PlainWords(modulus).fromRoots(roots, 0, roots.length)
        : ProductTree.fromRoots(new Workspace(modulus, Execution.SEQUENTIAL), roots);
  }

  /** Returns the polynomial through canonical points, or null if a node is repeated. */
  public static long @Nullable [] interpolate(
      Modulus modulus, long[] xs, long[] ys, Execution execution) {
    if (isQuadratic(xs.length, 2.5)) {
      long[] scales = Schoolbook.denominators(modulus, xs);
      return Schoolbook.divideEach(modulus, ys, scales, 0, xs.length)
          ? Schoolbook.sumFractions(modulus, xs, scales)
          : null;
    }
    if (!staysPlain(treeNanos(modulus, xs.length))) {
      return ProductTree.interpolate(new Workspace(modulus, execution), xs, ys);
    }
    try {
      return new PlainWords(modulus).coefficients(xs, ys);
    } catch (IllegalArgumentException repeatedNode) {
      return null;
    }
  }

  /**
   * The plain tree takes three products on each level, on average of half the last one's passes.
   */
  static double treeNanos(Modulus modulus, int points) {
    return productNanos(modulus, 3 * Unsigned.bitLength(points), points);
  }

  /** Writes f at each of {@code xs}, which need not be canonical, to {@code out}. */
  public static void evaluateAll(
      Modulus modulus, long[] f, long[] xs, long[] out, Execution execution) {
    long pairs = (long) f.length * xs.length;
    // Coefficients beyond the tree's size cost only a division, a fifth as much as points do.
    long treeSize = xs.length + Math.max(0, f.length - xs.length) / 5L;
    // A step of Horner's rule takes about a nanosecond.
    if (staysPlain((double) Math.min(pairs, treeSize * PLAIN_TREE_POINTS))) {
      if (pairs > treeSize * PLAIN_TREE_POINTS) {
        System.arraycopy(new PlainWords(modulus).evaluateAll(f, xs), 0, out, 0, xs.length);
      } else {
        Schoolbook.evaluateAll(modulus, f, xs, out, 0, xs.length);
      }
    } else if (pairs > treeSize * treeAgainstLanes(modulus.value())) {
      ProductTree.evaluate(new Workspace(modulus, execution), f, xs, out);
    } else {
      boolean lanes = xs.length >= LANE_POINTS;
      execution.forRanges(
          xs.length,
          Math.max(lanes ? 2048 : 1, PARALLEL_GRAIN / (f.length + 8)),
          (from, to) -> {
            if (lanes) {
              LaneEvaluation.evaluate(modulus, f, xs, out, from, to);
            } else {
              Schoolbook.evaluateAll(modulus, f, xs, out, from, to);
            }
          });
    }
  }

  static int treeAgainstLanes(long p) {
    if (!Doubles.supports(p)) {
      return TREE_AGAINST_WIDE_LANES;
    }
    return NttPrime.suits(p, 1 << 14) ? OWN_TREE_AGAINST_LANES : TREE_AGAINST_LANES;
  }
}
