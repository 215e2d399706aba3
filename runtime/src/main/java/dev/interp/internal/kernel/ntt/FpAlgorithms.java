package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.LaneEvaluation;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import java.util.Arrays;

/** Picks the algorithm for each bulk operation modulo a word prime, by measured crossovers. */
public final class FpAlgorithms {
  /** Measured level at 150 points with one transform prime, 220 with two, and 190 with four. */
  private static final int TREE_POINTS = 192;

  // The sizes at which evaluating n coefficients at n points by a tree measured level with lanes:
  // for one transform prime, for several, and for a prime too wide for a single lane.
  private static final int OWN_TREE_AGAINST_LANES = 5000;
  private static final int TREE_AGAINST_LANES = 8000;
  private static final int TREE_AGAINST_WIDE_LANES = 2000;

  /** Lanes measured faster from 8 points on, but short rows teach the JIT not to vectorize. */
  private static final int LANE_POINTS = 32;

  /** A parallel range gets at least this many multiplications, some 50 microseconds of work. */
  private static final int PARALLEL_GRAIN = 1 << 19;

  private FpAlgorithms() {}

  /** Returns the product of x - root over canonical roots. */
  public static long[] fromRoots(Modulus modulus, long[] roots) {
    return roots.length < TREE_POINTS
        ? Schoolbook.fromRoots(modulus, roots)
        : ProductTree.fromRoots(modulus, roots);
  }

  /** Takes canonical points, and runs {@code refuse}, which throws, if a node is repeated. */
  public static long[] interpolate(
      Modulus modulus, long[] xs, long[] ys, Execution execution, Runnable refuse) {
    ProductTree.Scaling divide =
        (values, from, to) -> {
          long[] inverses = modulus.inverses(Arrays.copyOfRange(values, from, to));
          // One zero denominator makes the whole batch zero.
          if (from < to && inverses[0] == 0) {
            refuse.run();
          }
          for (int i = from; i < to; i++) {
            values[i] = modulus.multiply(ys[i], inverses[i - from]);
          }
        };
    if (xs.length < TREE_POINTS) {
      long[] scales = Schoolbook.denominators(modulus, xs);
      divide.apply(scales, 0, xs.length);
      return Schoolbook.sumFractions(modulus, xs, scales);
    }
    ProductTree tree = new ProductTree(modulus, xs, execution);
    return tree.evaluateAndSum(Schoolbook.derivative(modulus, tree.product()), divide);
  }

  /** Writes f at each of {@code xs}, which need not be canonical, to {@code out}. */
  public static void evaluateAll(
      Modulus modulus, long[] f, long[] xs, long[] out, Execution execution) {
    boolean lanes = xs.length >= LANE_POINTS;
    int level =
        NttPrime.suits(modulus.value(), 1 << 14)
            ? OWN_TREE_AGAINST_LANES
            : Doubles.supports(modulus.value()) ? TREE_AGAINST_LANES : TREE_AGAINST_WIDE_LANES;
    // Coefficients beyond the tree's size cost only a division, a fifth as much as points do.
    long treeSize = xs.length + Math.max(0, f.length - xs.length) / 5L;
    if ((long) f.length * xs.length > treeSize * level) {
      evaluateByTrees(modulus, f, xs, out, execution);
      return;
    }
    execution.forRanges(
        xs.length,
        Math.max(lanes ? 2048 : 1, PARALLEL_GRAIN / (f.length + 8)),
        (from, to) -> {
          if (lanes) {
            LaneEvaluation.evaluate(modulus, f, xs, out, from, to);
          } else {
            for (int i = from; i < to; i++) {
              out[i] = Schoolbook.evaluate(modulus, f, modulus.reduce(xs[i]));
            }
          }
        });
  }

  /** A tree much larger than the polynomial would only add levels. */
  private static void evaluateByTrees(
      Modulus modulus, long[] f, long[] xs, long[] out, Execution execution) {
    int chunk = Integer.highestOneBit(2 * f.length - 1);
    execution.forEach(
        (xs.length - 1) / chunk + 1,
        i -> {
          int from = i * chunk;
          long[] points = Arrays.copyOfRange(xs, from, from + Math.min(chunk, xs.length - from));
          long[] values =
              new ProductTree(modulus, modulus.reduceAll(points), execution).evaluate(f);
          System.arraycopy(values, 0, out, from, values.length);
        });
  }
}
