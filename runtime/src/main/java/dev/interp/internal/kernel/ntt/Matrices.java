package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Rows;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A pool of spare matrices, shared by all threads. It is held weakly, since a collector that moves
 * a matrix scatters its rows, and long products then measured a sixth slower than on new ones. A
 * computation that spans collections holds the {@link #pool} itself: new matrices would be copied
 * for as long as a tree lives, which measured up to twice the time of the arithmetic.
 */
public final class Matrices {
  /** A smaller matrix dies young, and is made faster than threads could agree on a spare one. */
  private static final int LEAST_ENTRIES = 1 << 10;

  /** 128 MB. */
  private static final long MOST_ENTRIES = 1 << 24;

  private static WeakReference<Matrices> shared = new WeakReference<>(null);

  /** The most recently used first, since it may still be in the cache. */
  private final Deque<Spare> spare = new ArrayDeque<>();

  private long entries;

  /** A thread prefers its own: another's has to cross between the cores' caches. */
  private static final class Spare {
    final double[][] matrix;
    final int thread = Thread.currentThread().hashCode();

    Spare(double[][] matrix) {
      this.matrix = matrix;
    }
  }

  private Matrices() {}

  /** Returns a matrix with arbitrary content, and rows of the {@link Rows#capacity} for these. */
  public static double[][] take(int rows, int entries) {
    int columns = Rows.capacity(entries);
    double[][] matrix = (long) rows * columns < LEAST_ENTRIES ? null : find(rows, columns);
    return matrix == null ? Rows.matrix(rows, entries) : matrix;
  }

  /** Takes back a matrix that its holder will not touch again. */
  public static void release(double[][] matrix) {
    if (entries(matrix) >= LEAST_ENTRIES) {
      keep(matrix);
    }
  }

  private static synchronized double @Nullable [][] find(int rows, int columns) {
    Matrices pool = pool();
    int thread = Thread.currentThread().hashCode();
    Spare chosen = null;
    for (Spare each : pool.spare) {
      if (each.matrix.length == rows && each.matrix[0].length == columns) {
        chosen = each;
        if (each.thread == thread) {
          break;
        }
      }
    }
    if (chosen == null) {
      return null;
    }
    pool.spare.remove(chosen);
    pool.entries -= entries(chosen.matrix);
    return chosen.matrix;
  }

  private static synchronized void keep(double[][] matrix) {
    Matrices pool = pool();
    pool.spare.addFirst(new Spare(matrix));
    pool.entries += entries(matrix);
    while (pool.entries > MOST_ENTRIES) {
      pool.entries -= entries(pool.spare.removeLast().matrix);
    }
  }

  /** Returns the pool, whose spares stay for as long as the caller keeps it reachable. */
  static synchronized Matrices pool() {
    Matrices pool = shared.get();
    if (pool == null) {
      pool = new Matrices();
      shared = new WeakReference<>(pool);
    }
    return pool;
  }

  private static long entries(double[][] matrix) {
    return (long) matrix.length * matrix[0].length;
  }
}
