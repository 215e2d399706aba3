package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes with x_(i+1) = r x_i + s: evenly spaced for r = 1, geometric for s = 0.
 *
 * <p>If targets t follow the same recurrence, then t_k - x_i = r^i (t_(k-i) - x_0). So the gaps t_k
 * - x_i depend on k - i alone, up to a factor. That makes the weights running products, and the
 * values at such targets one convolution.
 *
 * @param <E> the type of the field's elements
 */
public final class Progression<E> extends NodeSet<E> {
  /** The longest cyclic convolution: the greatest power of two that an int holds. */
  private static final int LONGEST_CYCLE = 1 << 30;

  private final E ratio;
  private final E step;

  // Threads that race compute equal values.
  private volatile @Nullable LinearMap<E> derivative;
  private volatile @Nullable LinearMap<E> chirp;

  private Progression(Algebra<E> algebra, Vector<E> points, E ratio, E step) {
    super(algebra, points);
    this.ratio = ratio;
    this.step = step;
  }

  /** Returns {@code size} nodes, one or more, that lie {@code step} apart and are distinct. */
  public static <E> NodeSet<E> evenlySpaced(Algebra<E> algebra, E first, E step, int size) {
    Vector<E> points = algebra.space().progression(first, step, size);
    return new Progression<>(algebra, points, algebra.field().one(), step);
  }

  /** Returns distinct points, each {@code ratio} times the one before, as nodes for one call. */
  public static <E> NodeSet<E> geometric(Algebra<E> algebra, Vector<E> points, E ratio) {
    Field<E> field = algebra.field();
    // Points that close a cycle may be a coset.
    return points.size() <= Costs.ALWAYS_DIRECT
            || field.power(ratio, points.size()).equals(field.one())
        ? NodeSet.once(algebra, points)
        : new Progression<>(algebra, points, ratio, field.zero());
  }

  /** Returns the progression that these four points or more are, or null. */
  static <E> @Nullable NodeSet<E> recognize(Algebra<E> algebra, Vector<E> points) {
    Field<E> field = algebra.field();
    E first = field.subtract(points.get(1), points.get(0));
    E second = field.subtract(points.get(2), points.get(1));
    E third = field.subtract(points.get(3), points.get(2));
    if (!field.multiply(second, second).equals(field.multiply(first, third))) {
      return null;
    }
    E ratio = first.equals(second) ? field.one() : field.divide(second, first);
    E step = field.subtract(points.get(1), field.multiply(ratio, points.get(0)));
    Progression<E> candidate = new Progression<>(algebra, points, ratio, step);
    return candidate.isFollowedBy(points) ? candidate : null;
  }

  @Override
  @Nullable NodeSet<E> shapedSubset(int[] members) {
    for (int i = 1; i < members.length; i++) {
      if (members[i] != members[0] + i) {
        return null;
      }
    }
    return new Progression<>(algebra, points.gather(members), ratio, step);
  }

  private boolean isEvenlySpaced() {
    return ratio.equals(field.one());
  }

  /** Returns whether the row obeys the nodes' recurrence. */
  private boolean isFollowedBy(Vector<E> row) {
    return row.copy(0, row.size() - 1)
        .scale(field.negate(ratio))
        .subtractFrom(step)
        .matches(row.copy(1, row.size()));
  }

  @Override
  Vector<E> newWeights() {
    if (isEvenlySpaced()) {
      return factorials(step).multiply(factorials(field.negate(step)).reversed()).invert();
    }
    Vector<E> before = gapsToEarlier(points, ratio);
    Vector<E> after = gapsToEarlier(points.reversed(), field.inverse(ratio));
    return before.multiply(after.reversed()).invert();
  }

  /** Returns i! s^i for each index i. */
  private Vector<E> factorials(E s) {
    Vector<E> factors = space.progression(field.zero(), s, size());
    factors.set(0, field.one());
    return factors.runningProducts();
  }

  /** The product of x_i - x_j over j &lt; i is that for i - 1 times r^(i-1) (x_i - x_0). */
  private Vector<E> gapsToEarlier(Vector<E> row, E factor) {
    Vector<E> gaps = row.copy().subtractFrom(row.get(0));
    gaps.multiply(space.powers(field.negate(field.inverse(factor)), factor, size()));
    gaps.set(0, field.one());
    return gaps.runningProducts();
  }

  @Override
  @Nullable LinearMap<E> extension(Vector<E> targets, double budget) {
    int n = size();
    int count = targets.size();
    if (!isFollowedBy(targets)) {
      return null;
    }
    if (algebra.grows()) {
      return isEvenlySpaced()
          ? algebra.shift(
              n, field.divide(field.subtract(targets.get(0), points.get(0)), step), count)
          : null;
    }
    if (sumCost(count) >= budget) {
      return null;
    }
    Vector<E> gaps = gaps(targets.get(0), count);
    int[] hits = Indices.ofZeros(gaps);
    for (int hit : hits) {
      gaps.set(hit, field.one());
    }
    // M(t_k) is r^(n(n-1)/2) times a window of n gaps, and so a quotient of two running products.
    Vector<E> running = space.filled(n + count, field.power(ratio, n * (n - 1L) / 2));
    running.put(1, gaps).runningProducts();
    Vector<E> windows = running.copy(0, count).invert().multiply(running.copy(n, n + count));
    if (!isEvenlySpaced()) {
      windows.scale(running.get(0));
    }
    return new ByConvolution<>(scales(), sums(gaps.invert(), count), windows, hits);
  }

