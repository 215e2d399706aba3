package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.ntt.Convolution.Spectrum;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Execution.RangeTask;
import dev.interp.internal.kernel.word.Modulus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tree of products of x - x_i, for evaluation and interpolation in O(n log^2 n).
 *
 * <p>Going down, a node with product M of degree d holds the first d digits of the fraction f/M, as
 * the polynomial f x^d div M mod x^d. A child's digits are the middle of that polynomial times the
 * other child's product, and a leaf's digit is f(x_i): Bernstein's scaled remainder tree, with one
 * division in all. Going up, the fractions c_i/(x - x_i) are added in pairs.
 *
 * <p>A monic product of degree d is stored without its leading one, so each level of the tree fills
 * one array of n places and every step works in place. In a small subtree all nodes of a level are
 * interleaved into one batch, so that even the shortest products run in long vector loops.
 */
final class ProductTree {
  /** The largest subtree that is batched: its matrices still fit a 1 MiB second-level cache. */
  private static final int BATCH_SIZE = 1 << 15;

  /** How many doubles of transformed products may wait for the visit: 32 MB. */
  private static final int KEPT_ENTRIES = 1 << 22;

  private final Workspace workspace;
  private final Modulus modulus;
  private final Execution execution;
  private final int points;
  private final int size;
  private final int keptEntries;

  /** Level k has the products of degree up to 2^k. The collector need not copy arrays this long. */
  private final long[][] levels;

  private final Node root;
  private final long[] product;

  /** Builds the tree over a non-empty array of canonical points, for one evaluation. */
  ProductTree(Modulus modulus, long[] xs, Execution execution) {
    this(modulus, xs, execution, KEPT_ENTRIES);
  }

  private ProductTree(Modulus modulus, long[] xs, Execution execution, int keptEntries) {
    this.keptEntries = keptEntries;
    this.modulus = modulus;
    this.execution = execution;
    workspace = new Workspace(modulus, execution);
    points = xs.length;
    // Extra points at zero round the size up, by an eighth at most, to a few large powers of two.
    int granule = Math.max(Transform.MIN_SIZE, Integer.highestOneBit(points) / 8);
    size = (points + granule - 1) / granule * granule;
    levels = new long[Integer.SIZE - Integer.numberOfLeadingZeros(size - 1)][];
    workspace.within(size).forEach(levels.length, k -> levels[k] = new long[size]);
    long[] level = new long[size + 1];
    for (int i = 0; i < points; i++) {
      level[i] = modulus.subtract(0, xs[i]);
    }
    root = subtree(level, 0, size);
    level[size] = 1;
    product = level;
  }

  /** Returns the product of x - root over a non-empty array of canonical roots. */
  static long[] fromRoots(Modulus modulus, long[] roots) {
    return new ProductTree(modulus, roots, Execution.SEQUENTIAL, 0).product();
  }

  /** Returns the product of all x - x_i. */
  long[] product() {
    return Arrays.copyOfRange(product, size - points, size + 1);
  }

  /** Returns a non-empty f at each point. */
  long[] evaluate(long[] f) {
    long[] data = digits(f);
    root.visit(data, (from, to) -> {}, false);
    return Arrays.copyOf(data, points);
  }

  /** Turns values into the c_i of {@link #evaluateAndSum}, in place, for a range of the points. */
  @FunctionalInterface
  interface Scaling {
    /** Replaces {@code values[i]} for i from {@code from} up to {@code to}. */
    void apply(long[] values, int from, int to);
  }

  /**
   * Evaluates f, turns its values into c_i, and returns the numerator of the sum of c_i/(x - x_i).
   * Doing both in one visit lets them share the transforms of the products.
   */
  long[] evaluateAndSum(long[] f, Scaling scaling) {
    long[] data = digits(f);
    root.visit(
        data,
        (from, to) -> {
          int end = Math.max(from, Math.min(to, points));
          scaling.apply(data, from, end);
          Arrays.fill(data, end, to, 0);
        },
        true);
    return Arrays.copyOfRange(data, size - points, size);
  }

  private long[] digits(long[] f) {
    long[] series =
        Products.divideSeries(
            workspace, Products.reversed(f), Products.reversed(product), f.length);
    return Arrays.copyOf(Products.reversed(series), size);
  }

  private Node subtree(long[] level, int offset, int span) {
    if (span <= BATCH_SIZE && Integer.bitCount(span) == 1) {
      return batch(level, offset, span, 1);
    }
    int leftSpan = Integer.highestOneBit(span - 1);
    Slice[] halves = {Slice.of(offset, leftSpan), Slice.of(offset + leftSpan, span - leftSpan)};
    Node[] children = new Node[2];
    execution.forEach(2, i -> children[i] = subtree(level, halves[i].offset(), halves[i].length()));
    return new Node(level, halves[0], halves[1], 1, children, null);
  }

