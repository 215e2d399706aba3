package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Nodes each of which is the one before times r plus s: evenly spaced for r = 1, geometric for s =
 * 0. For any two orbits t and x of that map, t_k - x_i = r^i (t_(k-i) - x_0). So gaps depend on
 * differences of indices, which makes weights running products and extension a convolution.
 *
 * @param <E> the type of the field's elements
 */
public final class Progression<E> extends NodeSet<E> {
  private final E ratio;
  private final E step;
  private final Lazy<LinearMap<E>> slopes = new Lazy<>(this::newSlopes);

  private Progression(Algebra<E> algebra, Vector<E> points, E ratio, E step) {
    super(algebra, points);
    this.ratio = ratio;
    this.step = step;
  }

  /** Returns {@code size} nodes, one or more, that lie {@code step} apart and are distinct. */
  public static <E> NodeSet<E> progression(Algebra<E> algebra, E first, E step, int size) {
    Vector<E> points = algebra.space().progression(first, step, size);
    return new Progression<>(algebra, points, algebra.field().one(), step);
  }

  static <E> Optional<NodeSet<E>> find(Algebra<E> algebra, Vector<E> points) {
    Field<E> field = algebra.field();
    E first = field.subtract(points.get(1), points.get(0));
    E second = field.subtract(points.get(2), points.get(1));
    E third = field.subtract(points.get(3), points.get(2));
    if (!field.multiply(second, second).equals(field.multiply(first, third))) {
      return Optional.empty();
    }
    E ratio = first.equals(second) ? field.one() : field.divide(second, first);
    E step = field.subtract(points.get(1), field.multiply(ratio, points.get(0)));
    Progression<E> orbit = new Progression<>(algebra, points, ratio, step);
    return orbit.isFollowedBy(points) ? Optional.of(orbit) : Optional.empty();
  }

  /** Returns whether the nodes are evenly spaced. */
  public boolean isProgression() {
    return ratio.equals(field.one());
  }

  /** Returns whether each node is a fixed multiple of the one before. */
  public boolean isGeometric() {
    return field.isZero(step);
  }

  private boolean isFollowedBy(Vector<E> row) {
    return row.copy(0, row.size() - 1)
        .scale(field.negate(ratio))
        .subtractFrom(step)
        .matches(row.copy(1, row.size()));
  }

  @Override
  Vector<E> newWeights() {
    Vector<E> before = gapsToEarlier(points, ratio);
    Vector<E> after = gapsToEarlier(points.reversed(), field.inverse(ratio));
    return before.multiply(after.reversed()).invert();
  }

  /** Each product is the one before times r^(i-1) (x_i - x_0). */
  private Vector<E> gapsToEarlier(Vector<E> row, E factor) {
    Vector<E> gaps = row.copy().subtractFrom(row.get(0));
    gaps.multiply(space.powers(field.negate(field.inverse(factor)), factor, size()));
    gaps.set(0, field.one());
    return gaps.runningProducts();
  }

  @Override
  Optional<LinearMap<E>> extension(Vector<E> targets, double budget) {
    int n = size();
    int count = targets.size();
    if (!isFollowedBy(targets)) {
      return Optional.empty();
    }
    if (algebra.grows()) {
      return isProgression()
          ? algebra.shift(
              n, field.divide(field.subtract(targets.get(0), points.get(0)), step), count)
          : Optional.empty();
    }
    if (sumCost(count) > budget) {
      return Optional.empty();
    }
    Vector<E> gaps = gaps(targets.get(0), count);
    int[] hits = Indices.where(gaps.size(), gaps::isZero);
    for (int hit : hits) {
      gaps.set(hit, field.one());
    }
    // M(t_k) is r^(n(n-1)/2) times a window of n gaps, and so a quotient of two running products.
    Vector<E> running = space.filled(n + count, field.power(ratio, n * (n - 1L) / 2));
    running.put(1, gaps).runningProducts();
    Vector<E> windows = running.copy(0, count).invert().multiply(running.copy(n, n + count));
    if (!isProgression()) {
      windows.scale(running.get(0));
    }
    LinearMap<E> sums = sums(gaps.invert(), count);
    Vector<E> scales = scales();
    return Optional.of(
        values -> {
          Vector<E> scaled = values.copy().multiply(scales);
          Vector<E> image = sums.apply(scaled).multiply(windows);
          scaled.release();
          for (int hit : hits) {
            // Where gap j is zero, node i is target j + i - (n - 1).
            int from = Math.max(0, n - 1 - hit);
            int at = hit + from - (n - 1);
            image.put(at, values, from, Math.min(n - from, count - at));
          }
          return image;
        });
  }

  /** Returns t_j - x_0 for j from 1 - n up to {@code count}, on the orbit through t_0. */
  private Vector<E> gaps(E target, int count) {
    int back = size() - 1;
    int length = Math.addExact(back, count);
    E origin = points.get(0);
    if (isProgression()) {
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
    return isProgression()
        ? weights()
        : space.powers(field.one(), field.inverse(ratio), size()).multiply(weights());
  }

  /**
   * Prepares the map from the y_i times their {@link #scales} to the sums of w_i y_i / (t_k - x_i),
   * given the inverses of the {@link #gaps}.
   */
  private LinearMap<E> sums(Vector<E> inverses, int count) {
    int n = size();
    Function<Vector<E>, List<Vector<E>>> product =
        space.cyclicProducts(List.of(inverses), cycle(count), n - 1, n - 1 + count);
    return scaled -> product.apply(scaled).get(0);
  }

  private int cycle(int count) {
    return Math.max(2, Integer.highestOneBit(size() + count - 2) * 2);
  }

  private double sumCost(int count) {
    return space.costs().cyclicProducts(cycle(count), 1)
        + space.costs().product() * (size() + count);
  }

  @Override
  Optional<Completion.Maker<E>> completion(double budget) {
    return !algebra.grows() && sumCost(size()) < budget
        ? Optional.of(this::complete)
        : Optional.empty();
  }

  private LinearMap<E> complete(int[] known, int[] wanted) {
    Vector<E> factors = weights().copy().scatter(known, scales().gather(known));
    Vector<E> gaps = gapsTo(Indices.complement(known, size())).multiply(factors);
    return new Completion<>(slopes.get(), size(), known, wanted, gaps);
  }

  /** Where g(x_k) is zero, w_k g'(x_k) is the sum of w_i g(x_i) / (x_k - x_i) over the others. */
  private LinearMap<E> newSlopes() {
    return sums(gaps(points.get(0), size()).invert(), size());
  }

  @Override
  LinearMap<E> newInterpolation() {
    return interpolationCost() < super.interpolationCost()
        ? Chirp.interpolation(space, points.get(0), ratio, size())
        : super.newInterpolation();
  }

  @Override
  double interpolationCost() {
    return Math.min(super.interpolationCost(), 2 * chirpCost(size()));
  }

  @Override
  LinearMap<E> evaluation(int length) {
    return chirpCost(length) < super.evaluationCost(length)
        ? Chirp.evaluation(space, points.get(0), ratio, length, size())
        : super.evaluation(length);
  }

  @Override
  double evaluationCost(int length) {
    return Math.min(super.evaluationCost(length), chirpCost(length));
  }

  private boolean hasChirps() {
    return isGeometric() && !algebra.grows();
  }

  private double chirpCost(int length) {
    return hasChirps()
        ? space.costs().convolve((length + size()) / 2)
            + 8 * space.costs().product() * (length + size())
        : Double.POSITIVE_INFINITY;
  }
}
