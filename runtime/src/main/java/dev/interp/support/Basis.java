package dev.interp.support;

import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.nodes.Coefficients;
import dev.interp.internal.algorithm.nodes.Extrapolation;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.ShortCall;
import dev.interp.internal.algorithm.nodes.SubsetRecovery;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import dev.interp.method.Recovery;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of a generated basis: each checks its arguments and calls the generic algorithms.
 * Thread-safe. The arrays given to it are kept, not copied, and every table is built at its first
 * use. A use that fails, for lack of memory say, leaves the next one to try again.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
public final class Basis<E, A> {
  private final Field<E> field;
  private final int size;
  private final A givenNodes;
  private final @Nullable A givenWeights;
  private final @Nullable A targets;
  private final int threshold;

  // Threads that race compute equal values.
  private volatile @Nullable ArrayAdapter<E, A> adapter;
  private volatile @Nullable NodeSet<E> weighted;
  private volatile @Nullable NodeSet<E> nodes;
  private volatile @Nullable LinearMap<E> coefficients;
  private volatile @Nullable LinearMap<E> extension;
  private volatile @Nullable SubsetRecovery<E> subsets;

  private Basis(Field<E> field, A nodes, @Nullable A weights, @Nullable A targets, int threshold) {
    this.field = field;
    this.givenNodes = nodes;
    this.givenWeights = weights;
    this.targets = targets;
    this.threshold = threshold;
    size = length(nodes);
  }

  /** Returns the basis on distinct nodes of a prime field below 2^64 or of a small GF(2^k). */
  public static Basis<Long, long[]> of(Field<Long> field, long[] nodes) {
    return new Basis<>(field, nodes, null, null, nodes.length);
  }

  /** Returns the basis on distinct nodes of GF(2^k). A caller need not load {@link Field}. */
  public static Basis<Long, long[]> of(BinaryField field, long[] nodes) {
    return new Basis<>(field, nodes, null, null, nodes.length);
  }

  /** Returns the basis on distinct nodes of a prime field. A caller need not load {@link Field}. */
  public static Basis<Long, long[]> of(Fp field, long[] nodes) {
    return of(field.boxed(), nodes);
  }

  /** Returns the basis on distinct nodes of a field whose elements are objects. */
  public static <E> Basis<E, E[]> of(Field<E> field, E[] nodes) {
    return new Basis<>(field, nodes, null, null, nodes.length);
  }

  /** Returns this basis with the weights that the compiler found. */
  public Basis<E, A> weights(A weights) {
    return new Basis<>(field, givenNodes, weights, targets, threshold);
  }

  /** Returns this basis with distinct targets. */
  public Basis<E, A> at(A points) {
    return new Basis<>(field, givenNodes, givenWeights, points, threshold);
  }

  /** Returns this basis with any {@code bound + 1} nodes sufficing to recover. */
  public Basis<E, A> degree(int bound) {
    return new Basis<>(field, givenNodes, givenWeights, targets, bound + 1);
  }

