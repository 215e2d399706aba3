package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the lists that a caller passes into checked copies with canonical elements. */
public final class Arguments {
  private Arguments() {}

  /** Returns the canonical form of each element. */
  public static <E> List<E> elements(Field<E> field, List<E> elements) {
    return List.copyOf(elements).stream().map(field::reduce).toList();
  }

  /** Returns the canonical form of each node, and refuses two that are equal in the field. */
  public static <E> List<E> nodes(Field<E> field, List<E> given) {
    List<E> nodes = elements(field, given);
    Map<E, Integer> seen = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      Integer earlier = seen.putIfAbsent(nodes.get(i), i);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "the nodes x["
                + earlier
                + "] = "
                + field.format(given.get(earlier))
                + " and x["
                + i
                + "] = "
                + field.format(given.get(i))
                + " are equal in "
                + field);
      }
    }
    return nodes;
  }

  /** Returns the canonical form of one element for each node; {@code name} is their plural. */
  public static <E> List<E> perNode(Field<E> field, List<E> nodes, String name, List<E> given) {
    requireOnePerNode(nodes.size(), name, given.size());
    return elements(field, given);
  }

  /** Refuses a count that differs from that of the nodes; {@code name} says what was counted. */
  public static void requireOnePerNode(int nodes, String name, int count) {
    if (count != nodes) {
      throw new IllegalArgumentException(
          "expected " + nodes + " " + name + ", one for each node, but got " + count);
    }
  }

  /** Refuses a negative number. */
  public static void requireNonNegative(String name, long value) {
    if (value < 0) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + value);
    }
  }
}
