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
}
