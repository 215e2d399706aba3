package dev.interp.internal.backend.bigbinary;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.internal.kernel.carryless.AdditiveTransform;
import dev.interp.internal.kernel.carryless.BinaryModulus;
import dev.interp.internal.kernel.carryless.Bits;
import dev.interp.internal.kernel.carryless.Planes;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * The vectors of any GF(2^k), held as {@link Planes}. No product indexes memory by its operands.
 *
 * @param <E> the type of the field's elements
 */
public final class PlaneSpace<E> extends Space<E> {
  final BinaryModulus modulus;
  final Planes planes;
  final Lazy<AdditiveTransform> transform;
  final Function<E, long[]> toWords;
  final Function<long[], E> fromWords;

  /** Of the shorter factor. Measured level with Karatsuba's method for k = 64, 127 and 128. */
  final int leastTransform;

  private final Costs costs;

  private PlaneSpace(
      Field<E> field,
      BigInteger polynomial,
      Function<E, long[]> toWords,
      Function<long[], E> fromWords) {
    super(field);
    this.toWords = toWords;
    this.fromWords = fromWords;
    modulus = new BinaryModulus(polynomial);
    planes = new Planes(modulus);
    transform = new Lazy<>(() -> new AdditiveTransform(modulus));
    boolean scales = AdditiveTransform.freeLevels(modulus.bits()) < 8;
    leastTransform = scales ? 800 : 100;
    double pairs = modulus.words() * (modulus.words() + 1) / 2.0;
    costs =
        new Costs(8 * pairs, 20 * pairs, (scales ? 40 : 15) * pairs, (1 << 20) / modulus.words());
  }

  /** Returns the space of a field on BigInteger. */
  public static Space<BigInteger> of(BigBinaryField field) {
    int words = Bits.words(field.bits());
    return new PlaneSpace<>(field, field.polynomial(), a -> Bits.of(a, words), Bits::toInteger);
  }

  static PlaneSpace<Long> of(BinaryField field) {
    return new PlaneSpace<>(
        field, BigInteger.valueOf(field.polynomial()), a -> new long[] {a}, words -> words[0]);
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
    return new PlaneVector<>(this, Planes.filled(toWords.apply(element), size));
  }
}
