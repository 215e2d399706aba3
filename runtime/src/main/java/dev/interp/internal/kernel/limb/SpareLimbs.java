package dev.interp.internal.kernel.limb;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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
  private static final int MOST = 16;

  /** The most recently released first. */
  private static final Deque<SoftReference<long[]>> SPARE = new ArrayDeque<>();

  private SpareLimbs() {}

  /** Returns an array of zeros. */
  public static long[] take(int length) {
    long[] spare = length < SHORTEST ? null : find(length);
    return spare == null ? new long[length] : spare;
  }

  private static synchronized long @Nullable [] find(int length) {
    for (SoftReference<long[]> each : SPARE) {
      long[] spare = each.get();
      if (spare != null && spare.length == length) {
        SPARE.remove(each);
        return spare;
      }
    }
    return null;
  }

  /** Takes back an array that its holder will not touch again. */
  public static void keep(long[] limbs) {
    if (limbs.length >= SHORTEST) {
      Arrays.fill(limbs, 0);
      add(new SoftReference<>(limbs));
    }
  }

  private static synchronized void add(SoftReference<long[]> spare) {
    SPARE.addFirst(spare);
    if (SPARE.size() > MOST) {
      SPARE.removeLast();
    }
  }
}
