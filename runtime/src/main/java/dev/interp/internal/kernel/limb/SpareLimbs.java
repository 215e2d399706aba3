package dev.interp.internal.kernel.limb;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A pool of the long arrays of limbs that were released last, wiped and shared by all threads. A
 * repeated call works in memory that is still in the cache, and allocates none. The collector may
 * take them.
 */
public final class SpareLimbs {
  /** A shorter array is made faster than threads could agree on a spare one. */
  private static final int SHORTEST = 1 << 10;

  /** A recovery holds six vectors at a time. */
  private static final AtomicReferenceArray<@Nullable SoftReference<long[]>> SLOTS =
      new AtomicReferenceArray<>(16);

  private static final AtomicInteger EVICTIONS = new AtomicInteger();

  private SpareLimbs() {}

  /** Returns an array of zeros. */
  public static long[] take(int length) {
    for (int i = 0; length >= SHORTEST && i < SLOTS.length(); i++) {
      SoftReference<long[]> slot = SLOTS.get(i);
      long[] spare = slot == null ? null : slot.get();
      if (spare != null && spare.length == length && SLOTS.compareAndSet(i, slot, null)) {
        return spare;
      }
    }
    return new long[length];
  }

  /** Takes back an array that its holder will not touch again. */
  public static void keep(long[] limbs) {
    if (limbs.length < SHORTEST) {
      return;
    }
    Arrays.fill(limbs, 0);
    SoftReference<long[]> spare = new SoftReference<>(limbs);
    for (int i = 0; i < SLOTS.length(); i++) {
      if (SLOTS.get(i) == null && SLOTS.compareAndSet(i, null, spare)) {
        return;
      }
    }
    SLOTS.set(Math.floorMod(EVICTIONS.getAndIncrement(), SLOTS.length()), spare);
  }
}
