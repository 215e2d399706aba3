package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.ntt.Convolution.Spectrum;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Products with fixed factors modulo x^length - 1 and any word prime. The factors are transformed
 * once, when {@link PlainWords} stop serving. Threads may share an instance.
 */
public final class CyclicProducts {
  /** The least length. */
  public static final int SHORTEST = Transform.MIN_SIZE;

  private final Modulus modulus;
  private final int length;

  private final long[][] factors;

  private volatile @Nullable Transformed transformed;

  private record Transformed(Convolution convolution, List<Spectrum> factors) {}

  /**
   * Keeps the factors, which must not change.
   *
   * @param factors canonical, each with at most {@code length} coefficients
   * @param length a power of two, at least {@link #SHORTEST}
   */
  public CyclicProducts(Modulus modulus, long[][] factors, int length) {
    this.modulus = modulus;
    this.factors = factors;
    this.length = length;
  }

  /**
   * Returns, for each factor, the coefficients from {@code from} up to {@code to} of its product
   * with {@code a}, which is canonical and has at most {@code length} coefficients.
   */
  public long[][] apply(long[] a, int from, int to) {
    long[][] products = new long[factors.length][];
    Transformed ready = transformed;
    if (ready == null
        && FpAlgorithms.staysPlain(FpAlgorithms.productNanos(modulus, factors.length, length))) {
      for (int i = 0; i < products.length; i++) {
        products[i] = new PlainWords(modulus).cyclic(a, factors[i], length, from, to);
      }
      return products;
    }
    ready = ready == null ? transform() : ready;
    Convolution convolution = ready.convolution();
    Spectrum values = convolution.transform(a, Slice.of(0, a.length));
    for (int i = 0; i < products.length; i++) {
      products[i] = new long[to - from];
      Spectrum factor = ready.factors().get(i);
      boolean last = i == products.length - 1;
      Spectrum product =
          last ? convolution.multiply(values, factor) : convolution.product(values, factor);
      convolution.inverse(product, from, products[i], Slice.of(0, to - from));
    }
    return products;
  }

  /** Threads that race make equal transforms. */
  private Transformed transform() {
    Convolution convolution =
        new Convolution(new Workspace(modulus, Execution.SEQUENTIAL), length, 1);
    List<Spectrum> spectra = new ArrayList<>();
    for (long[] factor : factors) {
      spectra.add(convolution.factor(factor, Slice.of(0, factor.length), false));
    }
    Transformed made = new Transformed(convolution, spectra);
    transformed = made;
    return made;
  }
}
