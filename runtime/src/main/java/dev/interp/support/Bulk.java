package dev.interp.support;

import dev.interp.field.BinaryField;
import dev.interp.internal.generic.Words;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.word.Execution;
import dev.interp.poly.Poly;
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
    return Poly.of(field, Words.boxed(coefficients));
  }

  /** Writes f at each of {@code xs} to {@code out}. */
  public static void evaluateAll(Poly<Long> f, long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    System.arraycopy(Words.unboxed(f.evaluateAll(Words.boxed(xs))), 0, out, 0, out.length);
  }

  /** Writes f at each of {@code xs} to {@code out}, on the fork-join pool. */
  public static void evaluateAllParallel(LongUnaryOperator f, int degree, long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    Execution.PARALLEL.forRanges(
        xs.length,
        1 + WORD_GRAIN / (degree + 8),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out[i] = f.applyAsLong(xs[i]);
          }
        });
  }

  /** Writes f at each of {@code xs} to {@code out}, on the fork-join pool. */
  public static <E> void evaluateAllParallel(UnaryOperator<E> f, int degree, E[] xs, E[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    Execution.PARALLEL.forRanges(
        xs.length,
        1 + OBJECT_GRAIN / (degree + 8),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            out[i] = f.apply(xs[i]);
          }
        });
  }
}
