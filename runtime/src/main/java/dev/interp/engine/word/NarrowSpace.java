package dev.interp.engine.word;

import dev.interp.engine.vector.LongVector;
import dev.interp.field.Fp;

/** The vectors modulo an odd prime below 2^31, where a product of two residues fits a long. */
final class NarrowSpace extends WordSpace {
  final long p;

  /** 1/p modulo 2^32, in the upper half of a word. */
  final long inverse;

  /** Entry k is 2^(32k) modulo p, which makes up for k reductions. */
  private final long[] radixPowers = new long[64];

  NarrowSpace(Fp field) {
    super(field, 0.25, 0.5);
    p = field.modulus();
    // Each Newton step doubles the correct bits, and an odd number is its own inverse modulo 8.
    long unit = p;
    for (int i = 0; i < 4; i++) {
      unit *= 2 - p * unit;
    }
    inverse = unit << Integer.SIZE;
    radixPowers[0] = 1;
    for (int k = 1; k < radixPowers.length; k++) {
      radixPowers[k] = (radixPowers[k - 1] << Integer.SIZE) % p;
    }
  }

  static boolean suits(long p) {
    return p >>> 31 == 0 && p != 2;
  }

  /**
   * Montgomery's reduction: returns t / 2^32 modulo p, of size at most |t| / 2^32 + p/2. That is
   * below p for a product of two numbers below p in size. HotSpot vectorizes these steps.
   */
  static long reduce(long t, long p, long inverse) {
    return (t - ((t * inverse) >> Integer.SIZE) * p) >> Integer.SIZE;
  }

  /** Returns the canonical form of a residue of size below p. */
  static long canonical(long residue, long p) {
    return residue + ((residue >> 63) & p);
  }

  /** Returns 2^(32k) modulo p. */
  long radixPower(int k) {
    return k < radixPowers.length ? radixPowers[k] : modulus.power(radixPowers[1], k);
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new NarrowVector(this, entries);
  }
}
