package dev.interp.internal.basis;

import dev.interp.field.Field;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.text.Refusals;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules for working from a subset of the declared nodes. Nodes are public and may appear in a
 * message; values may be secret and never do.
 *
 * @param <E> the type of the field's elements
 */
public final class Quorum<E> {
  private final Field<E> field;
  private final Set<E> declared;
  private final int threshold;

  /** Takes the canonical nodes and targets, any {@code threshold} of which suffice. */
  public Quorum(Field<E> field, List<E> nodes, List<E> targets, int threshold) {
    this.field = field;
    this.threshold = threshold;
    declared = new HashSet<>(nodes);
    declared.addAll(targets);
  }

  /** Returns the number of nodes that suffice. */
  public int threshold() {
    return threshold;
  }

  /** Returns the basis polynomials of the nodes {@code present} at x. */
  public List<E> lagrange(List<E> present, E x) {
    List<E> nodes = members(present);
    Arguments.requireSomePoint(nodes.size());
    return Lagrange.basisAt(field, nodes, Weights.of(field, nodes), x);
  }

  /** Returns the value at x of the polynomial through enough points, all of which agree. */
  public E recover(List<E> present, List<E> values, E x) {
    List<E> nodes = enough(present, values.size());
    if (nodes.size() > threshold && Lagrange.degree(field, nodes, values) >= threshold) {
      throw disagreement(nodes.size());
    }
    return Lagrange.evaluate(field, nodes.subList(0, threshold), values.subList(0, threshold), x);
  }

  /** Returns the canonical nodes, if they suffice and there is one of {@code values} for each. */
  public List<E> enough(List<E> present, int values) {
    Refusals.requireLength("values", present.size(), values);
    List<E> nodes = members(present);
    if (nodes.size() < threshold) {
      throw new IllegalArgumentException(
          "too few nodes: expected at least " + threshold + " in present, but got " + nodes.size());
    }
    return nodes;
  }

  /** Returns the refusal of {@code count} values that lie on no one polynomial. */
  public IllegalArgumentException disagreement(int count) {
    return new IllegalArgumentException(
        "the "
            + count
            + " values disagree: they lie on no polynomial of degree "
            + (threshold - 1)
            + " or less, so at least one is wrong");
  }

  private List<E> members(List<E> present) {
    List<E> nodes = Arguments.elements(field, present);
    Map<E, Integer> seen = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (!declared.contains(nodes.get(i))) {
        throw new IllegalArgumentException(
            "undeclared node: " + describe(present, i) + " is not among the declared nodes");
      }
      Integer first = seen.putIfAbsent(nodes.get(i), i);
      if (first != null) {
        throw new IllegalArgumentException(
            "repeated node: " + describe(present, i) + " repeats " + describe(present, first));
      }
    }
    return nodes;
  }

  private String describe(List<E> present, int index) {
    return "present[" + index + "] = " + field.format(present.get(index));
  }
}
