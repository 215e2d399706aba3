package dev.interp.internal.generic;

import dev.interp.field.Field;
import dev.interp.internal.text.Refusals;
import java.util.List;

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
    Refusals.requireDistinct(nodes, i -> field.format(given.get(i)), field);
    return nodes;
  }

  /** Returns the canonical form of the y values, which must make points with {@code xs}. */
  public static <E> List<E> values(Field<E> field, List<E> xs, List<E> ys) {
    requirePoints(xs.size(), ys.size());
    return elements(field, ys);
  }

  /** Returns the canonical form of the list {@code name}, which has an element for each node. */
  public static <E> List<E> perNode(Field<E> field, List<E> nodes, String name, List<E> given) {
    Refusals.requireLength(name, nodes.size(), given.size());
    return elements(field, given);
  }

  /** Refuses unequal numbers of x and y values, and none at all. */
  public static void requirePoints(int xs, int ys) {
    Refusals.requirePaired(xs, ys);
    requireSomePoint(xs);
  }

  /** Refuses a count of zero points. */
  public static void requireSomePoint(int count) {
    if (count == 0) {
      throw new IllegalArgumentException("expected at least one point, but got none");
    }
  }

  /** Refuses a negative number; {@code what} names it, with its article. */
  public static void requireNonNegative(String what, long value) {
    if (value < 0) {
      throw new IllegalArgumentException("expected " + what + " of 0 or more, but got " + value);
    }
  }
}
