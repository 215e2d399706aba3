package dev.interp.internal.algorithm.nodes;

import dev.interp.field.BigFp;
import dev.interp.field.Field;
import dev.interp.internal.WarmUp;
import dev.interp.internal.vector.BoxedSpace;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lagrange's formula for the first short calls of a program, on the boxed bodies of {@link Vector}.
 * Loading a back end and the classes that choose a strategy would take longer.
 *
 * <p>It refuses nothing. Where an argument is bad or values disagree it returns null, and the
 * caller goes on to the usual path, which says why. Elements come in the caller's own form: a
 * {@code long[]}, an array of objects or a list.
 *
 * @param <E> the type of the field's elements
 */
public final class ShortCall<E> {
  /** Those classes, some 25, take 10 to 15 ms to load. */
  private static final WarmUp BACK_ENDS = new WarmUp(15);

  /** A product of boxed elements before the JIT has compiled it. */
  private static final double PRODUCT_NANOS = 3000;

  private final Vector<E> nodes;

  /** Those of the base: the first nodes, which determine the polynomial. */
  private final Vector<E> weights;

  private ShortCall(Vector<E> nodes, Vector<E> weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** Returns whether a call with about so many products should be made this way. */
  public static boolean serves(Field<?> field, double products) {
    // Over Q a count of products says little about the time.
    return BACK_ENDS.staysPlain(PRODUCT_NANOS * products)
        && (field.zero() instanceof Long || field.zero() instanceof BigInteger);
  }

  /**
   * Returns the call on distinct nodes, of which the first {@code base} determine the polynomial.
   */
  public static <E> @Nullable ShortCall<E> on(Field<E> field, Object xs, int base) {
    Vector<E> nodes = read(new BoxedSpace<>(field), xs);
    if (nodes == null
        || base < 1
        || new HashSet<>(nodes.toList()).size() < Math.max(base, nodes.size())) {
      return null;
    }
    Vector<E> first = nodes.copy(0, base);
    return new ShortCall<>(nodes, gapProducts(first).invert());
  }

  /** Modulo a large prime, the gaps between small nodes are multiplied as the integers they are. */
  @SuppressWarnings("unchecked") // There E is BigInteger.
  private static <E> Vector<E> gapProducts(Vector<E> nodes) {
    if (!(nodes.get(0) instanceof BigInteger && nodes.space().field() instanceof BigFp field)) {
      return nodes.gapProducts(nodes);
    }
    BigInteger p = field.modulus();
    Vector<E> products = nodes.copy();
    for (int i = 0; i < nodes.size(); i++) {
      BigInteger product = BigInteger.ONE;
      for (int j = 0; j < nodes.size(); j++) {
        product =
            i == j
                ? product
                : product.multiply(((BigInteger) nodes.get(i)).subtract((BigInteger) nodes.get(j)));
        product = product.bitLength() > 2 * p.bitLength() ? product.mod(p) : product;
      }
      products.set(i, (E) product.mod(p));
    }
    return products;
  }

  /** Returns the call on nodes whose weights are known. */
  public static <E> @Nullable ShortCall<E> withWeights(Field<E> field, Object xs, Object ws) {
    Space<E> space = new BoxedSpace<>(field);
    Vector<E> nodes = read(space, xs);
    Vector<E> weights = read(space, ws);
    return nodes == null || weights == null || nodes.size() != weights.size() || nodes.size() == 0
        ? null
        : new ShortCall<>(nodes, weights);
  }

  /** Returns whether every node is among these canonical elements or those. */
  public boolean isWithin(Object these, @Nullable Object those) {
    Set<Object> known = new HashSet<>(list(these));
    if (those != null) {
      known.addAll(list(those));
    }
    return known.containsAll(nodes.toList());
  }

  /** Returns the weights. */
  public List<E> weights() {
    return weights.toList();
  }

  /** Returns every basis polynomial at x, where there are no surplus nodes. */
  public List<E> lagrange(E x) {
    return nodes.lagrange(nodes.space().field().reduce(x), weights).toList();
  }

  /** Returns the value at each of xs, from the value at each node. */
  public @Nullable List<E> values(Object ys, Object xs) {
    Vector<E> given = read(nodes.space(), ys);
    Vector<E> points = read(nodes.space(), xs);
    int base = weights.size();
    int n = nodes.size();
    if (given == null || points == null || given.size() != n) {
      return null;
    }
    Vector<E> first = nodes.copy(0, base);
    Vector<E> known = given.copy(0, base);
    return n == base
            || nodes.copy(base, n).interpolate(first, weights, known).matches(given.copy(base, n))
        ? points.interpolate(first, weights, known).toList()
        : null;
  }

  /** Returns the value at x, from the value at each node. */
  public @Nullable E valueAt(Object ys, E x) {
    List<E> values = values(ys, Collections.singletonList(x));
    return values == null ? null : values.get(0);
  }

  private static <E> @Nullable Vector<E> read(Space<E> space, Object elements) {
    try {
      return space.of(list(elements));
    } catch (IllegalArgumentException noElement) {
      return null;
    }
  }

  @SuppressWarnings("unchecked") // The callers' signatures tie the elements to the field.
  private static <E> List<E> list(Object elements) {
    if (elements instanceof long[] numbers) {
      List<Long> boxed = new ArrayList<>(numbers.length);
      for (long number : numbers) {
        boxed.add(number);
      }
      return (List<E>) boxed;
    }
    return elements instanceof Object[] array ? Arrays.asList((E[]) array) : (List<E>) elements;
  }

  /** Writes elements to an array of longs or of objects that is as long, and returns that. */
  public static <A> A store(List<?> elements, A out) {
    for (int i = 0; i < elements.size(); i++) {
      Array.set(out, i, elements.get(i));
    }
    return out;
  }

  /** Returns elements in a new array of the same class as {@code sample}. */
  @SuppressWarnings("unchecked") // The class is that of A.
  public static <A> A export(List<?> elements, A sample) {
    return store(
        elements, (A) Array.newInstance(sample.getClass().getComponentType(), elements.size()));
  }
}
