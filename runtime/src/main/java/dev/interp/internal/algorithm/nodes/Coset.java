package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The n = 2^k roots of x^n - c, in any order: a coset x_0 w^j of the roots of unity, where w has
 * order n. Evaluation and interpolation are transforms, and a linear map that commutes with
 * multiplying the nodes by w is a cyclic convolution.
 *
 * @param <E> the type of the field's elements
 */
final class Coset<E> extends NodeSet<E> {
  private final E root;

  /** Entry j is the position of x_0 w^j. */
  private final int[] positions;

  private final int[] exponents;
  private final boolean natural;

  // Threads that race compute equal values.
  private volatile @Nullable Butterflies<E> butterflies;
  private volatile @Nullable LinearMap<E> derivative;
  private volatile @Nullable LinearMap<E> interpolation;

  private Coset(Algebra<E> algebra, Vector<E> points, E root, int[] positions) {
    super(algebra, points);
    this.root = root;
    this.positions = positions;
    exponents = Indices.inverse(positions);
    natural = Indices.isIdentity(positions);
  }

  /** Returns the coset that these 2^k points are, or null. */
  static <E> @Nullable NodeSet<E> recognize(Algebra<E> algebra, Vector<E> points) {
    Field<E> field = algebra.field();
    int n = points.size();

    // In a coset, x^(n/2) is x_0^(n/2) or its negative, and in the second case x / x_0 has order n.
    // The natural order has such an x at index 1, and the bit-reversed order at n/2.
    E first = field.power(points.get(0), n / 2);
    for (int i = 0; i < n; i++) {
      E point = points.get(i == 0 ? n / 2 : i);
      E power = field.power(point, n / 2);
      if (!power.equals(first)) {
        return field.isZero(field.add(power, first))
            ? withRoot(algebra, points, field.divide(point, points.get(0)))
            : null;
      }
    }
    return null;
  }

  private static <E> @Nullable NodeSet<E> withRoot(Algebra<E> algebra, Vector<E> points, E root) {
    int n = points.size();
    Vector<E> powers = algebra.space().powers(points.get(0), root, n);
    int[] positions = powers.matches(points) ? Indices.range(n) : Indices.bitReversal(n);
    if (!powers.matches(points.gather(positions))) {
      positions = algebra.space().index(points).find(powers);
    }
    return Indices.allFound(positions) ? new Coset<>(algebra, points, root, positions) : null;
  }

  private Butterflies<E> butterflies() {
    Butterflies<E> known = butterflies;
    if (known == null) {
      known = new Butterflies<>(space, root, size());
      butterflies = known;
    }
    return known;
  }

  /** Returns the positions in bit-reversed order, where each aligned run of 2^j is a coset too. */
  int[] leaves() {
    return Indices.gather(positions, Indices.bitReversal(size()));
  }

  /** Returns n c, where c is the n-th power of every node. */
  private E scale() {
    return field.multiply(field.fromInteger(size()), field.power(points.get(0), size()));
  }

  @Override
  Vector<E> newWeights() {
    return points.copy().scale(field.inverse(scale()));
  }

  @Override
  E gapProduct(E z) {
    E gap = field.subtract(field.power(z, size()), field.power(points.get(0), size()));
    return field.isZero(gap)
        ? field.multiply(field.fromInteger(size()), field.power(z, size() - 1))
        : gap;
  }

  @Override
  public Vector<E> coefficients(Vector<E> values) {
    LinearMap<E> known = interpolation;
    if (known == null) {
      known = newInterpolation();
      interpolation = known;
    }
    return known.apply(values);
  }

  @Override
  boolean hasLinearWeights() {
    return true;
  }

