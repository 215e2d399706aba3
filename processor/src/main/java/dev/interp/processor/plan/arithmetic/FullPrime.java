package dev.interp.processor.plan.arithmetic;

import dev.interp.field.Field;

/** A prime from 2^62 to 2^64, which leaves no room to be lazy: every residue stays canonical. */
public record FullPrime(long prime) implements WordArithmetic {
  /** Each product is reduced on its own, so this only sets how many are under way at once. */
  @Override
  public int terms() {
    return 4;
  }

  @Override
  public long scale(Field<Long> field) {
    return field.power(field.fromInteger(2), -64);
  }

  @Override
  public int straightCoefficients() {
    return 16;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.byTree(degree, 1024);
  }

  @Override
  public ExtendCosts costs() {
    return new ExtendCosts(1 << 16, 4, 1.3, 55, 3.7);
  }

  @Override
  public String reason() {
    return "unsigned Montgomery multiplication, since the modulus fills the word";
  }
}
