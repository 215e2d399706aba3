package dev.interp.method;

import dev.interp.engine.Carrier;
import dev.interp.field.Fp;
import dev.interp.internal.word.Modulus;

/** Checks the arrays of the methods over {@link Fp}. */
final class WordArguments {
  private WordArguments() {}

  static Modulus modulus(Fp field) {
    return new Modulus(field.modulus());
  }

  /** Returns the residues of the nodes, and refuses two that are equal. */
  static long[] nodes(Fp field, long[] given) {
    Carrier<Long, long[]> carrier = Carrier.longs(field.boxed());
    return carrier.export(carrier.nodes(given).copy());
  }
}
