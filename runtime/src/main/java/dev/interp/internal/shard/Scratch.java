package dev.interp.internal.shard;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The working memory of one call: blocks of ints, all of one length.
 *
 * <p>Fresh blocks start outside the cache, so calls borrow them from a pool. All threads share it,
 * because a virtual thread may make only one call. The pool holds them weakly: they cost no memory
 * for good, and a secret stays in them no longer than in garbage.
 */
final class Scratch {
  /** About the most ints that the rows of a transform take, which is 16 MiB. */
  static final int BUDGET = 1 << 22;

  private static final Slot[] POOL = new Slot[64];

  static {
    for (int i = 0; i < POOL.length; i++) {
      POOL[i] = new Slot();
    }
  }

  final int[][] blocks;

  /** Two blocks for a {@link ShardMap.Sink}. */
  final int[] given;

  final int[] differences;

  private final WeakReference<Scratch> handle = new WeakReference<>(this);

  private Scratch(int count, int words) {
    // With its header of four ints a block fills whole cache lines, so all are aligned alike.
    int length = (words + 4 + 15) / 16 * 16 - 4;
    blocks = new int[count][];
    for (int i = 0; i < count; i++) {
      blocks[i] = new int[length];
    }
    given = new int[length];
    differences = new int[length];
  }

  /** Returns at least that many blocks of at least that many ints, with any content. */
  static Scratch borrow(int count, int words) {
    Scratch kept = null;
    for (int i = 0, home = home(); kept == null && i < POOL.length; i++) {
      kept = POOL[(home + i) % POOL.length].take();
    }
    if (kept == null) {
      return new Scratch(count, words);
    }
    if (kept.blocks.length >= count && kept.given.length >= words) {
      return kept;
    }
    // Growing both ways serves two kinds of call that take turns.
    int most = Math.max(count, kept.blocks.length);
    int longest = Math.max(words, kept.given.length);
    return (long) most * longest <= 2L * BUDGET
        ? new Scratch(most, longest)
        : new Scratch(count, words);
  }

  /** Gives the blocks back. A call that fails need not. */
  void release() {
    boolean kept = false;
    for (int i = 0, home = home(); !kept && i < POOL.length; i++) {
      kept = POOL[(home + i) % POOL.length].offer(handle);
    }
  }

  /** Clears the first ints of the first blocks. */
  void wipe(int count, int words) {
    for (int i = 0; i < count; i++) {
      Arrays.fill(blocks[i], 0, words, 0);
    }
  }

  /** Returns this thread's first slot. The factor puts neighbours in different cache lines. */
  @SuppressWarnings("deprecation") // Java 8 has no threadId().
  private static int home() {
    return (int) (Thread.currentThread().getId() % POOL.length) * 5;
  }

  /** A lock is quicker to start than an atomic reference, which links method handles. */
  private static final class Slot {
    private volatile @Nullable WeakReference<Scratch> content;

    @Nullable Scratch take() {
      if (content == null) {
        return null;
      }
      synchronized (this) {
        WeakReference<Scratch> taken = content;
        content = null;
        return taken == null ? null : taken.get();
      }
    }

    synchronized boolean offer(WeakReference<Scratch> handle) {
      WeakReference<Scratch> held = content;
      if (held != null && held.get() != null) {
        return false;
      }
      content = handle;
      return true;
    }
  }
}
