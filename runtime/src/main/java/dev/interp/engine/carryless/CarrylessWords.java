package dev.interp.engine.carryless;

import dev.interp.engine.vector.Costs;
import dev.interp.engine.vector.LongSpace;
import dev.interp.engine.vector.LongVector;
import dev.interp.field.BinaryField;
import java.util.Arrays;

/** The vectors of GF(2^k) on longs, where k is too large for tables of logarithms. */
public final class CarrylessWords extends LongSpace {
  private static final Costs COSTS = new Costs(60, 60, Double.POSITIVE_INFINITY, 1 << 20);

  private final int bits;

  public CarrylessWords(BinaryField field) {
    super(field);
    bits = field.bits();
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new LongVector(entries) {
      @Override
      public LongSpace space() {
        return CarrylessWords.this;
      }
    };
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    return Arrays.stream(numbers).allMatch(number -> number >>> bits == 0);
  }
}
