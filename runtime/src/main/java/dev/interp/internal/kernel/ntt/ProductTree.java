package dev.interp.internal.kernel.ntt;

import static dev.interp.internal.kernel.word.Schoolbook.reversed;

import dev.interp.internal.kernel.ntt.Convolution.Spectrum;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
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

  /** How many entries of transformed products may be kept for a visit: 32 MB. */
  private static final int KEPT_ENTRIES = 1 << 22;

  /** What a tree is built for, which decides whether it keeps its spectra. */
  private enum Use {
    PRODUCT,
    ONE_VISIT,
    MANY_VISITS
  }

  private final Workspace workspace;
  private final Modulus modulus;

  private final int points;
  private final int size;
  private final Use use;

  /** Keeps the spare matrices while a tree is at work, which one for many visits seldom is. */
  @SuppressWarnings("UnusedVariable")
  private final @Nullable Matrices spares;

  /** Level k has the products of degree up to 2^k. The collector need not copy arrays this long. */
  private final long[][] levels;

  private final Node root;

  /** The product of all x - x_i, times x for each point that was added at zero. */
  private final long[] product;

  /** Set at a leaf; the threads are joined before it is read. */
  private boolean hasRepeatedPoint;

  /** Builds the tree over a non-empty array of canonical points. Threads may share it. */
  ProductTree(Workspace workspace, long[] xs) {
    this(workspace, xs, Use.MANY_VISITS);
  }

  private ProductTree(Workspace workspace, long[] xs, Use use) {
    this.workspace = workspace;
    this.use = use;
    spares = use == Use.MANY_VISITS ? null : Matrices.pool();
    modulus = workspace.modulus;
    points = xs.length;
    // Extra points at zero round the size up, by an eighth at most, to a few large powers of two.
    int granule = Math.max(Transform.MIN_SIZE, Integer.highestOneBit(points) / 8);
    size = (points + granule - 1) / granule * granule;
    levels = new long[Integer.SIZE - Integer.numberOfLeadingZeros(size - 1)][size];
    product = new long[size + 1];
    for (int i = 0; i < points; i++) {
      product[i] = modulus.subtract(0, xs[i]);
    }
    root = subtree(0, size);
    product[size] = 1;
  }

  /** Returns the product of x - root over a non-empty array of canonical roots. */
  static long[] fromRoots(Workspace workspace, long[] roots) {
    return new ProductTree(workspace, roots, Use.PRODUCT).product();
  }

  /** Writes a non-empty f at each of {@code xs}, which need not be canonical, to {@code out}. */
  static void evaluate(Workspace workspace, long[] f, long[] xs, long[] out) {
    // A tree much larger than the polynomial would only add levels.
    int chunk = Integer.highestOneBit(2 * f.length - 1);
    int chunks = (xs.length - 1) / chunk + 1;
    workspace.execution.forEach(chunks, i -> evaluate(workspace, f, xs, out, i * chunk, chunk));
  }

  private static void evaluate(
      Workspace workspace, long[] f, long[] xs, long[] out, int from, int most) {
    long[] points = Arrays.copyOfRange(xs, from, from + Math.min(most, xs.length - from));
    ProductTree tree =
        new ProductTree(workspace, workspace.modulus.reduceAll(points), Use.ONE_VISIT);
    System.arraycopy(tree.evaluate(f), 0, out, from, points.length);
  }

  /** Returns a non-empty f at each point. */
  long[] evaluate(long[] f) {
    long[] data = digits(f);
    root.visit(data, true, null);
    return Arrays.copyOf(data, points);
  }

  /**
   * Returns the polynomial through canonical points, or null if one is repeated. That is the
   * numerator of the sum of the c_i/(x - x_i), where c_i is y_i over M'(x_i). Going down to
   * evaluate M' and up to add in one visit lets the two share the transforms of the products.
   */
  static long @Nullable [] interpolate(Workspace workspace, long[] xs, long[] ys) {
    ProductTree tree = new ProductTree(workspace, xs, Use.ONE_VISIT);
    long[] data = tree.digits(Schoolbook.derivative(tree.modulus, tree.product()));
    tree.root.visit(data, true, ys);
    return tree.hasRepeatedPoint
        ? null
        : Arrays.copyOfRange(data, tree.size - xs.length, tree.size);
  }

  /** Returns the numerator of the sum of the fractions {@code scales[i] / (x - x_i)}. */
  long[] numerator(long[] scales) {
    long[] data = Arrays.copyOf(scales, size);
    root.visit(data, false, scales);
    return Arrays.copyOfRange(data, size - points, size);
  }

  private long[] product() {
    return Arrays.copyOfRange(product, size - points, size + 1);
  }

  /** Returns the digits of f/M at the root. */
  private long[] digits(long[] f) {
    long[] series = Products.divideSeries(workspace, reversed(f), reversed(product), f.length);
    return Arrays.copyOf(reversed(series), size);
  }

  private Node subtree(int offset, int span) {
    if (span <= BATCH_SIZE && Integer.bitCount(span) == 1) {
      return batch(offset, span, 1);
    }
    Slice left = Slice.of(offset, Integer.highestOneBit(span - 1));
    Slice right = Slice.of(offset + left.length(), span - left.length());
    Slice[] halves = {left, right};
    Node[] children = new Node[2];
    workspace.execution.forEach(
        2, i -> children[i] = subtree(halves[i].offset(), halves[i].length()));
    return new Node(left, right, 1, children, null);
  }

  /** Builds the level of a batched subtree that has {@code count} nodes, and those below it. */
  private Node batch(int offset, int span, int count) {
    int degree = span / count / 2;
    Leaves leaves =
        Leaves.suit(modulus.value(), degree, 2 * count)
            ? new Leaves(modulus.value(), product, offset, 2 * count)
            : null;
    Node[] below =
        degree == 1 || leaves != null ? new Node[0] : new Node[] {batch(offset, span, 2 * count)};
    Slice left = new Slice(offset, 2 * count, degree);
    return new Node(left, new Slice(offset + count, 2 * count, degree), count, below, leaves);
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

    /** The spectra of the children's products, unless the visit has to find them again. */
    private @Nullable Spectrum keptLeft;

    private @Nullable Spectrum keptRight;

    /** Replaces the children's products in {@link #product} with this node's. */
    Node(Slice left, Slice right, int count, Node[] children, @Nullable Leaves leaves) {
      this.left = left;
      this.right = right;
      this.children = children;
      this.leaves = leaves;
      int offset = left.offset();
      int degree = left.length() + right.length();
      int length = 2 * left.length();
      whole = new Slice(offset, count, degree);
      convolution = new Convolution(workspace, length, count);
      int height = Integer.numberOfTrailingZeros(left.length());
      factors = levels[height];
      System.arraycopy(product, offset, factors, offset, degree * count);
      Spectrum first = convolution.factor(factors, left, true);
      Spectrum second = convolution.factor(factors, right, true);
      // The highest levels have the dearest transforms, so they are the first to be kept.
      if (use != Use.PRODUCT
          && 2L * size * convolution.primes() * (levels.length - height) <= KEPT_ENTRIES) {
        keptLeft = first;
        keptRight = second;
        convolution.inverse(convolution.product(first, second), 0, product, whole);
      } else {
        convolution.inverse(convolution.multiply(first, second), 0, product, whole);
        convolution.release(second);
      }
      if (degree == length) {
        // The leading one has wrapped around onto the constant term.
        for (int j = offset; j < offset + count; j++) {
          product[j] = modulus.subtract(product[j], 1);
        }
      }
    }

    /**
     * Works on this node's places in {@code data}.
     *
     * @param evaluates whether to go down from digits to values
     * @param ys if not null, the visit comes back up with the numerator of a sum of fractions,
     *     whose scales are these over the values, or else the data
     */
    void visit(long[] data, boolean evaluates, long @Nullable [] ys) {
      Spectrum first = keptLeft != null ? keptLeft : convolution.factor(factors, left, true);
      Spectrum second = keptRight != null ? keptRight : convolution.factor(factors, right, true);
      if (evaluates) {
        Spectrum digits = convolution.transform(data, whole);
        convolution.inverse(convolution.product(digits, second), right.length(), data, left);
        convolution.inverse(convolution.multiply(digits, first), left.length(), data, right);
      }
      if (ys == null) {
        release(first, second);
      }
      if (children.length == 0) {
        visitLeaves(data, evaluates, ys);
      } else {
        workspace.execution.forEach(children.length, i -> children[i].visit(data, evaluates, ys));
      }
      if (ys != null) {
        Spectrum sum = convolution.multiply(convolution.transform(data, left), second);
        convolution.multiplyAdd(convolution.transform(data, right), first, sum);
        convolution.inverse(sum, 0, data, whole);
        release(first, second);
      }
    }

    private void release(Spectrum first, Spectrum second) {
      if (use == Use.ONE_VISIT || keptLeft == null) {
        convolution.release(first);
        convolution.release(second);
      }
    }

    private void visitLeaves(long[] data, boolean evaluates, long @Nullable [] ys) {
      if (evaluates && leaves != null) {
        leaves.evaluate(data);
      }
      if (evaluates && ys != null) {
        int from = whole.offset();
        int to = from + whole.length() * whole.stride();
        int end = Math.max(from, Math.min(to, points));
        if (!Schoolbook.divideEach(modulus, ys, data, from, end)) {
          hasRepeatedPoint = true;
        }
        Arrays.fill(data, end, to, 0);
      }
      if (ys != null && leaves != null) {
        leaves.sum(data);
      }
    }
  }
}
