package dev.interp.support;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.nodes.Coefficients;
import dev.interp.internal.algorithm.nodes.Extrapolation;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.SubsetRecovery;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import dev.interp.method.Recovery;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The members of a generated basis: each checks its arguments and hands vectors to the engine.
 * Immutable. Nodes and targets are taken over, and nothing is computed before its first use.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
public final class Basis<E, A> {
  private final ArrayAdapter<E, A> carrier;
  private final Field<E> field;
  private final int size;
  private final Lazy<NodeSet<E>> nodes;
  private final Vector<E> targets;
  private final int threshold;
  private final Lazy<LinearMap<E>> coefficients;
  private final Lazy<LinearMap<E>> extension;
  private final Lazy<SubsetRecovery<E>> quorum = new Lazy<>(this::newQuorum);

  private Basis(
      ArrayAdapter<E, A> carrier,
      int size,
      Lazy<NodeSet<E>> nodes,
      Vector<E> targets,
      int threshold) {
    this.carrier = carrier;
    this.size = size;
    this.nodes = nodes;
    this.targets = targets;
    this.threshold = threshold;
    field = carrier.space().field();
    coefficients = new Lazy<>(() -> Coefficients.prepared(nodes.get()));
    extension = new Lazy<>(() -> Extrapolation.prepared(nodes.get(), targets));
  }

  private static <E, A> Basis<E, A> on(
      ArrayAdapter<E, A> carrier, int size, Supplier<NodeSet<E>> nodes) {
    return new Basis<>(carrier, size, new Lazy<>(nodes), carrier.space().zeros(0), size);
  }

  private static <E, A> Basis<E, A> on(ArrayAdapter<E, A> carrier, A nodes) {
    return on(
        carrier, carrier.length(nodes), () -> NodeSet.of(carrier.algebra(), carrier.view(nodes)));
  }

  /** Returns the basis on distinct nodes of a prime field below 2^64 or of a small GF(2^k). */
  public static Basis<Long, long[]> of(Field<Long> field, long[] nodes) {
    return on(ArrayAdapter.longs(field), nodes);
  }

  /** Returns the basis on distinct nodes of a field whose elements are objects. */
  public static <E> Basis<E, E[]> of(Field<E> field, E[] nodes) {
    return on(ArrayAdapter.arrays(field, nodes), nodes);
  }

  /** Returns the basis on distinct nodes of a large prime field. */
  public static Basis<BigInteger, BigInteger[]> of(Limbs limbs, BigInteger[] nodes) {
    return of(limbs.space().field(), nodes);
  }

  /** Serves classes that name their layout, which is now read from the nodes. */
  public static Basis<Long, long[]> of(
      Field<Long> field, long[] nodes, long[] weights, Layout layout) {
    return of(field, nodes).weights(weights);
  }

  /** Serves classes that name their layout, which is now read from the nodes. */
  public static Basis<BigInteger, BigInteger[]> of(
      Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    return of(limbs, nodes).weights(weights);
  }

  /** Serves classes that name their layout, which is now read from the nodes. */
  public static Basis<Rational, Rational[]> of(
      Rational[] nodes, Rational[] weights, Layout layout) {
    return of(Rational.FIELD, nodes).weights(weights);
  }

  /** Returns this basis with the weights that the compiler found. */
  public Basis<E, A> weights(A weights) {
    Lazy<NodeSet<E>> weighted = new Lazy<>(() -> nodes.get().withWeights(carrier.view(weights)));
    return new Basis<>(carrier, size, weighted, targets, threshold);
  }

  /** Returns this basis with distinct targets. */
  public Basis<E, A> at(A points) {
    return new Basis<>(carrier, size, nodes, carrier.view(points), threshold);
  }

  /** Serves classes that name their layout, which is now read from the targets. */
  public Basis<E, A> at(A points, Layout layout) {
    return at(points);
  }

  /** Returns this basis with any {@code bound + 1} nodes sufficing to recover. */
  public Basis<E, A> degree(int bound) {
    return new Basis<>(carrier, size, nodes, targets, bound + 1);
  }

