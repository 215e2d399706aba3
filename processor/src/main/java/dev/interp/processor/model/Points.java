package dev.interp.processor.model;

import java.util.List;

/** Distinct nodes and the value at each. */
public record Points<E>(List<E> xs, List<E> ys) {
  public Points {
    if (xs.size() != ys.size()) {
      throw new IllegalArgumentException(xs.size() + " nodes but " + ys.size() + " values");
    }
    xs = List.copyOf(xs);
    ys = List.copyOf(ys);
  }

  /** Returns the points at these distinct indices, in their order. */
  public Points<E> select(List<Integer> indices) {
    return new Points<>(
        indices.stream().map(xs::get).toList(), indices.stream().map(ys::get).toList());
  }
}
