package dev.interp.internal.backend.bigbinary;

import dev.interp.field.BinaryField;
import dev.interp.internal.kernel.carryless.ShortModulus;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.LongSpace;
import dev.interp.internal.vector.LongVector;

/** The vectors of GF(2^k) on longs, where k is too large for tables of logarithms. */
public final class CarrylessWords extends LongSpace {
  final PlaneSpace<Long> planes;
  final ShortModulus modulus;

  public CarrylessWords(BinaryField field) {
    super(field);
    planes = PlaneSpace.of(field);
    modulus = new ShortModulus(planes.modulus);
  }

  @Override
  public Costs costs() {
    return planes.costs();
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new CarrylessVector(this, entries);
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    long all = 0;
    for (long number : numbers) {
      all |= number;
    }
    return all >>> planes.modulus.bits() == 0;
  }
}
