package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.word.Ntt;

/** The transform modulo a prime above 2^64, on the elements of a {@link LimbModulus}. */
public final class LimbNtt implements Ntt {
  private final LimbModulus modulus;
  private final long[] twiddles;

  /** Keeps the array of twiddle factors. */
  public LimbNtt(LimbModulus modulus, long[] twiddles) {
    this.modulus = modulus;
    this.twiddles = twiddles;
  }

  @Override
  public void ntt(long[] a) {
    int n = modulus.count;
    long[] sum = modulus.newSum();
    long[] product = new long[n];
    for (int half = a.length / n / 2 * n; half >= n; half /= 2) {
      for (int start = 0, t = 0; start < a.length; start += 2 * half, t += n) {
        for (int i = start; i < start + half; i += n) {
          if (t == 0) {
            System.arraycopy(a, i + half, product, 0, n);
          } else {
            modulus.multiply(a, i + half, twiddles, t, product, 0, sum);
          }
          modulus.subtract(a, i, product, 0, a, i + half);
          modulus.add(a, i, product, 0, a, i);
        }
      }
    }
  }

  @Override
  public void inverseNtt(long[] a) {
    int n = modulus.count;
    long[] sum = modulus.newSum();
    long[] difference = new long[n];
    for (int half = n; half < a.length; half *= 2) {
      for (int start = 0, t = 0; start < a.length; start += 2 * half, t += n) {
        for (int i = start; i < start + half; i += n) {
          modulus.subtract(a, i, a, i + half, difference, 0);
          modulus.add(a, i, a, i + half, a, i);
          if (t == 0) {
            System.arraycopy(difference, 0, a, i + half, n);
          } else {
            modulus.multiply(difference, 0, twiddles, t, a, i + half, sum);
          }
        }
      }
    }
  }
}