  private LinearMap<E> newInterpolation() {
    int[] leaves = leaves();
    E inverseSize = field.inverse(field.fromInteger(size()));
    Vector<E> twist = space.powers(inverseSize, field.inverse(points.get(0)), size());
    Butterflies<E> transform = butterflies();
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        return transform.inverseNtt(values.gather(leaves)).multiply(twist);
      }
    };
  }

  @Override
  double interpolationCost() {
    return evaluationCost(size());
  }

  @Override
  public LinearMap<E> evaluation(int length, boolean reused) {
    int n = size();
    int[] order = Indices.inverse(leaves());
    Vector<E> twist = space.powers(field.one(), points.get(0), length);
    Butterflies<E> transform = butterflies();
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> f) {
        Vector<E> twisted = f.copy().multiply(twist);
        Vector<E> folded = twisted.copy(0, n);
        for (int from = n; from < length; from += n) {
          folded.add(twisted.copy(from, from + n));
        }
        twisted.release();
        return reorder(transform.ntt(folded), order);
      }
    };
  }

  @Override
  double evaluationCost(int length) {
    return space.costs().butterflies(size()) + space.costs().product() * (length + size());
  }

  /**
   * The values on another coset t w^j are the cyclic convolution of the given ones with l_0 on that
   * coset. So the targets are grouped by coset, and each coset but the nodes' own costs one.
   */
  @Override
  @Nullable LinearMap<E> extension(Vector<E> targets, double budget) {
    Index<E> index = space.index(targets);
    int[] firsts = index.find(targets);
    boolean[] covered = new boolean[targets.size()];
    int[] own = index.find(points);
    int wanted = targets.size() - cover(covered, own);
    List<E> shifts = new ArrayList<>();
    List<int[]> places = new ArrayList<>();
    for (int k = 0, reached = 0; k < covered.length; k++) {
      if (!covered[firsts[k]]) {
        int[] found = index.find(space.powers(targets.get(k), root, size()));
        shifts.add(targets.get(k));
        places.add(found);
        reached += cover(covered, found);
        // Gives up early, by supposing that the other targets are spread as thinly as these.
        if (productCost((int) ((long) shifts.size() * wanted / reached)) > budget) {
          return null;
        }
      }
    }
    List<Vector<E>> kernels = new ArrayList<>(shifts.size());
    for (E shift : shifts) {
      kernels.add(firstBasisPolynomial(shift));
    }
    return new ByCosets(kernels, places, wanted < targets.size() ? own : null, firsts);
  }

  /** The map that {@link #extension} prepares. */
  final class ByCosets implements LinearMap<E> {
    private final @Nullable Function<Vector<E>, List<Vector<E>>> products;

    /** For each coset, and for the nodes' own, where each element stands among the targets. */
    private final List<int[]> places;

    private final int @Nullable [] own;

    /** For each target, the first that equals it. */
    private final int[] firsts;

    private final boolean distinct;

    ByCosets(List<Vector<E>> kernels, List<int[]> places, int @Nullable [] own, int[] firsts) {
      products = kernels.isEmpty() ? null : products(kernels);
      this.places = places;
      this.own = own;
      this.firsts = firsts;
      distinct = Indices.isIdentity(firsts);
    }

    @Override
    public Vector<E> apply(Vector<E> values) {
      Vector<E> image = space.zeros(firsts.length);
      if (products != null) {
        Vector<E> ordered = natural ? values : values.gather(positions);
        List<Vector<E>> cosets = products.apply(ordered);
        if (!natural) {
          ordered.release();
        }
        for (int g = 0; g < cosets.size(); g++) {
          image.scatter(places.get(g), cosets.get(g));
          cosets.get(g).release();
        }
      }
      if (own != null) {
        image.scatter(own, values);
      }
      return distinct ? image : reorder(image, firsts);
    }
  }

  /** Marks the places other than -1, and returns their number. */
  private static int cover(boolean[] covered, int[] places) {
    int count = 0;
    for (int place : places) {
      if (place >= 0) {
        covered[place] = true;
        count++;
      }
    }
    return count;
  }

  /** Returns l_0 at each t w^j. Since l_i(z) is l_0(z / w^i), that is the kernel of extension. */
  private Vector<E> firstBasisPolynomial(E t) {
    E factor = field.divide(field.multiply(points.get(0), gapProduct(t)), scale());
    Vector<E> gaps = space.powers(t, root, size()).subtractFrom(points.get(0));
    return gaps.invert().scale(field.negate(factor));
  }

  @Override
  double completionCost() {
    return productCost(1);
  }

  @Override
  LinearMap<E> completion(int[] known, int[] wanted) {
    LinearMap<E> kept = derivative;
    if (kept == null) {
      kept = newDerivative();
      derivative = kept;
    }
    return new Completion<>(
        kept,
        size(),
        Indices.gather(exponents, known),
        Indices.gather(exponents, wanted),
        cellGaps(known));
  }

  /** Where g(x_k) is zero, x_k g'(x_k) is the sum of g(x_i) / (w^(k-i) - 1) over the others. */
  private LinearMap<E> newDerivative() {
    E minusOne = field.negate(field.one());
    Vector<E> kernel = space.powers(minusOne, root, size()).subtractFrom(minusOne).invert();
    return new SingleProduct<>(products(List.of(kernel)));
  }

  /** Prepares the cyclic products of values, in the order of their exponents, with kernels. */
  private Function<Vector<E>, List<Vector<E>>> products(List<Vector<E>> kernels) {
    double cost = butterflyCost(kernels.size());
    if (cost < space.costs().cyclicProducts(size(), kernels.size())) {
      return butterflies().cyclicProducts(kernels);
    }
    return new DeferredProducts<>(cost) {
      @Override
      Function<Vector<E>, List<Vector<E>>> prepare(boolean plain) {
        return plain
            ? butterflies().cyclicProducts(kernels)
            : space.cyclicProducts(kernels, size(), 0, size());
      }
    };
  }

  private double productCost(int kernels) {
    return Math.min(space.costs().cyclicProducts(size(), kernels), butterflyCost(kernels));
  }

  private double butterflyCost(int kernels) {
    Costs costs = space.costs();
    return (1 + kernels) * costs.butterflies(size()) + kernels * costs.product() * size();
  }

  @Override
  Vector<E> gapsToOthers(int[] members) {
    Vector<E> gaps = cellGaps(members);
    return gaps.gather(Completion.cells(Indices.gather(exponents, members), gaps.size()));
  }

  /**
   * With Z the product of x - node over all but the members, returns Z(x) at members and x Z'(x)
   * elsewhere, at x = x_0 w^j for j = 0, 1 and so on. Where the members are a union of cells, that
   * is cosets of g nodes each, both are polynomials in x^g. They then repeat after n/g values, and
   * only those are returned.
   */
  private Vector<E> cellGaps(int[] members) {
    boolean[] taken = new boolean[size()];
    cover(taken, members);
    int period = size();
    while (period > 1 && repeats(taken, period / 2)) {
      period /= 2;
    }
    int g = size() / period;
    int[] lost = new int[period - members.length / g];
    for (int j = 0, count = 0; j < period; j++) {
      if (!taken[positions[j]]) {
        lost[count++] = j;
      }
    }
    Vector<E> powers =
        g == 1
            ? points.gather(positions)
            : space.powers(field.power(points.get(0), g), field.power(root, g), period);
    Vector<E> gaps =
        g == 1
            ? gapsTo(Indices.gather(positions, lost)).gather(positions)
            : NodeSet.once(algebra, powers).gapsTo(lost);
    Vector<E> slopes = gaps.gather(lost).multiply(powers.gather(lost));
    return gaps.scatter(lost, g == 1 ? slopes : slopes.scale(field.fromInteger(g)));
  }

  private boolean repeats(boolean[] taken, int period) {
    for (int j = 0; j < period; j++) {
      if (taken[positions[j]] != taken[positions[j + period]]) {
        return false;
      }
    }
    return true;
  }

  private static <E> Vector<E> reorder(Vector<E> spent, int[] order) {
    Vector<E> ordered = spent.gather(order);
    spent.release();
    return ordered;
  }
}
