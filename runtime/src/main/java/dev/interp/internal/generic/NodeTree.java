package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.List;

/** At least one point, prepared for work in O(M(n) log n), where M(n) is the cost of a product. */
interface NodeTree<E> {
  /** Returns the product of all {@code x - x_i}. */
  List<E> product();

  /** Returns the value of a nonempty {@code f} at each point. */
  List<E> evaluate(List<E> f);

  /** Returns the weights of distinct points: the inverses of the product's slopes there. */
  default List<E> weights(Field<E> field) {
    return field.batchInverse(evaluate(Dense.derivative(field, product())));
  }

  /** Returns the polynomial that takes the values at the points, which are distinct. */
  List<E> interpolate(List<E> values);
}
