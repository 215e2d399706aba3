package dev.interp.internal.backend.prime;

import dev.interp.internal.kernel.word.Modulus;

/** The passes of a radix-2 transform modulo any word prime. Block 0 needs no product. */
final class WordButterflies {
  private WordButterflies() {}

  static void ntt(WordMontgomery f, long[] a, long[] twiddles) {
    Modulus m = f.modulus;
    for (int half = a.length / 2; half > 0; half /= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = f.lift(twiddles[block]);
        for (int i = start; i < start + half; i++) {
          long product = f.canonical(f.product(twiddle, f.signed(a[i + half])));
          long kept = a[i];
          a[i] = m.add(kept, product);
          a[i + half] = m.subtract(kept, product);
        }
      }
    }
  }

  static void inverseNtt(WordMontgomery f, long[] a, long[] twiddles) {
    Modulus m = f.modulus;
    for (int half = 1; half < a.length; half *= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = f.lift(twiddles[block]);
        for (int i = start; i < start + half; i++) {
          long first = a[i];
          long second = a[i + half];
          a[i] = m.add(first, second);
          a[i + half] = f.canonical(f.product(twiddle, f.gap(first, second)));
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
