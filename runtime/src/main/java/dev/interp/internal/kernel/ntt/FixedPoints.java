package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import org.jspecify.annotations.Nullable;

/**
 * Evaluation and sums of fractions on many fixed points modulo a word prime, by a {@link
 * ProductTree} that is built once, when {@link PlainWords} stop serving. Threads may share it.
 */
public final class FixedPoints {
  private final Modulus modulus;
  private final long[] xs;
  private volatile @Nullable ProductTree tree;

  /** Keeps a non-empty array of canonical points, which must not change. */
  public FixedPoints(Modulus modulus, long[] xs) {
    this.modulus = modulus;
    this.xs = xs;
  }

  /** Returns f at each point. */
  public long[] evaluate(long[] f) {
    // A ready tree takes half the time, but one much larger than the polynomial has idle levels.
    boolean suits =
        f.length > Math.max(xs.length / 4, FpAlgorithms.treeAgainstLanes(modulus.value()) / 2);
    ProductTree ready = suits ? tree() : null;
    if (ready != null) {
      return ready.evaluate(f);
    }
    long[] values = new long[xs.length];
    FpAlgorithms.evaluateAll(modulus, f, xs, values, Execution.SEQUENTIAL);
    return values;
  }

  /** Returns the numerator of the sum of the fractions {@code scales[i] / (x - x_i)}. */
  public long[] numerator(long[] scales) {
    if (tree == null && FpAlgorithms.isQuadratic(xs.length, 1.5)) {
      return Schoolbook.sumFractions(modulus, xs, scales);
    }
    ProductTree ready = tree();
    return ready != null
        ? ready.numerator(scales)
        : new PlainWords(modulus).sumFractions(xs, scales)[0];
  }

  /** Threads that race build equal trees. */
  private @Nullable ProductTree tree() {
    if (tree == null && !FpAlgorithms.staysPlain(FpAlgorithms.treeNanos(modulus, xs.length))) {
      tree = new ProductTree(new Workspace(modulus, Execution.SEQUENTIAL), xs);
    }
    return tree;
  }
}