  /** Returns a copy of the weights. */
  public A weights() {
    return carrier.export(nodes.get().weights().copy());
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public E interpolate(A values, E x) {
    return nodes.get().interpolate(carrier.view("values", size, values), field.reduce(x));
  }

  /** Writes the value at x for each array of values. */
  public void interpolateAll(A[] columns, E x, A out) {
    Refusals.requireLength("out", columns.length, carrier.length(out));
    for (int j = 0; j < columns.length; j++) {
      Refusals.requireColumn(j, size, columns[j] == null ? 0 : carrier.length(columns[j]));
    }
    Vector<E> basis = nodes.get().lagrange(field.reduce(x));
    carrier.dots(basis, columns, out);
    basis.release();
  }

  /** Returns every basis polynomial at x. */
  public A lagrange(E x) {
    return carrier.export(nodes.get().lagrange(field.reduce(x)));
  }

  /** Returns one coefficient for each node, lowest power first. */
  public A coefficients(A values) {
    return carrier.export(coefficients.get().apply(carrier.view("values", size, values)));
  }

  /** Returns f(z), and writes (f - f(z)) / (X - z) at the nodes. */
  public E quotient(A values, E z, A out) {
    Vector<E> given = carrier.view("values", size, values);
    Refusals.requireLength("out", size, carrier.length(out));
    NodeSet.Quotient<E> quotient = nodes.get().quotient(given, field.reduce(z));
    carrier.release(given);
    carrier.store(quotient.atNodes(), out);
    return quotient.value();
  }

  /** Writes the values at the targets. */
  public void extend(A values, A out) {
    carrier.apply(extension.get(), size, values, targets.size(), out);
  }

  /** Serves classes that name where their targets start, which is now read from them. */
  public void shift(A values, E offset, A out) {
    extend(values, out);
  }

  /** Does what {@link #extend(Object, Object)} does, on packed elements of a large prime field. */
  public void extend(byte[] values, byte[] out, ByteOrder order) {
    applyPacked(extension.get(), size, values, targets.size(), out, order);
  }

  /** Returns the basis polynomials at x of a subset of the nodes and targets. */
  public A lagrange(A present, E x) {
    SubsetRecovery<E> all = quorum.get();
    int[] members = all.members(find("present", present));
    Refusals.requireSomePoint(members.length);
    return carrier.export(all.lagrange(members, field.reduce(x)));
  }

  /** Returns the value at x from the values at enough of the nodes and targets. */
  public E recover(A present, A values, E x) {
    int[] members = enough(present, carrier.length(values));
    return quorum.get().recover(members, carrier.view("values", values), field.reduce(x));
  }

  /** Writes the value at each x, from the values at enough of the nodes and targets. */
  public void recoverAll(A present, A values, A xs, A out) {
    int[] members = enough(present, carrier.length(values));
    carrier.apply(recovery(members, xs, false), members.length, values, carrier.length(xs), out);
  }

  /** Does the same on packed elements of a large prime field. */
  public void recoverAll(A present, byte[] values, A xs, byte[] out, ByteOrder order) {
    SubsetRecovery<E> all = quorum.get();
    int[] members = all.enough(find("present", present));
    int[] places = find("xs", xs);
    // Converting a BigInteger would allocate.
    Vector<E> points =
        Arrays.stream(places).allMatch(place -> place >= 0)
            ? all.declared().points().gather(places)
            : carrier.view("xs", xs);
    LinearMap<E> map = all.recovery(members, points, () -> places, false);
    applyPacked(map, members.length, values, places.length, out, order);
    points.release();
  }

  /** Returns {@code recoverAll} for these nodes, prepared. */
  public Recovery<A> recovery(A present, A xs) {
    int[] members = quorum.get().enough(find("present", present));
    LinearMap<E> map = recovery(members, xs, true);
    int count = carrier.length(xs);
    return (values, out) -> carrier.apply(map, members.length, values, count, out);
  }

  private LinearMap<E> recovery(int[] members, A xs, boolean reused) {
    Vector<E> points = carrier.view("xs", xs);
    return quorum
        .get()
        .recovery(members, reused ? points.copy() : points, () -> find("xs", xs), reused);
  }

  /** Writes the right values, and returns the indices, ascending, of the wrong ones. */
  public int[] correct(A present, A values, A out) {
    int[] members = enough(present, carrier.length(values));
    Refusals.requireLength("out", members.length, carrier.length(out));
    Vector<E> mended = carrier.view("values", values).copy();
    int[] wrong = quorum.get().correct(members, mended);
    carrier.store(mended, out);
    return wrong;
  }

  int threshold() {
    return threshold;
  }

  @SuppressWarnings("unchecked") // Shards come only with a basis on longs.
  long[] shardNodes(long[] present, int values) {
    int[] members = enough((A) present, values);
    return LongVector.entries((Vector<Long>) quorum.get().declared().points().gather(members));
  }

  private int[] find(String name, A points) {
    return carrier.find(quorum.get().declared().index(), name, points);
  }

  private int[] enough(A present, int values) {
    Refusals.requireLength("values", carrier.length(present), values);
    return quorum.get().enough(find("present", present));
  }

  @SuppressWarnings("unchecked") // Packed entries come only with a basis on limbs.
  private void applyPacked(
      LinearMap<E> map, int inputs, byte[] values, int outputs, byte[] out, ByteOrder order) {
    LimbSpace limbs = (LimbSpace) carrier.space();
    Vector<BigInteger> given =
        limbs.unpack("values", values, inputs, Objects.requireNonNull(order, "order"));
    limbs.requirePacked("out", outputs, out);
    Vector<BigInteger> image = ((LinearMap<BigInteger>) map).apply(given);
    limbs.pack(image, out, order);
    given.release();
    image.release();
  }

  private SubsetRecovery<E> newQuorum() {
    NodeSet<E> own = nodes.get();
    int[] found = own.index().find(targets);
    int[] added = Indices.where(found.length, k -> found[k] < 0);
    Vector<E> all = own.points().copy(0, size + added.length).put(size, targets.gather(added));
    return new SubsetRecovery<>(
        added.length == 0 ? own : NodeSet.of(carrier.algebra(), all), threshold);
  }
}
