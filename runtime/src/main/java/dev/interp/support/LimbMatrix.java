package dev.interp.support;

import dev.interp.internal.text.Refusals;
import java.math.BigInteger;

/** A matrix modulo a large prime, applied on limbs. Immutable. */
public final class LimbMatrix {
  /** A term adds under 2p, so this many keep a sum within what {@link Limbs} allows. */
  private static final int LAZY_TERMS = 32;

  private final Limbs limbs;
  private final long[][] entries;
  private final int columns;

  /** Takes the entries, row after row. */
  public LimbMatrix(Limbs limbs, BigInteger[] entries, int columns) {
    this.limbs = limbs;
    this.entries = limbs.factors(entries);
    this.columns = columns;
  }

  /** Writes the product with {@code values} to {@code out}, which may be the same array. */
  public void apply(BigInteger[] values, BigInteger[] out) {
    Refusals.requireLength("values", columns, values.length);
    Refusals.requireLength("out", entries.length / columns, out.length);
    long[][] sums = new long[out.length][limbs.count];
    long[] value = new long[limbs.count];
    for (int column = 0; column < columns; column++) {
      limbs.read(values[column], value);
      for (int row = 0; row < sums.length; row++) {
        long[] sum = sums[row];
        limbs.multiplyAdd(value, limbs.zero, entries[row * columns + column], sum, sum);
        if (column % LAZY_TERMS == LAZY_TERMS - 1) {
          limbs.shrink(sum);
        }
      }
    }
    for (int row = 0; row < sums.length; row++) {
      out[row] = limbs.toInteger(sums[row]);
    }
  }
}
