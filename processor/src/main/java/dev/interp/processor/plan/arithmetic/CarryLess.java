package dev.interp.processor.plan.arithmetic;

import dev.interp.field.Field;

/** GF(2^k), the prime 2 included, by shifts and exclusive ors. */
public record CarryLess(int bits, long polynomial) implements WordArithmetic {
  /** Returns whether an element is a byte, so that the class also works on whole shards. */
  public boolean hasShards() {
    return bits == Byte.SIZE;
  }

  @Override
  public int terms() {
    return 4;
  }

  @Override
  public long scale(Field<Long> field) {
    return 1;
  }

  @Override
  public int straightCoefficients() {
    return 16;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.byTree(degree, 8192);
  }

  /** Any extension over GF(2^8) fits a matrix of this size, and shards need one. */
  @Override
  public ExtendCosts costs() {
    return new ExtendCosts(
        1 << 16, 4, ExtendCosts.NEVER, ExtendCosts.NEVER, hasShards() ? ExtendCosts.NEVER : 10);
  }

  @Override
  public String reason() {
    return "shifts and exclusive ors, with no table indexed by the data";
  }
}
