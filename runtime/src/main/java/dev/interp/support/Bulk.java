package dev.interp.support;

import dev.interp.field.BinaryField;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.LongList;
import dev.interp.poly.Poly;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** Evaluation at many points. In every method {@code out} may be {@code xs}. */
public final class Bulk {
  /** A parallel range gets about this many multiplications, to outweigh starting it. */
  private static final int WORD_GRAIN = 1 << 16;

  private static final int OBJECT_GRAIN = 1 << 11;

  private Bulk() {}

  /** Returns the polynomial over GF(2^k) with these coefficients, lowest power first. */
  public static Poly<Long> polynomial(BinaryField field, long[] coefficients) {
    return Poly.of(field, LongList.of(coefficients));
  }

  /** Writes f at each of {@code xs} to {@code out} by product trees, in parallel or not. */
  public static void evaluateByTrees(Poly<Long> f, long[] xs, long[] out, boolean parallel) {
    Long[] values = new Long[out.length];
    evaluateByTrees(f, LongList.of(xs).toArray(new Long[0]), values, parallel);
    for (int i = 0; i < out.length; i++) {
      out[i] = values[i];
    }
  }

  /** Writes f at each of {@code xs} to {@code out} by product trees, in parallel or not. */
  public static <E> void evaluateByTrees(Poly<E> f, E[] xs, E[] out, boolean parallel) {
    Refusals.requireLength("out", xs.length, out.length);
    // A tree over half as many points as coefficients still costs little more for each.
    (parallel ? Execution.PARALLEL : Execution.SEQUENTIAL)
        .forRanges(
            xs.length,
            Math.max(1, (f.degree() + 1) / 2),
            new Execution.RangeTask() {
              @Override
              public void run(int from, int to) {
                List<E> values = f.evaluateAll(Arrays.asList(xs).subList(from, to));
                for (int i = from; i < to; i++) {
                  out[i] = values.get(i - from);
                }
              }
            });
  }

  /** Writes f at each of {@code xs} to {@code out}, on the fork-join pool. */
  public static void evaluateAllParallel(LongUnaryOperator f, int degree, long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    Execution.PARALLEL.forRanges(
        xs.length,
        1 + WORD_GRAIN / (degree + 8),
        new Execution.RangeTask() {
          @Override
          public void run(int from, int to) {
            for (int i = from; i < to; i++) {
              out[i] = f.applyAsLong(xs[i]);
            }
          }
        });
  }

  /** Writes f at each of {@code xs} to {@code out}, on the fork-join pool. */
  public static <E> void evaluateAllParallel(UnaryOperator<E> f, int degree, E[] xs, E[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    Execution.PARALLEL.forRanges(
        xs.length,
        1 + OBJECT_GRAIN / (degree + 8),
        new Execution.RangeTask() {
          @Override
          public void run(int from, int to) {
            for (int i = from; i < to; i++) {
              out[i] = f.apply(xs[i]);
            }
          }
        });
  }
}