  /**
   * The barycentric formula: M(t_k) times the sum of w_i y_i / (t_k - x_i), for all k at once.
   *
   * @param windows each M(t_k)
   * @param hits the gaps that are zero, where a target is a node
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record ByConvolution<E>(
      Vector<E> scales, LinearMap<E> sums, Vector<E> windows, int[] hits) implements LinearMap<E> {
    @Override
    public Vector<E> apply(Vector<E> values) {
      int n = values.size();
      Vector<E> scaled = values.copy().multiply(scales);
      Vector<E> image = sums.apply(scaled).multiply(windows);
      scaled.release();
      for (int hit : hits) {
        // Where gap j is zero, node i is target j + i - (n - 1).
        int from = Math.max(0, n - 1 - hit);
        int at = hit + from - (n - 1);
        image.put(at, values, from, Math.min(n - from, image.size() - at));
      }
      return image;
    }
  }

  /** Returns t_j - x_0 for j from 1 - n up to {@code count}, where t obeys the recurrence. */
  private Vector<E> gaps(E target, int count) {
    int back = size() - 1;
    int length = Math.addExact(back, count);
    E origin = points.get(0);
    if (isEvenlySpaced()) {
      E behind = field.multiply(field.fromInteger(back), step);
      return space.progression(
          field.subtract(field.subtract(target, origin), behind), step, length);
    }
    E fixed = field.divide(step, field.subtract(field.one(), ratio));
    E first = field.multiply(field.subtract(fixed, target), field.power(ratio, -back));
    return space.powers(first, ratio, length).subtractFrom(field.subtract(fixed, origin));
  }

  /** Returns each w_i / r^i; only read them. */
  private Vector<E> scales() {
    return isEvenlySpaced()
        ? weights()
        : space.powers(field.one(), field.inverse(ratio), size()).multiply(weights());
  }

  /**
   * Prepares the map from the y_i times their {@link #scales} to the sums of w_i y_i / (t_k - x_i),
   * given the inverses of the {@link #gaps}.
   */
  private LinearMap<E> sums(Vector<E> inverses, int count) {
    int n = size();
    return new SingleProduct<>(
        space.cyclicProducts(List.of(inverses), cycle(count), n - 1, n - 1 + count));
  }

  private int cycle(int count) {
    return Math.max(2, Integer.highestOneBit(size() + count - 2) * 2);
  }

  private double sumCost(int count) {
    if (size() - 1L + count > LONGEST_CYCLE) {
      return Double.POSITIVE_INFINITY;
    }
    return space.costs().cyclicProducts(cycle(count), 1)
        + space.costs().product() * (size() + count);
  }

  @Override
  double completionCost() {
    return algebra.grows() ? Double.POSITIVE_INFINITY : sumCost(size());
  }

  @Override
  LinearMap<E> completion(int[] known, int[] wanted) {
    LinearMap<E> kept = derivative;
    if (kept == null) {
      kept = newDerivative();
      derivative = kept;
    }
    Vector<E> factors = weights().copy().scatter(known, scales().gather(known));
    Vector<E> gaps = gapsTo(Indices.complement(known, size())).multiply(factors);
    return new Completion<>(kept, size(), known, wanted, gaps);
  }

  /** Where g(x_k) is zero, w_k g'(x_k) is the sum of w_i g(x_i) / (x_k - x_i) over the others. */
  private LinearMap<E> newDerivative() {
    return sums(gaps(points.get(0), size()).invert(), size());
  }

  @Override
  public Vector<E> coefficients(Vector<E> values) {
    LinearMap<E> known = chirp;
    if (known == null) {
      if (!interpolatesByChirp()) {
        return super.coefficients(values);
      }
      known = Chirp.interpolation(space, points.get(0), ratio, size());
      chirp = known;
    }
    return known.apply(values);
  }

  @Override
  boolean hasLinearWeights() {
    return true;
  }

  boolean interpolatesByChirp() {
    return hasChirps() && interpolationCost() < super.interpolationCost();
  }

  @Override
  double interpolationCost() {
    return Math.min(super.interpolationCost(), 2 * chirpCost(size()));
  }

  @Override
  public LinearMap<E> evaluation(int length, boolean reused) {
    return chirpCost(length) < super.evaluationCost(length)
        ? Chirp.evaluation(space, points.get(0), ratio, length, size(), reused)
        : super.evaluation(length, reused);
  }

  @Override
  double evaluationCost(int length) {
    return Math.min(super.evaluationCost(length), chirpCost(length));
  }

  private boolean hasChirps() {
    return field.isZero(step) && !algebra.grows();
  }

  private double chirpCost(int length) {
    return hasChirps()
        ? space.costs().convolve((length + size()) / 2)
            + 8 * space.costs().product() * (length + size())
        : Double.POSITIVE_INFINITY;
  }
}