  /** Builds the level of a batched subtree that has {@code count} nodes, and those below it. */
  private Node batch(long[] level, int offset, int span, int count) {
    int degree = span / count / 2;
    Leaves leaves =
        Leaves.suit(modulus.value(), degree, 2 * count)
            ? new Leaves(modulus.value(), level, offset, 2 * count)
            : null;
    Node[] below =
        degree == 1 || leaves != null
            ? new Node[0]
            : new Node[] {batch(level, offset, span, 2 * count)};
    Slice left = new Slice(offset, 2 * count, degree);
    return new Node(
        level, left, new Slice(offset + count, 2 * count, degree), count, below, leaves);
  }

  /** One node of the tree, or all {@code count} nodes on one level of a batched subtree. */
  private final class Node {
    private final Slice left;
    private final Slice right;
    private final Slice whole;
    private final Node[] children;
    private final @Nullable Leaves leaves;
    private final Convolution convolution;
    private final long[] factors;

    /** The values of the children's products, unless the visit has to find them again. */
    private final Spectrum @Nullable [] kept;

    /** Replaces the children's products in {@code level} with this node's. */
    Node(
        long[] level,
        Slice left,
        Slice right,
        int count,
        Node[] children,
        @Nullable Leaves leaves) {
      this.leaves = leaves;
      this.left = left;
      this.right = right;
      this.children = children;
      int offset = left.offset();
      int degree = left.length() + right.length();
      int length = 2 * left.length();
      whole = new Slice(offset, count, degree);
      convolution = new Convolution(workspace, length, count);
      int height = Integer.numberOfTrailingZeros(left.length());
      factors = levels[height];
      System.arraycopy(level, offset, factors, offset, degree * count);
      Spectrum[] both = transformFactors();
      // The highest levels have the dearest transforms, so they are the first to be kept.
      if (2L * size * convolution.primes() * (levels.length - height) <= keptEntries) {
        kept = both;
        convolution.restore(convolution.product(both[0], both[1]), 0, level, whole);
      } else {
        kept = null;
        convolution.restore(convolution.multiply(both[0], both[1]), 0, level, whole);
        convolution.release(both[1]);
      }
      if (degree == length) {
        // The leading one has wrapped around onto the constant term.
        for (int j = offset; j < offset + count; j++) {
          level[j] = modulus.subtract(level[j], 1);
        }
      }
    }

    /** Where the children do not run side by side, the two halves of this node's work do not. */
    private Execution sides() {
      return children.length == 2 ? execution : Execution.SEQUENTIAL;
    }

    private Spectrum[] transformFactors() {
      Spectrum[] both = new Spectrum[2];
      sides().forEach(2, i -> both[i] = convolution.factor(factors, side(i), true));
      return both;
    }

    private Slice side(int i) {
      return i == 0 ? left : right;
    }

    void visit(long[] data, RangeTask atLeaves, boolean sums) {
      Spectrum[] both = kept == null ? transformFactors() : kept;
      Spectrum digits = convolution.transform(data, whole);
      sides()
          .forEach(
              2,
              i -> {
                Spectrum scaled = convolution.product(digits, both[1 - i]);
                convolution.restore(scaled, side(1 - i).length(), data, side(i));
              });
      convolution.release(digits);
      if (!sums) {
        release(both);
      }
      if (children.length == 0) {
        visitLeaves(data, atLeaves, sums);
      }
      sides().forEach(children.length, i -> children[i].visit(data, atLeaves, sums));
      if (sums) {
        Spectrum[] numerators = new Spectrum[2];
        sides().forEach(2, i -> numerators[i] = convolution.transform(data, side(i)));
        Spectrum sum = convolution.multiply(numerators[0], both[1]);
        convolution.multiplyAdd(numerators[1], both[0], sum);
        convolution.restore(sum, 0, data, whole);
        release(both);
      }
    }

    private void visitLeaves(long[] data, RangeTask atLeaves, boolean sums) {
      if (leaves != null) {
        leaves.evaluate(data);
      }
      atLeaves.run(whole.offset(), whole.offset() + whole.length() * whole.stride());
      if (leaves != null && sums) {
        leaves.sum(data);
      }
    }

    private void release(Spectrum[] both) {
      convolution.release(both[0]);
      convolution.release(both[1]);
    }
  }
}
