package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Works from a subset of the declared nodes, given by their positions. Thread-safe. A caller may
 * have mistaken shares for nodes, so no message holds an element.
 *
 * @param <E> the type of the field's elements
 */
public final class SubsetRecovery<E> {
  /** An inversion takes about as long as this many products. */
  private static final int INVERSION = 100;

  /** With this few members, or this few absent, no tree or transform finds the weights faster. */
  private static final int TREELESS = 64;

  private final NodeSet<E> declared;
  private final Algebra<E> algebra;
  private final Space<E> space;
  private final int threshold;

  /** Takes all the nodes, any {@code threshold} of which suffice. */
  public SubsetRecovery(NodeSet<E> declared, int threshold) {
    this.declared = declared;
    this.threshold = threshold;
    algebra = declared.algebra;
    space = declared.space;
  }

  /** Returns all the nodes. */
  public NodeSet<E> declared() {
    return declared;
  }

  /** Returns the positions that the index found, if there is one for each node and none repeats. */
  public int[] members(int[] present) {
    long[] seen = new long[(declared.size() + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < present.length; i++) {
      int position = present[i];
      if (position < 0 || (seen[position / Long.SIZE] & (1L << position)) != 0) {
        throw stranger(present, i);
      }
      seen[position / Long.SIZE] |= 1L << position;
    }
    return present;
  }

  private static IllegalArgumentException stranger(int[] present, int i) {
    return present[i] < 0
        ? new IllegalArgumentException(
            "undeclared node: present[" + i + "] is not among the declared nodes")
        : Refusals.repeated("present", i, Indices.where(i, j -> present[j] == present[i])[0]);
  }

  /** Does what {@link #members} does, and refuses too few. */
  public int[] enough(int[] present) {
    if (members(present).length < threshold) {
      throw Refusals.tooFew("present", threshold, present.length);
    }
    return present;
  }

  /** Returns the basis polynomials of one member or more at x. */
  public Vector<E> lagrange(int[] present, E x) {
    Vector<E> points = declared.points.gather(present);
    return points.lagrange(x, weights(present, points));
  }

  /** Returns the value at x from the values at enough members, and refuses ones that disagree. */
  public E recover(int[] present, Vector<E> values, E x) {
    if (present.length == threshold) {
      Vector<E> points = declared.points.gather(present);
      return points.valueAt(x, weights(present, points), values);
    }
    int[] place = {declared.index().position(x)};
    return recovery(present, space.filled(1, x), () -> place, false).apply(values).get(0);
  }

  private NodeSet<E> subset(int[] members) {
    Vector<E> points = declared.points.gather(members);
    return new NodeSet<>(algebra, points).withWeights(weights(members, points));
  }

  /** Members' weights are the declared ones times the gaps to the absent, with no inversion. */
  private Vector<E> weights(int[] members, Vector<E> points) {
    int n = members.length;
    int missing = declared.size() - n;
    if (missing == 0) {
      return declared.weights().gather(members);
    }
    boolean few = Math.min(n, missing) <= TREELESS;
    if (!few && !algebra.grows()) {
      double whole = declared.gapCost(missing);
      if (whole < algebra.gapCost(points, points)
          && whole < space.costs().product() * n * missing) {
        return declared.gapsToOthers(members).multiply(declared.weights().gather(members));
      }
    }
    if (algebra.grows() || (long) n * (missing - n) > INVERSION) {
      return algebra.weights(points);
    }
    int[] absent = Indices.complement(members, declared.size());
    return few
        ? declared.points.weightsWithout(declared.weights(), members, absent)
        : algebra
            .gapProducts(points, declared.points.gather(absent))
            .multiply(declared.weights().gather(members));
  }

  /**
   * Prepares the map from the values at enough members to those at xs. It refuses surplus values
   * that the others do not predict.
   *
   * @param places gives the position of each of xs among the declared nodes, or -1
   * @param reused whether the map will be applied many times
   */
  public LinearMap<E> recovery(
      int[] present, Vector<E> xs, Supplier<int[]> places, boolean reused) {
    if (present.length == threshold) {
      return prediction(present, xs, places, reused);
    }
    int count = xs.size();
    int total = count + present.length - threshold;
    int[] used = chooseBase(present);
    int[] surplus = Indices.complement(used, present.length);
    int[] checked = Indices.gather(present, surplus);
    Vector<E> points = xs.copy(0, total).put(count, declared.points.gather(checked));
    Supplier<int[]> allPlaces =
        () -> {
          int[] all = Arrays.copyOf(places.get(), total);
          System.arraycopy(checked, 0, all, count, checked.length);
          return all;
        };
    LinearMap<E> map = prediction(Indices.gather(present, used), points, allPlaces, reused);
    return values -> {
      Vector<E> base = values.gather(used);
      Vector<E> image = map.apply(base);
      Vector<E> predicted = image.copy(count, total);
      Vector<E> given = values.gather(surplus);
      if (!predicted.matches(given)) {
        throw Refusals.disagreement(present.length, threshold - 1);
      }
      Vector<E> wanted = image.copy(0, count);
      List.of(base, image, predicted, given).forEach(Vector::release);
      return wanted;
    };
  }

  /** Returns which of the members to predict from: on a coset, whole cells if there are any. */
  private int[] chooseBase(int[] present) {
    int[] used = new int[threshold];
    if (threshold > Costs.ALWAYS_DIRECT && declared instanceof Coset<E> coset) {
      int[] indices = Indices.inverse(present, declared.size());
      int[] ordered =
          Arrays.stream(coset.leaves()).map(leaf -> indices[leaf]).filter(i -> i >= 0).toArray();
      System.arraycopy(ordered, 0, used, 0, threshold);
    } else {
      Arrays.setAll(used, i -> i);
    }
    return used;
  }

  private LinearMap<E> prediction(
      int[] base, Vector<E> xs, Supplier<int[]> places, boolean reused) {
    if (Extrapolation.isTiny(base.length, xs.size())) {
      return Extrapolation.of(subset(base), xs, reused);
    }
    int[] found = places.get();
    int[] sources = Indices.inverse(base, declared.size());
    int[] unknown = Indices.where(found.length, k -> found[k] < 0 || sources[found[k]] < 0);
    LinearMap<E> map =
        completion(base, Indices.gather(found, unknown), reused)
            .orElseGet(() -> Extrapolation.of(subset(base), xs.gather(unknown), reused));
    if (unknown.length == found.length) {
      return map;
    }
    int[] copies = new int[found.length];
    Arrays.setAll(copies, k -> found[k] < 0 ? 0 : Math.max(0, sources[found[k]]));
    return values -> {
      Vector<E> predicted = map.apply(values);
      Vector<E> image = values.gather(copies).scatter(unknown, predicted);
      predicted.release();
      return image;
    };
  }

  /** Prepares a {@link Completion}, if all wanted points are declared and it is the fastest way. */
  private Optional<LinearMap<E>> completion(int[] base, int[] wanted, boolean reused) {
    if (Arrays.stream(wanted).anyMatch(place -> place < 0)) {
      return Optional.empty();
    }
    double product = space.costs().product();
    double budget =
        Math.min(
            3 * product * base.length * wanted.length,
            Extrapolation.matrixCost(space, base.length, wanted.length, reused));
    if (!reused) {
      // Preparing it costs this much more than the weights of the base.
      int missing = declared.size() - base.length;
      budget -= Math.min(product * missing * missing, declared.gapCost(missing));
    }
    return declared.completion(budget).map(maker -> maker.prepare(base, wanted));
  }

  /**
   * Mends the values at enough members in place, and returns the indices, ascending, of those that
   * were wrong.
   */
  public int[] correct(int[] present, Vector<E> values) {
    int m = present.length;
    if (m == threshold || (isCheckCheaper(m) && agree(present, values))) {
      return new int[0];
    }
    Vector<E> points = declared.points.gather(present);
    int[] wrong =
        algebra
            .outliers(points, () -> weights(present, points), values, threshold)
            .orElseThrow(() -> Refusals.beyondCorrection(m, threshold - 1));
    if (wrong.length > 0) {
      int[] right = Arrays.copyOf(Indices.complement(wrong, m), threshold);
      values.scatter(wrong, predict(present, values, right, wrong));
    }
    return wrong;
  }

  /** The syndromes take a product for each member and surplus value; a check may be far faster. */
  private boolean isCheckCheaper(int members) {
    // A check must be prepared, and is wasted where a value is wrong, so it has to win clearly.
    double budget = space.costs().term() * members * (members - threshold) / 4;
    return !algebra.grows()
        && members - threshold > Costs.ALWAYS_DIRECT
        && (declared.completion(budget).isPresent() || 3 * threshold < members);
  }

  private boolean agree(int[] present, Vector<E> values) {
    int[] used = chooseBase(present);
    int[] surplus = Indices.complement(used, present.length);
    return predict(present, values, used, surplus).matches(values.gather(surplus));
  }

  /** Returns the values at the members {@code to} that those at the members {@code from} imply. */
  private Vector<E> predict(int[] present, Vector<E> values, int[] from, int[] to) {
    int[] places = Indices.gather(present, to);
    return prediction(
            Indices.gather(present, from), declared.points.gather(places), () -> places, false)
        .apply(values.gather(from));
  }
}
