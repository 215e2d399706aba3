package dev.interp.support;

import dev.interp.field.BigFp;
import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.internal.basis.Carrier;
import dev.interp.internal.basis.CosetTransform;
import dev.interp.internal.basis.CosetTree;
import dev.interp.internal.basis.Lazy;
import dev.interp.internal.basis.Quorum;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Words;
import dev.interp.internal.text.Refusals;
import dev.interp.method.Lagrange;
import dev.interp.poly.Poly;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The members of a generated basis that are not worth specializing. Immutable.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
public final class Basis<E, A> {
  private final Carrier<E, A> carrier;
  private final Field<E> field;
  private final Nodes<E> nodes;
  private final List<E> weights;
  private final Nodes<E> targets;
  private final int degree;
  private final Lazy<Quorum<E>> quorum = new Lazy<>(this::newQuorum);
  private final Lazy<UnaryOperator<List<E>>> interpolation = new Lazy<>(this::newInterpolation);
  private final Lazy<UnaryOperator<List<E>>> evaluation = new Lazy<>(this::newEvaluation);

  private record Nodes<E>(List<E> points, Layout layout) {
    int size() {
      return points.size();
    }

    CosetTree<E> tree(Field<E> field) {
      return new CosetTree<>(field, points, layout == Layout.BIT_REVERSED_COSET);
    }
  }

  private Basis(
      Carrier<E, A> carrier, Nodes<E> nodes, List<E> weights, Nodes<E> targets, int degree) {
    this.carrier = carrier;
    this.nodes = nodes;
    this.weights = weights;
    this.targets = targets;
    this.degree = degree;
    field = carrier.field();
  }

  private static <E, A> Basis<E, A> of(Carrier<E, A> carrier, A nodes, A weights, Layout layout) {
    Nodes<E> on = new Nodes<>(carrier.list(nodes), layout);
    Nodes<E> none = new Nodes<>(List.of(), Layout.ARBITRARY);
    return new Basis<>(carrier, on, carrier.list(weights), none, on.size() - 1);
  }

  /** Returns the basis on canonical nodes of a prime field below 2^64 or of GF(2^k). */
  public static Basis<Long, long[]> of(
      Field<Long> field, long[] nodes, long[] weights, Layout layout) {
    return of(new Carrier.OfLongs(field), nodes, weights, layout);
  }

  /** Returns the basis on canonical nodes of a large prime field. */
  public static Basis<BigInteger, BigInteger[]> of(
      Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    Carrier<BigInteger, BigInteger[]> carrier =
        new Carrier.OfObjects<>(
            BigFp.of(limbs.modulus), BigInteger[]::new, Optional.of(new LimbButterflies(limbs)));
    return of(carrier, nodes, weights, layout);
  }

  /** Returns the basis on rational nodes. */
  public static Basis<Rational, Rational[]> of(
      Rational[] nodes, Rational[] weights, Layout layout) {
    Carrier<Rational, Rational[]> carrier =
        new Carrier.OfObjects<>(Rational.FIELD, Rational[]::new, Optional.empty());
    return of(carrier, nodes, weights, layout);
  }

  /** Returns this basis with canonical targets. */
  public Basis<E, A> at(A points, Layout layout) {
    return new Basis<>(carrier, nodes, weights, new Nodes<>(carrier.list(points), layout), degree);
  }

  /** Returns this basis with any {@code bound + 1} nodes sufficing to recover. */
  public Basis<E, A> degree(int bound) {
    return new Basis<>(carrier, nodes, weights, targets, bound);
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public E interpolate(A values, E x) {
    return Lagrange.evaluate(field, nodes.points(), weights, perNode(values), x);
  }

  /** Returns every basis polynomial at x. */
  public A lagrange(E x) {
    return carrier.array(Lagrange.basisAt(field, nodes.points(), weights, x));
  }

  /** Returns the basis polynomials at x of a subset of the nodes and targets. */
  public A lagrange(A present, E x) {
    return carrier.array(quorum().lagrange(carrier.list(present), x));
  }

  /** Returns the value at x from the values at enough of the nodes and targets. */
  public E recover(A present, A values, E x) {
    return quorum().recover(carrier.list(present), carrier.list(values), x);
  }

  /** Returns one coefficient for each node, lowest power first. */
  public A coefficients(A values) {
    return carrier.array(interpolation.get().apply(perNode(values)));
  }

  /** Writes the values at the targets, by way of the coefficients. */
  public void extend(A values, A out) {
    List<E> given = perNode(values);
    Refusals.requireLength("out", targets.size(), Array.getLength(out));
    write(carrier.array(evaluation.get().apply(interpolation.get().apply(given))), out);
  }

  /** Writes the values at the targets, which go on the nodes' progression from this index. */
  public void shift(A values, E offset, A out) {
    Refusals.requireLength("values", nodes.size(), Array.getLength(values));
    Refusals.requireLength("out", targets.size(), Array.getLength(out));
    write(carrier.shift(values, offset, targets.size()), out);
  }

  int threshold() {
    return degree + 1;
  }

  long[] shardNodes(long[] present, int values) {
    @SuppressWarnings("unchecked") // Shards come only with a basis on longs.
    Quorum<Long> nodes = (Quorum<Long>) quorum();
    return Words.unboxed(nodes.enough(Words.boxed(present), values));
  }

  Field<E> field() {
    return field;
  }

  Quorum<E> quorum() {
    return quorum.get();
  }

  private void write(A result, A out) {
    System.arraycopy(result, 0, out, 0, targets.size());
  }

  private List<E> perNode(A values) {
    return Arguments.perNode(field, nodes.points(), "values", carrier.list(values));
  }

  private Quorum<E> newQuorum() {
    return new Quorum<>(field, nodes.points(), targets.points(), degree + 1);
  }

  private UnaryOperator<List<E>> newInterpolation() {
    if (nodes.layout().folds(nodes.size())) {
      return CosetTransform.interpolation(
          nodes.tree(field), weights.get(0), carrier.butterflies().orElseThrow());
    }
    return values -> {
      Poly<E> f = Poly.interpolate(field, nodes.points(), values);
      return IntStream.range(0, nodes.size()).mapToObj(f::coefficient).toList();
    };
  }

  private UnaryOperator<List<E>> newEvaluation() {
    if (targets.layout().folds(targets.size())) {
      return CosetTransform.evaluation(
          field, targets.tree(field), carrier.butterflies().orElseThrow());
    }
    return coefficients -> Poly.of(field, coefficients).evaluateAll(targets.points());
  }
}