  /** Returns a copy of the weights. */
  public A weights() {
    ShortCall<E> call = shortCall(0);
    return call != null
        ? ShortCall.export(call.weights(), givenNodes)
        : adapter().export(nodes().weights().copy());
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public E interpolate(A values, E x) {
    ShortCall<E> call = shortCall(1);
    E value = call == null ? null : call.valueAt(values, x);
    return value != null
        ? value
        : weighted().interpolate(adapter().view("values", size, values), field.reduce(x));
  }

  /** Writes the value at x for each array of values. */
  public void interpolateAll(A[] columns, E x, A out) {
    Refusals.requireLength("out", columns.length, length(out));
    for (int j = 0; j < columns.length; j++) {
      Refusals.requireColumn(j, size, columns[j] == null ? 0 : length(columns[j]));
    }
    Vector<E> basis = weighted().lagrange(field.reduce(x));
    adapter().dots(basis, columns, out);
    basis.release();
  }

  /** Returns every basis polynomial at x. */
  public A lagrange(E x) {
    ShortCall<E> call = shortCall(1);
    return call != null
        ? ShortCall.export(call.lagrange(x), givenNodes)
        : adapter().export(weighted().lagrange(field.reduce(x)));
  }

  /** Returns one coefficient for each node, lowest power first. */
  public A coefficients(A values) {
    Vector<E> given = adapter().view("values", size, values);
    LinearMap<E> known = coefficients;
    if (known == null) {
      known = Coefficients.prepared(nodes());
      coefficients = known;
    }
    return adapter().export(known.apply(given));
  }

  /** Returns f(z), and writes (f - f(z)) / (X - z) at the nodes. */
  public E quotient(A values, E z, A out) {
    Vector<E> given = adapter().view("values", size, values);
    Refusals.requireLength("out", size, length(out));
    NodeSet.Quotient<E> quotient = weighted().quotient(given, field.reduce(z));
    adapter().release(given);
    adapter().store(quotient.atNodes(), out);
    return quotient.value();
  }

  /** Writes the values at the targets. */
  public void extend(A values, A out) {
    if (targets == null || !stored(shortCall(targetCount()), values, targets, out)) {
      adapter().apply(extension(), size, values, targetCount(), out);
    }
  }

  /** Does what {@link #extend(Object, Object)} does, on packed elements of a large prime field. */
  public void extend(byte[] values, byte[] out, ByteOrder order) {
    applyPacked(extension(), size, values, targetCount(), out, order);
  }

  /** Returns the basis polynomials at x of a subset of the nodes and targets. */
  public A lagrange(A present, E x) {
    ShortCall<E> call = shortCall(present, length(present), 1);
    if (call != null) {
      return ShortCall.export(call.lagrange(x), givenNodes);
    }
    SubsetRecovery<E> all = subsets();
    int[] members = all.members(find("present", present));
    Refusals.requireSomePoint(members.length);
    return adapter().export(all.lagrange(members, field.reduce(x)));
  }

  /** Returns the value at x from the values at enough of the nodes and targets. */
  public E recover(A present, A values, E x) {
    ShortCall<E> call = shortCall(present, threshold, 1);
    E value = call == null ? null : call.valueAt(values, x);
    if (value != null) {
      return value;
    }
    int[] members = enough(present, length(values));
    return subsets().recover(members, adapter().view("values", values), field.reduce(x));
  }

  /** Writes the value at each x, from the values at enough of the nodes and targets. */
  public void recoverAll(A present, A values, A xs, A out) {
    if (stored(shortCall(present, threshold, length(xs)), values, xs, out)) {
      return;
    }
    int[] members = enough(present, length(values));
    adapter().apply(recovery(members, xs, false), members.length, values, length(xs), out);
  }

  /** Writes the value at each x, as packed elements of a large prime field. */
  public void recoverAll(A present, byte[] values, A xs, byte[] out, ByteOrder order) {
    SubsetRecovery<E> all = subsets();
    int[] members = all.enough(find("present", present));
    int[] places = find("xs", xs);
    // Converting a BigInteger would allocate.
    Vector<E> points =
        Indices.allFound(places)
            ? all.declared().points().gather(places)
            : adapter().view("xs", xs);
    LinearMap<E> map = all.recovery(members, points, places, false);
    applyPacked(map, members.length, values, places.length, out, order);
    points.release();
  }

  /** Returns {@code recoverAll} for these nodes, prepared. */
  public Recovery<A> recovery(A present, A xs) {
    int[] members = subsets().enough(find("present", present));
    return PreparedRecovery.of(adapter(), recovery(members, xs, true), members.length, length(xs));
  }

  private LinearMap<E> recovery(int[] members, A xs, boolean reused) {
    Vector<E> points = adapter().view("xs", xs);
    return subsets().recovery(members, reused ? points.copy() : points, null, reused);
  }

  /** Writes the right values, and returns the indices, ascending, of the wrong ones. */
  public int[] correct(A present, A values, A out) {
    int[] members = enough(present, length(values));
    Refusals.requireLength("out", members.length, length(out));
    Vector<E> mended = adapter().view("values", values).copy();
    int[] wrong = subsets().correct(members, mended);
    adapter().store(mended, out);
    return wrong;
  }

  int threshold() {
    return threshold;
  }

  @SuppressWarnings("unchecked") // Shards come only with a basis on bytes.
  long[] shardNodes(long[] present, int values) {
    if (values != present.length
        || values < threshold
        || !Shards.areAmong(present, (long[]) givenNodes, (long[]) targets)) {
      // This throws, and says why.
      enough((A) present, values);
    }
    return present.clone();
  }

  private int[] find(String name, A points) {
    return adapter().find(subsets().declared().index(), name, points);
  }

  private int[] enough(A present, int values) {
    Refusals.requireLength("values", length(present), values);
    return subsets().enough(find("present", present));
  }

  @SuppressWarnings("unchecked") // Packed entries come only with a basis on limbs.
  private void applyPacked(
      LinearMap<E> map, int inputs, byte[] values, int outputs, byte[] out, ByteOrder order) {
    ((LimbSpace) adapter().space())
        .applyPacked((LinearMap<BigInteger>) map, inputs, values, outputs, out, order);
  }

  /** Returns the plain way from all nodes to so many points, or null if it does not serve. */
  private @Nullable ShortCall<E> shortCall(int points) {
    if (!ShortCall.serves(field, size * (3.0 * points + (givenWeights == null ? size : 0)))) {
      return null;
    }
    return givenWeights == null
        ? ShortCall.on(field, givenNodes, size)
        : ShortCall.withWeights(field, givenNodes, givenWeights);
  }

  /** Returns the same from a subset, of which {@code base} nodes determine the polynomial. */
  private @Nullable ShortCall<E> shortCall(A present, int base, int points) {
    double products = base * (base + 3.0 * (Math.max(0, length(present) - base) + (double) points));
    boolean serves = ShortCall.serves(field, products + size + targetCount());
    ShortCall<E> call = serves ? ShortCall.on(field, present, base) : null;
    return call != null && call.isWithin(givenNodes, targets) ? call : null;
  }

  /** Returns whether the call could write the values at xs. */
  private boolean stored(@Nullable ShortCall<E> call, A values, A xs, A out) {
    List<E> image = call == null || length(out) != length(xs) ? null : call.values(values, xs);
    if (image != null) {
      ShortCall.store(image, out);
    }
    return image != null;
  }

  private int length(A elements) {
    return elements instanceof long[] numbers ? numbers.length : ((Object[]) elements).length;
  }

  private int targetCount() {
    return targets == null ? 0 : length(targets);
  }

  private Vector<E> targetVector() {
    return targets == null ? adapter().space().zeros(0) : adapter().view(targets);
  }

  @SuppressWarnings("unchecked") // The factories pair long[] with Long, and E[] with E.
  private ArrayAdapter<E, A> adapter() {
    ArrayAdapter<E, A> known = adapter;
    if (known == null) {
      Object made =
          givenNodes instanceof long[]
              ? ArrayAdapter.longs((Field<Long>) field)
              : ArrayAdapter.arrays(field, (E[]) givenNodes);
      known = (ArrayAdapter<E, A>) made;
      adapter = known;
    }
    return known;
  }

  /** Returns the nodes for work that takes only their weights, and gains nothing by their shape. */
  private NodeSet<E> weighted() {
    NodeSet<E> known = weighted;
    if (known == null) {
      Vector<E> points = adapter().view(givenNodes);
      known =
          givenWeights == null
              ? NodeSet.of(adapter().algebra(), points)
              : NodeSet.weighted(adapter().algebra(), points, adapter().view(givenWeights));
      weighted = known;
    }
    return known;
  }

  private NodeSet<E> nodes() {
    NodeSet<E> known = nodes;
    if (known == null) {
      known = givenWeights == null ? weighted() : weighted().shaped();
      nodes = known;
    }
    return known;
  }

  private LinearMap<E> extension() {
    LinearMap<E> known = extension;
    if (known == null) {
      known = Extrapolation.prepared(nodes(), targetVector());
      extension = known;
    }
    return known;
  }

  private SubsetRecovery<E> subsets() {
    SubsetRecovery<E> known = subsets;
    if (known == null) {
      known = new SubsetRecovery<>(nodesAndTargets(), threshold);
      subsets = known;
    }
    return known;
  }

  private NodeSet<E> nodesAndTargets() {
    NodeSet<E> own = weighted();
    Vector<E> points = targetVector();
    int[] added = Indices.missing(own.index().find(points));
    Vector<E> all = own.points().copy(0, size + added.length).put(size, points.gather(added));
    return added.length == 0 ? nodes() : NodeSet.of(adapter().algebra(), all);
  }

  // What follows serves only classes that earlier releases generated.

  /** Returns the basis on distinct nodes of a large prime field. */
  public static Basis<BigInteger, BigInteger[]> of(Limbs limbs, BigInteger[] nodes) {
    return of(Fields.prime(limbs.modulus), nodes);
  }

  /** Returns the basis with these weights, and ignores the layout. */
  public static Basis<Long, long[]> of(
      Field<Long> field, long[] nodes, long[] weights, Layout layout) {
    return of(field, nodes).weights(weights);
  }

  /** Returns the basis with these weights, and ignores the layout. */
  public static Basis<BigInteger, BigInteger[]> of(
      Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    return of(limbs, nodes).weights(weights);
  }

  /** Returns the basis with these weights, and ignores the layout. */
  public static Basis<Rational, Rational[]> of(
      Rational[] nodes, Rational[] weights, Layout layout) {
    return of(Rational.FIELD, nodes).weights(weights);
  }

  /** Returns this basis with distinct targets, and ignores the layout. */
  public Basis<E, A> at(A points, Layout layout) {
    return at(points);
  }

  /** Writes the values at the targets, and ignores the offset. */
  public void shift(A values, E offset, A out) {
    extend(values, out);
  }
}
