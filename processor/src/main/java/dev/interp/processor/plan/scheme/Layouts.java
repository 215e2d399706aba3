package dev.interp.processor.plan.scheme;

import dev.interp.field.Field;
import dev.interp.support.Layout;
import java.util.List;
import java.util.function.IntFunction;

/** Recognizes structure from the nodes' values, however they were written. */
public final class Layouts {
  private Layouts() {}

  /** Returns the layout of distinct nodes, in O(n). */
  public static <E> Layout of(Field<E> field, List<E> nodes) {
    int n = nodes.size();
    if (n <= 2) {
      return Layout.ARBITRARY;
    }
    if (isProgression(field, nodes)) {
      return Layout.PROGRESSION;
    }
    if (isCoset(field, nodes::get, n)) {
      return Layout.COSET;
    }
    int shift = Integer.numberOfLeadingZeros(n - 1);
    return Integer.bitCount(n) == 1
            && isCoset(field, i -> nodes.get(Integer.reverse(i) >>> shift), n)
        ? Layout.BIT_REVERSED_COSET
        : Layout.ARBITRARY;
  }

  /** Returns the second node less the first. */
  public static <E> E step(Field<E> field, List<E> nodes) {
    return field.subtract(nodes.get(1), nodes.get(0));
  }

  private static <E> boolean isProgression(Field<E> field, List<E> nodes) {
    E step = step(field, nodes);
    for (int i = 2; i < nodes.size(); i++) {
      if (!field.add(nodes.get(i - 1), step).equals(nodes.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A ratio that leads through n distinct nodes and back to the first has order exactly n. */
  private static <E> boolean isCoset(Field<E> field, IntFunction<E> node, int n) {
    for (int i = 1; i < n; i++) {
      E here = field.multiply(node.apply(i), node.apply(1));
      if (!here.equals(field.multiply(node.apply((i + 1) % n), node.apply(0)))) {
        return false;
      }
    }
    return true;
  }
}
