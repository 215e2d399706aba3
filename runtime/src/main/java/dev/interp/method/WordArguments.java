package dev.interp.method;

import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Words;
import dev.interp.internal.word.Modulus;
import java.util.Arrays;

/** Checks the arrays of the methods over {@link Fp}. */
final class WordArguments {
  private WordArguments() {}

  static Modulus modulus(Fp field) {
    return new Modulus(field.modulus());
  }

  /** Returns the residues of the nodes, and refuses two that are equal. */
  static long[] nodes(Fp field, long[] given) {
    long[] nodes = Arrays.stream(given).map(field::reduce).toArray();
    long[] sorted = nodes.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i - 1] == sorted[i]) {
        // The generic check throws, and its message names the pair.
        return Words.unboxed(Arguments.nodes(field.boxed(), Words.boxed(given)));
      }
    }
    return nodes;
  }
}
