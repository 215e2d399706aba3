package dev.interp.engine.carryless;

import dev.interp.engine.vector.Costs;
import dev.interp.engine.vector.LongSpace;
import dev.interp.engine.vector.LongVector;
import dev.interp.field.BinaryField;
import dev.interp.internal.carryless.ShortModulus;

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
