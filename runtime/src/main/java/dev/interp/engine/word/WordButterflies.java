package dev.interp.engine.word;

import dev.interp.internal.word.Modulus;

/** The passes of a radix-2 transform modulo any word prime. Block 0 needs no product. */
final class WordButterflies {
  private WordButterflies() {}

  static void split(Modulus m, long[] a, long[] twiddles) {
    for (int half = a.length / 2; half > 0; half /= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = twiddles[block];
        for (int i = start; i < start + half; i++) {
          long product = m.multiply(twiddle, a[i + half]);
          long kept = a[i];
          a[i] = m.add(kept, product);
          a[i + half] = m.subtract(kept, product);
        }
      }
    }
  }

  static void join(Modulus m, long[] a, long[] twiddles) {
    for (int half = 1; half < a.length; half *= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = twiddles[block];
        for (int i = start; i < start + half; i++) {
          long first = a[i];
          long second = a[i + half];
          a[i] = m.add(first, second);
          a[i + half] = m.multiply(twiddle, m.subtract(first, second));
        }
      }
    }
  }

  private static void addAndSubtract(Modulus m, long[] a, int half) {
    for (int i = 0; i < half; i++) {
      long first = a[i];
      long second = a[i + half];
      a[i] = m.add(first, second);
      a[i + half] = m.subtract(first, second);
    }
  }
}
