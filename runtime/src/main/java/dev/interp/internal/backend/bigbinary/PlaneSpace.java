package dev.interp.internal.backend.bigbinary;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.internal.kernel.carryless.AdditiveTransform;
import dev.interp.internal.kernel.carryless.BinaryModulus;
import dev.interp.internal.kernel.carryless.Bits;
import dev.interp.internal.kernel.carryless.Planes;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of any GF(2^k), held as {@link Planes}. No product indexes memory by its operands.
 *
 * @param <E> the type of the field's elements
 */
public abstract class PlaneSpace<E> extends Space<E> {
  final BinaryModulus modulus;
  final Planes planes;

  /**
   * From a shorter factor this long, the transform beat Karatsuba's method for k = 64, 127 and 128.
   */
  final int leastTransform;

  private final Costs costs;

  private volatile @Nullable AdditiveTransform transform;

  private PlaneSpace(Field<E> field, BigInteger polynomial) {
    super(field);
    modulus = new BinaryModulus(polynomial);
    planes = new Planes(modulus);

    // Cantor's basis spares the transform most of its products where 8 divides k.
    boolean scales = modulus.bits() % 8 != 0;
    leastTransform = scales ? 800 : 100;
    double pairs = modulus.words() * (modulus.words() + 1) / 2.0;
    costs =
        new Costs(8 * pairs, 20 * pairs, (scales ? 40 : 15) * pairs, (1 << 20) / modulus.words());
  }

  /** Returns the space of a field on BigInteger. */
  public static Space<BigInteger> of(BigBinaryField field) {
    return new PlaneSpace<>(field, field.polynomial()) {
      @Override
      long[] toWords(BigInteger element) {
        return Bits.of(element, modulus.words());
      }

      @Override
      BigInteger fromWords(long[] words) {
        return Bits.toInteger(words);
      }
    };
  }

  static PlaneSpace<Long> of(BinaryField field) {
    return new PlaneSpace<>(field, BigInteger.valueOf(field.polynomial())) {
      @Override
      long[] toWords(Long element) {
        return new long[] {element};
      }

      @Override
      Long fromWords(long[] words) {
        return words[0];
      }
    };
  }

  abstract long[] toWords(E element);

  abstract E fromWords(long[] words);

  /** Returns the transform, made on first use. Threads that race make equal ones. */
  AdditiveTransform transform() {
    AdditiveTransform made = transform;
    if (made == null) {
      made = new AdditiveTransform(modulus);
      transform = made;
    }
    return made;
  }

  /** Does what {@link Vector#convolve} does, for elements of one word. */
  long[] convolve(long[] a, long[] b, int from, int to) {
    Vector<E> first = new PlaneVector<>(this, new long[][] {a});
    Vector<E> second = new PlaneVector<>(this, new long[][] {b});
    return PlaneVector.planes(first.convolve(second, from, to))[0];
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public Vector<E> zeros(int size) {
    return new PlaneVector<>(this, Planes.zeros(modulus.words(), size));
  }

  @Override
  public Vector<E> filled(int size, E element) {
    return new PlaneVector<>(this, Planes.filled(toWords(element), size));
  }
}
