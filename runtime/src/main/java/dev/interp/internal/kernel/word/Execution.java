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

  /** A new JVM takes 25 ms to start the pool, which on two cores saves half of the later time. */
  private static final WarmUp POOL = new WarmUp(50);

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
    if (this == SEQUENTIAL || size <= grain) {
      task.run(0, size);
      return;
    }
    // Only the clock can tell what a caller's grain takes.
    int done = 0;
    for (long nanos = 0; done < size && POOL.staysPlain((double) nanos); ) {
      long start = System.nanoTime();
      int end = done + Math.min(grain, size - done);
      task.run(done, end);
      done = end;
      nanos = System.nanoTime() - start;
    }
    if (done < size) {
      fork(done, size, grain, task);
    }
  }

  private void fork(int from, int to, int grain, RangeTask task) {
    long grains = ((long) to - from + grain - 1) / grain;
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads =
        pool == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : pool.getParallelism();
    // Several ranges for each thread even out a late start.
    int parts = (int) Math.min(grains, 8L * threads);
    forEach(
        parts,
        i -> {
          long end = Math.min(to, from + grains * (i + 1) / parts * grain);
          task.run((int) (from + grains * i / parts * grain), (int) end);
        });
  }
}
