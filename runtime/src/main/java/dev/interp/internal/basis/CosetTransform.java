package dev.interp.internal.basis;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The number-theoretic transform between coefficients and values on a coset, in O(n log n). */
public final class CosetTransform {
  private CosetTransform() {}

  /** Returns the map from canonical values at the nodes to as many coefficients. */
  public static <E, V> UnaryOperator<List<E>> interpolation(
      CosetTree<E> tree, E firstWeight, Butterflies<E, V> butterflies) {
    V factors = butterflies.factors(tree.halvedInverses(firstWeight));
    int n = tree.size();
    return values -> {
      V vector = butterflies.load(permute(tree, values));
      for (int half = 1; half < n; half *= 2) {
        for (int start = 0, k = n / half / 2; start < n; start += 2 * half, k++) {
          butterflies.join(vector, start, half, factors, k);
        }
      }
      return butterflies.store(vector);
    };
  }

  /** Returns the map from any number of canonical coefficients to the values at the nodes. */
  public static <E, V> UnaryOperator<List<E>> evaluation(
      Field<E> field, CosetTree<E> tree, Butterflies<E, V> butterflies) {
    V factors = butterflies.factors(tree.factors());
    E constant = field.power(tree.factors().get(1), 2);
    int n = tree.size();
    return coefficients -> {
      V vector = butterflies.load(remainder(field, coefficients, n, constant));
      for (int half = n / 2; half > 0; half /= 2) {
        for (int start = 0, k = n / half / 2; start < n; start += 2 * half, k++) {
          butterflies.split(vector, start, half, factors, k);
        }
      }
      return permute(tree, butterflies.store(vector));
    };
  }

  /** Returns the n coefficients of f modulo x^n - c. */
  private static <E> List<E> remainder(Field<E> field, List<E> f, int n, E c) {
    List<E> rest = new ArrayList<>(f);
    for (int i = f.size() - 1; i >= n; i--) {
      rest.set(i - n, field.add(rest.get(i - n), field.multiply(rest.get(i), c)));
    }
    rest.addAll(Collections.nCopies(Math.max(0, n - f.size()), field.zero()));
    return rest.subList(0, n);
  }

  private static <E> List<E> permute(CosetTree<E> tree, List<E> elements) {
    return IntStream.range(0, tree.size()).mapToObj(i -> elements.get(tree.position(i))).toList();
  }
}
