package dev.interp.method;

import dev.interp.field.Fp;
import dev.interp.internal.WarmUp;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;

/** What the methods over {@link Fp} share. */
final class WordArguments {
  /**
   * The generic algorithms load some thirty classes, and each of their many short loops starts in
   * the interpreter. This is an estimate of what a first long call loses by that.
   */
  private static final WarmUp VECTORS = new WarmUp(100);

  private WordArguments() {}

  /** Returns whether the loops of a {@code field} class should do work that takes them so long. */
  static boolean isPlain(double nanos) {
    return VECTORS.staysPlain(nanos);
  }

  static Modulus modulus(Fp field) {
    return new Modulus(field.modulus());
  }

  /** Returns the residues of the nodes, and refuses two that are equal. */
  static long[] nodes(Fp field, long[] given) {
    ArrayAdapter<Long, long[]> adapter = ArrayAdapter.longs(field.boxed());
    return adapter.export(adapter.nodes(given).copy());
  }
}
