package dev.interp.internal.vector;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds keys of a fixed number of longs in an array of them, in O(log n) each whatever the keys,
 * and commonly in O(1). Immutable.
 *
 * <p>It is a hash table with linear probing, at most half full. Keys can be chosen to collide under
 * any fixed hash, so a search gives up after a few slots and turns to a balanced tree, which holds
 * the keys that found no room.
 */
public final class LongIndex {
  /** 2^64 over the golden ratio, which spreads consecutive keys evenly. */
  static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Hardly one random key in 10^5 meets so many others. */
  static final int MOST_PROBES = 32;

  private final long[] keys;
  private final int width;
  private final int shift;

  /** A position plus one, or zero for an empty slot. */
  private final int[] slots;

  final Map<LongBuffer, Integer> overflow;

  /** Takes keys of one long, and keeps the array. */
  LongIndex(long[] keys) {
    this(keys, 1);
  }

  /** Takes keys of {@code width} longs, one after another, and keeps the array. */
  public LongIndex(long[] keys, int width) {
    this.keys = keys;
    this.width = width;
    int size = keys.length / width;
    shift = Long.numberOfLeadingZeros(2L * size + 1);
    slots = new int[1 << (Long.SIZE - shift)];
    Map<LongBuffer, Integer> crowded = Map.of();
    for (int i = size - 1; i >= 0; i--) {
      int slot = slot(keys, i * width);
      if (slot >= 0) {
        slots[slot] = i + 1;
      } else {
        crowded = crowded.isEmpty() ? new TreeMap<>() : crowded;
        crowded.put(LongBuffer.wrap(keys, i * width, width), i);
      }
    }
    overflow = crowded;
  }

  /** Returns the position of the first key that equals each of the wanted ones, or -1. */
  public int[] find(long[] wanted) {
    int[] positions = new int[width == 1 ? wanted.length : wanted.length / width];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(wanted, i * width);
    }
    return positions;
  }

  private int position(long[] key, int at) {
    int slot = slot(key, at);
    return slot >= 0 ? slots[slot] - 1 : overflow.getOrDefault(LongBuffer.wrap(key, at, width), -1);
  }

  /** Returns the slot that holds the key or would take it, or -1 if other keys fill them all. */
  private int slot(long[] key, int at) {
    long hash = key[at] * SPREAD;
    for (int k = 1; k != width; k++) {
      hash = (hash + key[at + k]) * SPREAD;
    }
    int slot = (int) (hash >>> shift);
    for (int probes = 1;
        slots[slot] != 0 && !matches((slots[slot] - 1) * width, key, at);
        probes++) {
      if (probes == MOST_PROBES) {
        return -1;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean matches(int held, long[] key, int at) {
    return keys[held] == key[at]
        && (width == 1 || Arrays.equals(keys, held, held + width, key, at, at + width));
  }
}
