package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The radix-2 transform by a root of unity of the field itself. Immutable.
 *
 * @param <E> the type of the field's elements
 */
final class Butterflies<E> {
  private final Vector<E> forward;
  private final Vector<E> backward;
  private final E share;

  Butterflies(Space<E> space, E root, int length) {
    Field<E> field = space.field();
    int[] reversal = Indices.bitReversal(length / 2);
    forward = space.powers(field.one(), root, length / 2).gather(reversal);
    backward = space.powers(field.one(), field.inverse(root), length / 2).gather(reversal);
    share = field.inverse(field.fromInteger(length));
  }

  /** Replaces coefficients with the values at the powers of the root, in bit-reversed order. */
  Vector<E> ntt(Vector<E> coefficients) {
    return coefficients.ntt(forward);
  }

  /** Undoes {@link #ntt}, but for a factor of the length. */
  Vector<E> inverseNtt(Vector<E> values) {
    return values.inverseNtt(backward);
  }

  /** Does what {@link Space#cyclicProducts} does, for whole vectors of this length. */
  Function<Vector<E>, List<Vector<E>>> cyclicProducts(List<Vector<E>> factors) {
    List<Vector<E>> spectra = factors.stream().map(f -> ntt(f.copy()).scale(share)).toList();
    return values -> {
      Vector<E> spectrum = ntt(values.copy());
      List<Vector<E>> products = new ArrayList<>(spectra.size());
      for (Vector<E> factor : spectra) {
        boolean last = products.size() == spectra.size() - 1;
        products.add(inverseNtt((last ? spectrum : spectrum.copy()).multiply(factor)));
      }
      return products;
    };
  }
}
