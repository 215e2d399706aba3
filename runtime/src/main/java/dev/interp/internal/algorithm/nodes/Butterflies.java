package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The radix-2 number-theoretic transform by a root of unity of the field itself. Immutable.
 *
 * @param <E> the type of the field's elements
 */
final class Butterflies<E> {
  private final Vector<E> forward;
  private final Vector<E> backward;
  private final E inverseLength;

  Butterflies(Space<E> space, E root, int length) {
    Field<E> field = space.field();
    int[] reversal = Indices.bitReversal(length / 2);
    forward = space.powers(field.one(), root, length / 2).gather(reversal);
    backward = space.powers(field.one(), field.inverse(root), length / 2).gather(reversal);
    inverseLength = field.inverse(field.fromInteger(length));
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
    List<Vector<E>> spectra = new ArrayList<>(factors.size());
    for (Vector<E> factor : factors) {
      spectra.add(ntt(factor.copy()).scale(inverseLength));
    }
    return new Function<>() {
      @Override
      public List<Vector<E>> apply(Vector<E> values) {
        Vector<E> spectrum = ntt(values.copy());
        List<Vector<E>> products = new ArrayList<>(spectra.size());
        for (Vector<E> factor : spectra) {
          boolean last = products.size() == spectra.size() - 1;
          products.add(inverseNtt((last ? spectrum : spectrum.copy()).multiply(factor)));
        }
        return products;
      }
    };
  }
}
