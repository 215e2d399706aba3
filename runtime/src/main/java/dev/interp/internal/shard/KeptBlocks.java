package dev.interp.internal.shard;

import java.lang.ref.WeakReference;
import java.util.Arrays;

/**
 * Each thread's blocks, kept from call to call because fresh ones start outside the cache. They are
 * held weakly, so they cost no memory for good, a secret stays in them no longer than in garbage,
 * and the collector rarely moves them out of their alignment.
 */
final class KeptBlocks {
  private static final ThreadLocal<WeakReference<int[][]>> KEPT = new ThreadLocal<>();

  private KeptBlocks() {}

  /** Returns at least that many blocks of at least that many ints. Block 0 must stay zero. */
  static int[][] atLeast(int count, int words) {
    WeakReference<int[][]> reference = KEPT.get();
    int[][] kept = reference == null ? null : reference.get();
    if (kept != null && kept.length >= count && kept[0].length >= words) {
      return kept;
    }
    // With its header of four ints a block fills whole cache lines, so all are aligned alike.
    int length = Math.max((words + 4 + 15) / 16 * 16 - 4, kept == null ? 0 : kept[0].length);
    int[][] blocks = new int[Math.max(count, kept == null ? 0 : kept.length)][];
    Arrays.setAll(blocks, i -> new int[length]);
    KEPT.set(new WeakReference<>(blocks));
    return blocks;
  }
}
