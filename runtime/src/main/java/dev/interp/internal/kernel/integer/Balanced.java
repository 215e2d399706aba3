package dev.interp.internal.kernel.integer;

import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Binary splitting: folds by halves, so that numbers which grow meet others of their own length.
 */
public final class Balanced {
  private Balanced() {}

  /** Returns the items joined by the associative {@code operator}, or else {@code identity}. */
  public static <T> T fold(List<T> items, T identity, BinaryOperator<T> operator) {
    if (items.size() <= 1) {
      return items.isEmpty() ? identity : items.get(0);
    }
    int half = items.size() / 2;
    return operator.apply(
        fold(items.subList(0, half), identity, operator),
        fold(items.subList(half, items.size()), identity, operator));
  }
}
