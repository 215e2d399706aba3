package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The 2^k roots of x^n - c, in any order. They are x_0 w^j, and a map that commutes with turning
 * them by w is a cyclic product.
 *
 * @param <E> the type of the field's elements
 */
public final class Coset<E> extends NodeSet<E> {
  private final E root;

  /** Entry j is the position of x_0 w^j. */
  private final int[] positions;

  private final int[] exponents;
  private final boolean natural;
  private final Lazy<Butterflies<E>> butterflies;
  private final Lazy<LinearMap<E>> slopes = new Lazy<>(this::newSlopes);

  private Coset(Algebra<E> algebra, Vector<E> points, E root, int[] positions) {
    super(algebra, points);
    this.root = root;
    this.positions = positions;
    exponents = Indices.inverse(positions);
    natural = Indices.isIdentity(positions);
    butterflies = new Lazy<>(() -> new Butterflies<>(space, root, size()));
  }

  static <E> Optional<NodeSet<E>> find(Algebra<E> algebra, Vector<E> points) {
    Field<E> field = algebra.field();
    int n = points.size();
    if (Integer.bitCount(n) != 1 || algebra.grows()) {
      return Optional.empty();
    }
    // Every (n/2)-th power is that of x_0 or its negative, and the latter gives a primitive root.
    // The usual orders have one at 1 or at n/2.
    E first = field.power(points.get(0), n / 2);
    for (int i = 0; i < n; i++) {
      E point = points.get(i == 0 ? n / 2 : i);
      E power = field.power(point, n / 2);
      if (!power.equals(first)) {
        return field.isZero(field.add(power, first))
            ? find(algebra, points, field.divide(point, points.get(0)))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static <E> Optional<NodeSet<E>> find(Algebra<E> algebra, Vector<E> points, E root) {
    int n = points.size();
    Vector<E> turns = algebra.space().powers(points.get(0), root, n);
    int[] positions =
        turns.matches(points) ? IntStream.range(0, n).toArray() : Indices.bitReversal(n);
    if (!turns.matches(points.gather(positions))) {
      positions = algebra.space().index(points).find(turns);
    }
    return Arrays.stream(positions).allMatch(position -> position >= 0)
        ? Optional.of(new Coset<>(algebra, points, root, positions))
        : Optional.empty();
  }

  /** Returns the positions in an order in which each aligned run of 2^j nodes is a coset too. */
  public int[] leaves() {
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
  LinearMap<E> newInterpolation() {
    int[] leaves = leaves();
    E share = field.inverse(field.fromInteger(size()));
    Vector<E> twist = space.powers(share, field.inverse(points.get(0)), size());
    Butterflies<E> transform = butterflies.get();
    return values -> transform.inverseNtt(values.gather(leaves)).multiply(twist);
  }

  @Override
  double interpolationCost() {
    return evaluationCost(size());
  }

  @Override
  LinearMap<E> evaluation(int length) {
    int n = size();
    int[] order = Indices.inverse(leaves());
    Vector<E> twist = space.powers(field.one(), points.get(0), length);
    Butterflies<E> transform = butterflies.get();
    return f -> {
      Vector<E> twisted = f.copy().multiply(twist);
      Vector<E> folded = twisted.copy(0, n);
      for (int from = n; from < length; from += n) {
        folded.add(twisted.copy(from, from + n));
      }
      twisted.release();
      return reorder(transform.ntt(folded), order);
    };
  }

  @Override
  double evaluationCost(int length) {
    return space.costs().butterflies(size()) + space.costs().product() * (length + size());
  }

  /** Covers the targets with turns of one of them after another, of which the nodes come free. */
  @Override
  Optional<LinearMap<E>> extension(Vector<E> targets, double budget) {
    Index<E> index = space.index(targets);
    int[] firsts = index.find(targets);
    boolean[] covered = new boolean[targets.size()];
    int[] own = index.find(points);
    int wanted = targets.size() - cover(covered, own);
    List<E> origins = new ArrayList<>();
    List<int[]> places = new ArrayList<>();
    for (int k = 0, reached = 0; k < covered.length; k++) {
      if (!covered[firsts[k]]) {
        int[] found = index.find(space.powers(targets.get(k), root, size()));
        origins.add(targets.get(k));
        places.add(found);
        reached += cover(covered, found);
        if (productCost((int) ((long) origins.size() * wanted / reached)) > budget) {
          return Optional.empty();
        }
      }
    }
    Function<Vector<E>, List<Vector<E>>> products =
        products(origins.stream().map(this::firstBasisPolynomial).toList());
    boolean holdsNodes = wanted < targets.size();
    boolean distinct = Indices.isIdentity(firsts);
    return Optional.of(
        values -> {
          Vector<E> image = space.zeros(firsts.length);
          Vector<E> ordered = natural ? values : values.gather(positions);
          List<Vector<E>> turns = products.apply(ordered);
          if (!natural) {
            ordered.release();
          }
          for (int g = 0; g < turns.size(); g++) {
            image.scatter(places.get(g), turns.get(g));
            turns.get(g).release();
          }
          if (holdsNodes) {
            image.scatter(own, values);
          }
          return distinct ? image : reorder(image, firsts);
        });
  }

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
  Optional<Completion.Maker<E>> completion(double budget) {
    return productCost(1) < budget
        ? Optional.of(
            (known, wanted) ->
                new Completion<>(
                    slopes.get(),
                    size(),
                    Indices.gather(exponents, known),
                    Indices.gather(exponents, wanted),
                    cellGaps(known)))
        : Optional.empty();
  }

  /** Where g(x_k) is zero, x_k g'(x_k) is the sum of g(x_i) / (w^(k-i) - 1) over the others. */
  private LinearMap<E> newSlopes() {
    E minusOne = field.negate(field.one());
    Vector<E> kernel = space.powers(minusOne, root, size()).subtractFrom(minusOne).invert();
    Function<Vector<E>, List<Vector<E>>> products = products(List.of(kernel));
    return values -> products.apply(values).get(0);
  }

  /** Prepares the cyclic products of values, in the order of their exponents, with kernels. */
  private Function<Vector<E>, List<Vector<E>>> products(List<Vector<E>> kernels) {
    if (kernels.isEmpty()) {
      return values -> List.of();
    }
    return productCost(kernels.size()) < space.costs().cyclicProducts(size(), kernels.size())
        ? butterflies.get().cyclicProducts(kernels)
        : space.cyclicProducts(kernels, size(), 0, size());
  }

  private double productCost(int kernels) {
    Costs costs = space.costs();
    return Math.min(
        costs.cyclicProducts(size(), kernels),
        (1 + kernels) * costs.butterflies(size()) + kernels * costs.product() * size());
  }

  @Override
  Vector<E> gapsToOthers(int[] members) {
    Vector<E> gaps = cellGaps(members);
    return gaps.gather(Completion.cells(Indices.gather(exponents, members), gaps.size()));
  }

  /**
   * With Z the product of x - node over all but the members, returns Z(x) at members and x Z'(x)
   * elsewhere, by exponent and for one period. Members that come in cells, whole cosets of g nodes,
   * make both short polynomials in x^g.
   */
  private Vector<E> cellGaps(int[] members) {
    boolean[] taken = new boolean[size()];
    cover(taken, members);
    int period = size();
    while (period > 1 && repeats(taken, period / 2)) {
      period /= 2;
    }
    int g = size() / period;
    int[] lost = Indices.where(period, j -> !taken[positions[j]]);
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
