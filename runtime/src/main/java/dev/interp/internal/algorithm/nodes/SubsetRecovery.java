package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.algorithm.poly.Decoder;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a polynomial from its values at any large enough subset of fixed nodes. Thread-safe.
 *
 * <p>The fixed nodes are the declared ones. A subset's members are given by their positions among
 * them. The threshold is the number of values that determine the polynomial; any further ones are
 * surplus, and are checked. A caller may have mistaken shares for nodes, so no message holds an
 * element.
 *
 * @param <E> the type of the field's elements
 */
public final class SubsetRecovery<E> {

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
    if (present[i] < 0) {
      return new IllegalArgumentException(
          "undeclared node: present[" + i + "] is not among the declared nodes");
    }
    int first = 0;
    while (present[first] != present[i]) {
      first++;
    }
    return Refusals.repeated("present", i, first);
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
    NodeSet<E> run =
        threshold > TREELESS && declared.shapedSubset(present) != null
            ? declared.shapedSubset(Arrays.copyOf(present, threshold))
            : null;
    if (run != null) {
      // Apart from x, the surplus nodes continue the progression, and take one convolution.
      if (!agree(present, values)) {
        throw Refusals.disagreement(present.length, threshold - 1);
      }
      return run.interpolate(values.copy(0, threshold), x);
    }
    return recovery(present, space.filled(1, x), null, false).apply(values).get(0);
  }

  /** Returns the members as nodes of their own, whose weights are found only if they are needed. */
  private NodeSet<E> subset(int[] members) {
    return new NodeSet<>(algebra, declared.points.gather(members)) {
      @Override
      Vector<E> newWeights() {
        return SubsetRecovery.this.weights(members, points);
      }

      @Override
      boolean hasCheapWeights() {
        return 2 * members.length > declared.size() || super.hasCheapWeights();
      }
    };
  }

  /**
   * A member's weight is its declared weight times the product of x - node over the absent nodes.
   * That needs no inversion, but where most nodes are absent the definition is cheaper.
   */
  private Vector<E> weights(int[] members, Vector<E> points) {
    int n = members.length;
    int missing = declared.size() - n;
    if (missing == 0) {
      return declared.weights().gather(members);
    }
    if (!declared.hasLinearWeights()
        && !algebra.grows()
        && Costs.staysQuadratic(space.pairCost(points, points))) {
      return algebra.weights(points);
    }
    boolean few = Math.min(n, missing) <= TREELESS;
    if (!few && !algebra.grows()) {
      double whole = declared.gapCost(missing);
      double direct = space.costs().product() * n * missing;
      if (whole < algebra.gapCost(points, points)
          && whole < direct
          && !Costs.staysQuadratic(direct)) {
        return declared.gapsToOthers(members).multiply(declared.weights().gather(members));
      }
    }
    if (algebra.grows() || (long) n * (missing - n) > Costs.INVERSION) {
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
   * @param places the position of each of xs among the declared nodes, or -1; null to look them up
   *     when needed
   * @param reused whether the map will be applied many times
   */
  public LinearMap<E> recovery(
      int[] present, Vector<E> xs, int @Nullable [] places, boolean reused) {
    if (present.length == threshold) {
      return prediction(present, xs, places, reused);
    }
    int count = xs.size();
    int total = count + present.length - threshold;
    int[] used = chooseBase(present);
    int[] surplus = Indices.complement(used, present.length);
    int[] checked = Indices.gather(present, surplus);
    Vector<E> points = xs.copy(0, total).put(count, declared.points.gather(checked));
    int[] allPlaces = null;
    if (!Extrapolation.isTiny(threshold, total)) {
      allPlaces = Arrays.copyOf(places == null ? declared.index().find(xs) : places, total);
      System.arraycopy(checked, 0, allPlaces, count, checked.length);
    }
    LinearMap<E> map = prediction(Indices.gather(present, used), points, allPlaces, reused);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        Vector<E> base = values.gather(used);
        Vector<E> image = map.apply(base);
        Vector<E> predicted = image.copy(count, total);
        Vector<E> given = values.gather(surplus);
        if (!predicted.matches(given)) {
          throw Refusals.disagreement(present.length, threshold - 1);
        }
        Vector<E> wanted = image.copy(0, count);
        base.release();
        image.release();
        predicted.release();
        given.release();
        return wanted;
      }
    };
  }

  /**
   * Returns the indices of the members to predict from. On a coset it prefers whole smaller cosets,
   * whose vanishing polynomial is sparse.
   */
  private int[] chooseBase(int[] present) {
    if (threshold <= Costs.ALWAYS_DIRECT || !(declared instanceof Coset<E> coset)) {
      return Indices.range(threshold);
    }
    int[] indices = Indices.inverse(present, declared.size());
    int[] leaves = coset.leaves();
    int[] used = new int[threshold];
    for (int j = 0, count = 0; count < threshold; j++) {
      if (indices[leaves[j]] >= 0) {
        used[count++] = indices[leaves[j]];
      }
    }
    return used;
  }

  /** Prepares the map from the values at exactly {@code threshold} members, the base, to xs. */
  LinearMap<E> prediction(int[] base, Vector<E> xs, int @Nullable [] places, boolean reused) {
    if (Extrapolation.isTiny(base.length, xs.size())) {
      return Extrapolation.of(subset(base), xs, reused);
    }
    if (algebra.grows()
        || !Costs.staysQuadratic(3 * space.costs().product() * base.length * xs.size())) {
      return cheapest(base, xs, places, reused);
    }
    LinearMap<E> formula = new Extrapolation.ByFormula<>(subset(base), xs);
    return reused ? formulaFirst(formula, base, xs, places) : formula;
  }

  private LinearMap<E> formulaFirst(
      LinearMap<E> formula, int[] base, Vector<E> xs, int @Nullable [] places) {
    return new DeferredMap<>() {
      @Override
      LinearMap<E> prepare() {
        return cheapest(base, xs, places, true);
      }

      @Override
      Vector<E> applyOnce(Vector<E> values) {
        return formula.apply(values);
      }
    };
  }

  private LinearMap<E> cheapest(int[] base, Vector<E> xs, int @Nullable [] places, boolean reused) {
    int[] found = places == null ? declared.index().find(xs) : places;
    int[] sources = Indices.inverse(base, declared.size());
    // A point that is in the base only copies its value.
    int[] copies = new int[found.length];
    int[] others = new int[found.length];
    int count = 0;
    for (int k = 0; k < found.length; k++) {
      if (found[k] < 0 || sources[found[k]] < 0) {
        others[count++] = k;
      } else {
        copies[k] = sources[found[k]];
      }
    }
    int[] unknown = count == found.length ? others : Arrays.copyOf(others, count);
    LinearMap<E> map = toUnknown(base, xs, unknown, Indices.gather(found, unknown), reused);
    if (count == found.length) {
      return map;
    }
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        Vector<E> predicted = map.apply(values);
        Vector<E> image = values.gather(copies).scatter(unknown, predicted);
        predicted.release();
        return image;
      }
    };
  }

  /**
   * Prepares the map to the entries {@code unknown} of xs, which are at the positions {@code
   * wanted}.
   */
  private LinearMap<E> toUnknown(
      int[] base, Vector<E> xs, int[] unknown, int[] wanted, boolean reused) {
    double product = space.costs().product();
    double budget =
        Math.min(
            3 * product * base.length * wanted.length,
            Extrapolation.matrixCost(space, base.length, wanted.length, reused));
    NodeSet<E> shaped =
        base.length > TREELESS && unknown.length > 0 ? declared.shapedSubset(base) : null;
    LinearMap<E> convolution = shaped == null ? null : shaped.extension(xs.gather(unknown), budget);
    if (convolution != null) {
      return convolution;
    }
    if (!reused) {
      // Preparing a completion costs this much more than the weights of the base.
      int missing = declared.size() - base.length;
      budget -= Math.min(product * missing * missing, declared.gapCost(missing));
    }
    if (Indices.allFound(wanted) && declared.completionCost() < budget) {
      return declared.completion(base, wanted);
    }
    return Extrapolation.of(shaped == null ? subset(base) : shaped, xs.gather(unknown), reused);
  }

  /**
   * Mends the values at enough members in place, and returns the indices, ascending, of those that
   * were wrong.
   */
  public int[] correct(int[] present, Vector<E> values) {
    int m = present.length;
    // The test is cheap only by a tree or a transform.
    if (m == threshold
        || (checksFirst(present)
            && !Costs.staysQuadratic(Decoder.cost(algebra, m, threshold))
            && agree(present, values))) {
      return new int[0];
    }
    Vector<E> points = declared.points.gather(present);
    Vector<E> weights =
        Decoder.usesWeights(algebra, m, threshold) ? weights(present, points) : null;
    int[] wrong = algebra.correct(points, weights, values, threshold);
    if (wrong == null) {
      throw Refusals.beyondCorrection(m, threshold - 1);
    }
    return wrong;
  }

  /**
   * Returns whether to test first that no value is wrong, as is usual. That work is lost where one
   * is, so it must cost at most a quarter of decoding.
   */
  boolean checksFirst(int[] present) {
    int surplus = present.length - threshold;
    if (algebra.grows() || surplus <= Costs.ALWAYS_DIRECT) {
      return false;
    }
    double budget = Decoder.cost(algebra, present.length, threshold) / 4;
    // On a progression with holes, preparing the convolution takes as long as decoding.
    return algebra.treeInterpolationCost(threshold) + algebra.evaluationCost(threshold, surplus)
            < budget
        || (declared.completionCost() < budget
            && (declared instanceof Coset || declared.shapedSubset(present) != null));
  }

  private boolean agree(int[] present, Vector<E> values) {
    int[] used = chooseBase(present);
    int[] surplus = Indices.complement(used, present.length);
    int[] places = Indices.gather(present, surplus);
    return prediction(Indices.gather(present, used), declared.points.gather(places), places, false)
        .apply(values.gather(used))
        .matches(values.gather(surplus));
  }
}
