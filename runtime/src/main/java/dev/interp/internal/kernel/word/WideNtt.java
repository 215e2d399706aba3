package dev.interp.internal.kernel.word;

/** The transform modulo any prime below 2^64, by Montgomery's multiplication. */
final class WideNtt implements Ntt {
  private final WordMontgomery montgomery;

  /** In Montgomery form. */
  private final long[] twiddles;

  WideNtt(WordMontgomery montgomery, long[] twiddles) {
    this.montgomery = montgomery;
    this.twiddles = new long[twiddles.length];
    for (int i = 0; i < twiddles.length; i++) {
      this.twiddles[i] = montgomery.toMontgomery(twiddles[i]);
    }
  }

  @Override
  public void ntt(long[] a) {
    WordMontgomery f = montgomery;
    Modulus m = f.modulus;
    for (int half = a.length / 2; half > 0; half /= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = twiddles[block];
        for (int i = start; i < start + half; i++) {
          long product = f.canonical(f.product(twiddle, f.signed(a[i + half])));
          long kept = a[i];
          a[i] = m.add(kept, product);
          a[i + half] = m.subtract(kept, product);
        }
      }
    }
  }

  @Override
  public void inverseNtt(long[] a) {
    WordMontgomery f = montgomery;
    Modulus m = f.modulus;
    for (int half = 1; half < a.length; half *= 2) {
      addAndSubtract(m, a, half);
      for (int start = 2 * half, block = 1; start < a.length; start += 2 * half, block++) {
        long twiddle = twiddles[block];
        for (int i = start; i < start + half; i++) {
          long first = a[i];
          long second = a[i + half];
          a[i] = m.add(first, second);
          a[i + half] = f.canonical(f.product(twiddle, f.gap(first, second)));
        }
      }
    }
  }

  /** The butterflies of block 0, whose twiddle factor is one. */
  private static void addAndSubtract(Modulus m, long[] a, int half) {
    for (int i = 0; i < half; i++) {
      long first = a[i];
      long second = a[i + half];
      a[i] = m.add(first, second);
      a[i + half] = m.subtract(first, second);
    }
  }
}
