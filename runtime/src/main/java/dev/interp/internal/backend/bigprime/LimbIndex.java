package dev.interp.internal.backend.bigprime;

import dev.interp.internal.kernel.limb.LimbModulus;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A hash table of positions in an array of elements, with linear probing and at most half full. */
final class LimbIndex implements Index<BigInteger> {
  /** 2^64 over the golden ratio, which spreads progressions evenly. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Finds a BigInteger as it is, since reading its words would allocate. */
  private final Lazy<Index<BigInteger>> boxed;

  private final LimbModulus modulus;
  private final int n;
  private final long[] keys;
  private final int shift;

  /** A position plus one, or zero for an empty slot. */
  private final int[] slots;

  LimbIndex(LimbModulus modulus, long[] keys, Supplier<Index<BigInteger>> boxed) {
    this.modulus = modulus;
    n = modulus.count();
    this.keys = keys;
    this.boxed = new Lazy<>(boxed);
    int size = keys.length / n;
    shift = Long.numberOfLeadingZeros(2L * size + 1);
    slots = new int[1 << (Long.SIZE - shift)];
    for (int i = size - 1; i >= 0; i--) {
      slots[slot(keys, i * n)] = i + 1;
    }
  }

  @Override
  public int[] find(List<BigInteger> elements) {
    return boxed.get().find(elements);
  }

  @Override
  public int[] find(Vector<BigInteger> entries) {
    long[] wanted = LimbVector.limbs(entries);
    int[] positions = new int[entries.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = slots[slot(wanted, i * n)] - 1;
    }
    return positions;
  }

  @Override
  public int position(BigInteger element) {
    return slots[slot(modulus.codec().element(element), 0)] - 1;
  }

  private int slot(long[] limbs, int at) {
    long hash = 0;
    for (int k = n - 1; k >= 0; k--) {
      hash = (hash + limbs[at + k]) * SPREAD;
    }
    int slot = (int) (hash >>> shift);
    while (slots[slot] != 0
        && !Arrays.equals(keys, (slots[slot] - 1) * n, slots[slot] * n, limbs, at, at + n)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
