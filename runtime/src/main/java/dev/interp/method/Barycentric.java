package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/**
 * The polynomial through a changing set of points, with its {@link Weights} kept up to date. A call
 * that is refused changes nothing. Not thread-safe. {@link FpBarycentric} is its primitive form.
 *
 * @param <E> the type of the field's elements
 */
public final class Barycentric<E> {
  private final Field<E> field;
  private final Space<E> space;
  private final List<E> nodes = new ArrayList<>();
  private final List<E> values = new ArrayList<>();
  private Vector<E> weights;

  private Barycentric(Field<E> field) {
    this.field = field;
    space = Algebras.of(field).space();
    weights = space.zeros(0);
  }

  /**
   * Starts an interpolant with no points, which is zero everywhere.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @return the new interpolant
   */
  public static <E> Barycentric<E> over(Field<E> field) {
    return new Barycentric<>(field);
  }

  /**
   * Adds a point, in O(n) with two inversions.
   *
   * @param x the new node
   * @param y the value at {@code x}
   * @throws IllegalArgumentException if {@code x} is a node already
   */
  public void add(E x, E y) {
    E node = field.reduce(x);
    E value = field.reduce(y);
    if (nodes.contains(node)) {
      throw alreadyNode(field, x, node);
    }
    Vector<E> updated = gapsTo(node).invert().multiply(weights).copy(0, size() + 1);
    weights = updated.put(size(), space.filled(1, node).gapProducts(space.of(nodes)).invert());
    nodes.add(node);
    values.add(value);
  }

  /**
   * Removes a point, in O(n).
   *
   * @param x its node
   * @throws IllegalArgumentException if {@code x} is not a node
   */
  public void remove(E x) {
    int index = indexOf(x);
    weights =
        gapsTo(nodes.get(index))
            .multiply(weights)
            .gather(Indices.complement(new int[] {index}, size()));
    nodes.remove(index);
    values.remove(index);
  }

  /**
   * Changes the value at a node, in O(n).
   *
   * @param x the node
   * @param y the value at {@code x}
   * @throws IllegalArgumentException if {@code x} is not a node
   */
  public void set(E x, E y) {
    values.set(indexOf(x), field.reduce(y));
  }

  /**
   * Evaluates the polynomial through the points, in O(n).
   *
   * @param x any point
   * @return its value at {@code x}
   */
  public E evaluate(E x) {
    return space
        .filled(1, field.reduce(x))
        .interpolate(space.of(nodes), weights, space.of(values))
        .get(0);
  }

  /**
   * Finds the coefficients, at the cost of {@link Poly#interpolate}.
   *
   * @return the polynomial through the points, which is zero if there are none
   */
  public Poly<E> polynomial() {
    return nodes.isEmpty() ? Poly.of(field, List.of()) : Poly.interpolate(field, nodes, values);
  }

  /**
   * Counts the points, in O(1).
   *
   * @return their number, n
   */
  public int size() {
    return nodes.size();
  }

  /**
   * Copies the nodes, in O(n).
   *
   * @return the nodes, in the order of their addition
   */
  public List<E> nodes() {
    return List.copyOf(nodes);
  }

  /**
   * Copies the values, in O(n).
   *
   * @return the values, in the order of the nodes
   */
  public List<E> values() {
    return List.copyOf(values);
  }

  /**
   * Gives the barycentric weights, in O(n).
   *
   * @return a copy of the weights, in the order of the nodes
   */
  public List<E> weights() {
    return List.copyOf(weights.toList());
  }

  private Vector<E> gapsTo(E point) {
    return space.of(nodes).subtractFrom(point).subtractFrom(field.zero());
  }

  private int indexOf(E x) {
    int index = nodes.indexOf(field.reduce(x));
    if (index < 0) {
      throw notNode(field, x);
    }
    return index;
  }

  static <E> IllegalArgumentException alreadyNode(Field<E> field, E x, E node) {
    return new IllegalArgumentException(
        "x = " + field.format(x) + " repeats the node " + field.format(node) + " in " + field);
  }

  static <E> IllegalArgumentException notNode(Field<E> field, E x) {
    return new IllegalArgumentException("x = " + field.format(x) + " is not a node in " + field);
  }
}
