package dev.interp.benchmarks.matrix;

import dev.interp.field.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The inner loops that a good programmer writes for one field. They trust their arguments.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
interface PlainLoops<E, A> {
  /** The field, for work outside the inner loops. */
  Field<E> field();

  A array(int length);

  A array(List<E> elements);

  /** Returns a view. */
  List<E> list(A array);

  int length(A array);

  void set(A array, int index, E value);

  E dot(A a, A b);

  /** A dot product that does not index or branch on {@code values}, if the field has one. */
  default E secretDot(A row, A values) {
    return dot(row, values);
  }

  /** The gaps' products, in O(n^2), and one batch inversion. */
  A weights(A nodes);

  /** Prepares {@link #weights} of subsets of a few nodes, with whatever table pays. */
  default UnaryOperator<A> subsetWeights(A all) {
    return this::weights;
  }

  /** Prefix and suffix products. */
  A lagrange(A nodes, A weights, E x);

  E interpolate(A nodes, A weights, A values, E x);

  /** One synthetic division of the nodes' product for each node. */
  A coefficients(A nodes, A weights, A product, A values);

  /** One batch inversion; z is no node. */
  E quotient(A nodes, A weights, A values, E z, A out);

  /** The sums of w_i y_i x_i^k for k below {@code count}. */
  A syndromes(A nodes, A weights, A values, int count);

  /** Berlekamp and Massey's algorithm, and Horner's rule at each node. */
  int[] locate(A nodes, A syndromes);

  /**
   * A radix-2 transform, on ready roots, whose results are multiplied by {@code after}, if it has
   * any.
   */
  A transform(A input, A roots, A after);

  /** A better way than a matrix to go on from evenly spaced values, if the field has one. */
  default Optional<UnaryOperator<A>> continuation() {
    return Optional.empty();
  }
}
