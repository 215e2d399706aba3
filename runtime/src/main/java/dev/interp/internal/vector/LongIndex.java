package dev.interp.internal.vector;

/** A hash table of positions in an array of longs, with linear probing and at most half full. */
final class LongIndex {
  /** 2^64 over the golden ratio, which spreads progressions evenly. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] keys;
  private final int shift;

  /** A position plus one, or zero for an empty slot. */
  private final int[] slots;

  LongIndex(long[] keys) {
    this.keys = keys;
    shift = Long.numberOfLeadingZeros(2L * keys.length + 1);
    slots = new int[1 << (Long.SIZE - shift)];
    for (int i = keys.length - 1; i >= 0; i--) {
      slots[slot(keys[i])] = i + 1;
    }
  }

  int[] find(long[] wanted) {
    int[] positions = new int[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      positions[i] = position(wanted[i]);
    }
    return positions;
  }

  int position(long key) {
    return slots[slot(key)] - 1;
  }

  private int slot(long key) {
    int slot = (int) ((key * SPREAD) >>> shift);
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
