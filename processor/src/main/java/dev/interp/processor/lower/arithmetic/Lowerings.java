package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Lowering;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import java.math.BigInteger;

/** Chooses the lowering of an arithmetic on longs. */
public final class Lowerings {
  private Lowerings() {}

  /** Returns the one that neither branches nor indexes; {@code prime} tells 2 from GF(2^1). */
  public static Lowering of(WordArithmetic arithmetic, boolean prime) {
    if (arithmetic instanceof NarrowPrime narrow) {
      return new NarrowLowering(BigInteger.valueOf(narrow.prime()));
    }
    if (arithmetic instanceof WidePrime wide) {
      return new WideLowering(wide);
    }
    if (arithmetic instanceof FullPrime full) {
      return full.isGoldilocks() ? new GoldilocksLowering(full) : new MontgomeryLowering(full);
    }
    return new CarryLessLowering((CarryLess) arithmetic, prime);
  }
}
