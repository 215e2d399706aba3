package dev.interp.internal.backend.bigbinary;

import dev.interp.internal.kernel.carryless.Planes;
import dev.interp.internal.kernel.carryless.ShortModulus;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;

/**
 * A vector over GF(2^k), k up to 62. An element fits a register, so plain loops serve; but an array
 * of longs is also a single plane, and {@link PlaneVector} multiplies the longer polynomials.
 */
final class CarrylessVector extends LongVector {
  /** Up to this many terms, a product of polynomials does not repay the splitting of its words. */
  private static final int FEW_TERMS = 25;

  private final CarrylessWords space;
  private final ShortModulus modulus;

  CarrylessVector(CarrylessWords space, long[] entries) {
    super(entries);
    this.space = space;
    modulus = space.modulus;
  }

  @Override
  public CarrylessWords space() {
    return space;
  }

  @Override
  public Vector<Long> add(Vector<Long> other) {
    Planes.add(entries, entries(other));
    return this;
  }

  @Override
  public Vector<Long> subtract(Vector<Long> other) {
    return add(other);
  }

  @Override
  public Vector<Long> subtractFrom(Long x) {
    return add(space.filled(size(), x));
  }

  @Override
  public Vector<Long> multiply(Vector<Long> other) {
    long[] factors = entries(other);
    for (int i = 0; i < entries.length; i++) {
      entries[i] = modulus.multiply(entries[i], factors[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    return multiply(space.filled(size(), factor));
  }

  @Override
  public Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
    long[] terms = entries(other);
    for (int i = 0; i < terms.length; i++) {
      entries[at + i] ^= modulus.multiply(factor, terms[i]);
    }
    return this;
  }

  @Override
  public Long dot(Vector<Long> other) {
    return modulus.dot(entries, entries(other));
  }

  @Override
  public Vector<Long> invert() {
    long[] before = new long[entries.length];
    long product = 1;
    for (int i = 0; i < entries.length; i++) {
      before[i] = product;
      product = entries[i] == 0 ? product : modulus.multiply(product, entries[i]);
    }
    long inverse = modulus.inverse(product);
    for (int i = entries.length - 1; i >= 0; i--) {
      long entry = entries[i];
      if (entry != 0) {
        entries[i] = modulus.multiply(inverse, before[i]);
        inverse = modulus.multiply(inverse, entry);
      }
    }
    return this;
  }

  @Override
  public Vector<Long> runningProducts() {
    for (int i = 1; i < entries.length; i++) {
      entries[i] = modulus.multiply(entries[i - 1], entries[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    long[] b = entries(other);
    if ((long) entries.length * b.length > FEW_TERMS) {
      return space.wrap(PlaneVector.planes(plane(entries).convolve(plane(b), from, to))[0]);
    }
    long[] product = new long[to - from];
    for (int i = 0; i < entries.length; i++) {
      for (int j = Math.max(0, from - i); j < Math.min(b.length, to - i); j++) {
        product[i + j - from] ^= modulus.multiply(entries[i], b[j]);
      }
    }
    return space.wrap(product);
  }

  private Vector<Long> plane(long[] words) {
    return new PlaneVector<>(space.planes, new long[][] {words});
  }

  @Override
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    long[] f = entries(coefficients);
    Vector<Long> values = space.filled(size(), f.length == 0 ? 0 : f[f.length - 1]);
    long[] sums = entries(values);
    for (int k = f.length - 2; k >= 0; k--) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] = modulus.multiply(sums[i], entries[i]) ^ f[k];
      }
    }
    return values;
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    long[] sums = new long[count];
    Vector<Long> terms = scales.copy();
    for (int k = 0; k < count; k++) {
      for (long term : entries(k == 0 ? terms : terms.multiply(this))) {
        sums[k] ^= term;
      }
    }
    return space.wrap(sums);
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    Vector<Long> result = space.filled(size(), 1L);
    long[] products = entries(result);
    for (long node : entries(nodes)) {
      for (int i = 0; i < products.length; i++) {
        long gap = entries[i] ^ node;
        if (gap != 0) {
          products[i] = products[i] == 1 ? gap : modulus.multiply(products[i], gap);
        }
      }
    }
    return result;
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    return cofactors(x).multiply(weights);
  }

  private Vector<Long> cofactors(long x) {
    int n = size();
    Vector<Long> result = space.filled(n, 1L);
    long[] products = entries(result);
    for (int i = 1; i < n; i++) {
      long gap = entries[i - 1] ^ x;
      products[i] = i == 1 ? gap : modulus.multiply(products[i - 1], gap);
    }
    long suffix = 1;
    for (int i = n - 2; i >= 0; i--) {
      long gap = entries[i + 1] ^ x;
      suffix = i == n - 2 ? gap : modulus.multiply(suffix, gap);
      products[i] = i == 0 ? suffix : modulus.multiply(products[i], suffix);
    }
    return result;
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    Vector<Long> scales = values.copy().multiply(weights);
    long[] sums = new long[size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = ((CarrylessVector) nodes).cofactors(entries[i]).dot(scales);
    }
    return space.wrap(sums);
  }
}
