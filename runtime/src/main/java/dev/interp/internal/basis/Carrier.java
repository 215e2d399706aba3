package dev.interp.internal.basis;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Words;
import dev.interp.internal.word.Modulus;
import dev.interp.method.Consecutive;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A field, with the kind of array in which generated classes carry its elements.
 *
 * @param <E> the type of the elements
 * @param <A> the type of the arrays
 */
public interface Carrier<E, A> {
  /** Returns the field. */
  Field<E> field();

  /** Returns a copy of an array, not reduced. */
  List<E> list(A array);

  /** Returns a new array. */
  A array(List<E> list);

  /** Returns the butterflies of a field that has cosets of 2^k nodes. */
  Optional<Butterflies<E, ?>> butterflies();

  /** Does what {@link Consecutive#shift} does. */
  default A shift(A values, E offset, int count) {
    return array(Consecutive.shift(field(), list(values), offset, count));
  }

  /** Elements in a {@code long[]}. */
  record OfLongs(@Override Field<Long> field) implements Carrier<Long, long[]> {
    @Override
    public List<Long> list(long[] array) {
      return Words.boxed(array);
    }

    @Override
    public long[] array(List<Long> list) {
      return Words.unboxed(list);
    }

    @Override
    public Optional<Butterflies<Long, ?>> butterflies() {
      return field instanceof Fp.Boxed prime
          ? Optional.of(new WordButterflies(new Modulus(prime.unboxed().modulus())))
          : Optional.empty();
    }

    @Override
    public long[] shift(long[] values, Long offset, int count) {
      return field instanceof Fp.Boxed prime
          ? Consecutive.shift(prime.unboxed(), values, offset, count)
          : Carrier.super.shift(values, offset, count);
    }
  }

  /** Elements in an array of their own type. */
  record OfObjects<E>(
      @Override Field<E> field,
      IntFunction<E[]> arrays,
      @Override Optional<Butterflies<E, ?>> butterflies)
      implements Carrier<E, E[]> {
    @Override
    public List<E> list(E[] array) {
      return List.of(array);
    }

    @Override
    public E[] array(List<E> list) {
      return list.toArray(arrays);
    }
  }
}
