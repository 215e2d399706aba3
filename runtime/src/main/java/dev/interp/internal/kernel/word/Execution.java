package dev.interp.internal.kernel.word;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.StoppableThread;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/** Whether independent parts of a bulk operation run one after another or on the fork-join pool. */
public enum Execution {
  /** On the calling thread. */
  SEQUENTIAL,
  /** On the pool that the caller runs in, or else on the common pool. */
  PARALLEL;

  /** A new JVM takes about this long to start the pool and to link the lambdas on the way. */
  private static final WarmUp POOL = new WarmUp(25);

  /** The time that callers aim at for one grain. */
  private static final double GRAIN_NANOS = 100_000;

  /** Work on the indices from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface RangeTask {
    /** Does the work on one range. */
    void run(int from, int to);
  }

  /** Runs parts 0 to {@code parts - 1} and waits for all of them, or rethrows a failure. */
  public void forEach(int parts, IntConsumer part) {
    StoppableThread.poll();
    if (this == SEQUENTIAL || parts == 1) {
      for (int i = 0; i < parts; i++) {
        part.accept(i);
      }
      return;
    }
    // The pool would wrap an exception from another thread, and return while other parts still run.
    Queue<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    ForkJoinTask<?>[] tasks = new ForkJoinTask<?>[parts];
    for (int i = 0; i < parts; i++) {
      int index = i;
      tasks[i] =
          ForkJoinTask.adapt(
              () -> {
                try {
                  part.accept(index);
                } catch (RuntimeException e) {
                  failures.add(e);
                }
              });
    }
    ForkJoinTask.invokeAll(tasks);
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }

  /** Covers 0 up to {@code size} with ranges that start at multiples of {@code grain}. */
  public void forRanges(int size, int grain, RangeTask task) {
    long grains = ((long) size + grain - 1) / grain;
    if (this == SEQUENTIAL || grains <= 1 || POOL.staysPlain(grains * GRAIN_NANOS)) {
      task.run(0, size);
      return;
    }
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads =
        pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
    // Several ranges for each thread even out a late start.
    int parts = (int) Math.min(grains, 8L * threads);
    forEach(
        parts,
        i -> {
          long end = Math.min(size, grains * (i + 1) / parts * grain);
          task.run((int) (grains * i / parts * grain), (int) end);
        });
  }
}
