package dev.interp.method;

import dev.interp.field.Fp;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;

/** Checks the arrays of the methods over {@link Fp}. */
final class WordArguments {
  private WordArguments() {}

  static Modulus modulus(Fp field) {
    return new Modulus(field.modulus());
  }

  /** Returns the residues of the nodes, and refuses two that are equal. */
  static long[] nodes(Fp field, long[] given) {
    ArrayAdapter<Long, long[]> adapter = ArrayAdapter.longs(field.boxed());
    return adapter.export(adapter.nodes(given).copy());
  }
}
