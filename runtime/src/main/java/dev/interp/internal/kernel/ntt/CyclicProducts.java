package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.ntt.Convolution.Spectrum;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;

/**
 * Products with fixed factors modulo x^length - 1 and any word prime. The factors are transformed
 * once. Threads may share an instance.
 */
public final class CyclicProducts {
  private final Convolution convolution;
  private final Spectrum[] factors;

  /**
   * Prepares the products.
   *
   * @param factors canonical, each with at most {@code length} coefficients
   * @param length a power of two, at least 256
   */
  public CyclicProducts(Modulus modulus, long[][] factors, int length) {
    convolution = new Convolution(new Workspace(modulus, Execution.SEQUENTIAL), length, 1);
    this.factors = new Spectrum[factors.length];
    for (int i = 0; i < factors.length; i++) {
      this.factors[i] = convolution.factor(factors[i], Slice.of(0, factors[i].length), false);
    }
  }

  /**
   * Returns, for each factor, the coefficients from {@code from} up to {@code to} of its product
   * with {@code a}, which is canonical and has at most {@code length} coefficients.
   */
  public long[][] apply(long[] a, int from, int to) {
    long[][] products = new long[factors.length][to - from];
    Spectrum values = convolution.transform(a, Slice.of(0, a.length));
    for (int i = 0; i < factors.length; i++) {
      Spectrum product = convolution.product(values, factors[i]);
      convolution.restore(product, from, products[i], Slice.of(0, to - from));
    }
    convolution.release(values);
    return products;
  }
}
