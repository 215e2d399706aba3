package dev.interp.internal.backend.bigprime;

import dev.interp.internal.kernel.limb.Divsteps;
import dev.interp.internal.kernel.limb.GapLoops;
import dev.interp.internal.kernel.limb.LimbConvolution;
import dev.interp.internal.kernel.limb.LimbModulus;
import dev.interp.internal.kernel.limb.LimbNtt;
import dev.interp.internal.kernel.limb.PowerLoops;
import dev.interp.internal.kernel.limb.SpareLimbs;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;

/**
 * A vector that is one array of limbs, entry after entry. No operation allocates for each entry.
 * Only {@link #invert} and the conversions from and to BigInteger branch on entries; the operations
 * on points also branch on the points and nodes.
 */
final class LimbVector extends Vector<BigInteger> {
  private static final long[] RELEASED = {};

  private final LimbSpace space;
  private final LimbModulus modulus;
  private final int size;

  /** Empty once released, so that a later use fails and cannot touch another vector. */
  private long[] limbs;

  /** The limbs of an entry. */
  private final int n;

  LimbVector(LimbSpace space, long[] limbs) {
    this.space = space;
    this.limbs = limbs;
    modulus = space.modulus;
    n = modulus.count();
    size = limbs.length / n;
  }

  /** Returns the array behind a vector of a {@link LimbSpace}, not a copy. */
  static long[] limbs(Vector<BigInteger> vector) {
    return ((LimbVector) vector).limbs;
  }

  @Override
  public LimbSpace space() {
    return space;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public BigInteger get(int index) {
    return modulus.codec().toInteger(limbs, index * n);
  }

  @Override
  public void set(int index, BigInteger value) {
    modulus.codec().read(value, limbs, index * n);
  }

  @Override
  public void put(int at, Vector<BigInteger> source, int from, int count) {
    System.arraycopy(limbs(source), from * n, limbs, at * n, count * n);
  }

  @Override
  public Vector<BigInteger> gather(int[] indices) {
    long[] chosen = space.newLimbs(indices.length);
    for (int i = 0; i < indices.length; i++) {
      modulus.copy(limbs, indices[i] * n, chosen, i * n);
    }
    return space.wrap(chosen);
  }

  @Override
  public Vector<BigInteger> scatter(int[] indices, Vector<BigInteger> source) {
    long[] b = limbs(source);
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] >= 0) {
        modulus.copy(b, i * n, limbs, indices[i] * n);
      }
    }
    return this;
  }

  @Override
  public void release() {
    SpareLimbs.keep(limbs);
    limbs = RELEASED;
  }

  @Override
  public boolean isZero(int index) {
    return modulus.isZero(limbs, index * n);
  }

  @Override
  public boolean matches(Vector<BigInteger> other) {
    long[] b = limbs(other);
    long difference = 0;
    for (int i = 0; i < size * n; i++) {
      difference |= limbs[i] ^ b[i];
    }
    return difference == 0;
  }

  @Override
  public Vector<BigInteger> add(Vector<BigInteger> other) {
    long[] b = limbs(other);
    for (int i = 0; i < size * n; i += n) {
      modulus.add(limbs, i, b, i, limbs, i);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> subtract(Vector<BigInteger> other) {
    long[] b = limbs(other);
    for (int i = 0; i < size * n; i += n) {
      modulus.subtract(limbs, i, b, i, limbs, i);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> multiply(Vector<BigInteger> other) {
    long[] b = limbs(other);
    long[] sum = modulus.newSum();
    for (int i = 0; i < size * n; i += n) {
      modulus.multiply(limbs, i, b, i, limbs, i, sum);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> scale(BigInteger factor) {
    long[] b = modulus.codec().element(factor);
    long[] sum = modulus.newSum();
    for (int i = 0; i < size * n; i += n) {
      modulus.multiply(limbs, i, b, 0, limbs, i, sum);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> subtractFrom(BigInteger x) {
    long[] a = modulus.codec().element(x);
    for (int i = 0; i < size * n; i += n) {
      modulus.subtract(a, 0, limbs, i, limbs, i);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> addScaled(int at, BigInteger factor, Vector<BigInteger> other) {
    long[] a = modulus.codec().element(factor);
    long[] b = limbs(other);
    long[] sum = modulus.newSum();
    for (int j = 0, i = at * n; j < b.length; j += n, i += n) {
      modulus.addElement(limbs, i, sum);
      modulus.multiply(a, 0, b, j, limbs, i, sum);
    }
    return this;
  }

  @Override
  public BigInteger dot(Vector<BigInteger> other) {
    long[] sum = modulus.newSum();
    long[] result = new long[n];
    modulus.addProducts(limbs, 0, limbs(other), 0, n, size, sum);
    modulus.reduce(sum, result, 0);
    return modulus.codec().toInteger(result, 0);
  }

  @Override
  public Vector<BigInteger> invert() {
    Divsteps.invertAll(modulus, limbs);
    return this;
  }

  @Override
  public Vector<BigInteger> runningProducts() {
    long[] sum = modulus.newSum();
    for (int i = n; i < size * n; i += n) {
      modulus.multiply(limbs, i - n, limbs, i, limbs, i, sum);
    }
    return this;
  }

  @Override
  public Vector<BigInteger> ntt(Vector<BigInteger> twiddles) {
    new LimbNtt(modulus, limbs(twiddles)).ntt(limbs);
    return this;
  }

  @Override
  public Vector<BigInteger> inverseNtt(Vector<BigInteger> twiddles) {
    new LimbNtt(modulus, limbs(twiddles)).inverseNtt(limbs);
    return this;
  }

  @Override
  public Vector<BigInteger> convolve(Vector<BigInteger> other, int from, int to) {
    int mine = Math.min(size, to);
    int theirs = Math.min(other.size(), to);
    int terms = mine + theirs - 1;
    int end = Math.min(to, terms);
    int shortest = Math.min(end - from, Math.min(mine, theirs));
    // From so many terms on each side, transforms measured faster than Karatsuba's method.
    if (shortest < (n <= 5 ? 56 : 40) || !modulus.hasTransforms()) {
      return super.convolve(other, from, to);
    }
    // What wraps around may land below the range.
    int needed = Math.max(LimbConvolution.SHORTEST, Math.max(end, terms - from));
    int length = Integer.highestOneBit(needed - 1) * 2;
    LimbConvolution convolution = new LimbConvolution(modulus, length, Math.min(length, terms));
    LimbConvolution.Factor[] factor = {convolution.factor(limbs(other), theirs)};
    long[][] product = {space.newLimbs(to - from)};
    convolution.multiply(limbs, mine, factor, from, end, product);
    LimbConvolution.release(factor[0]);
    return space.wrap(product[0]);
  }

  @Override
  public Vector<BigInteger> convolveDirectly(Vector<BigInteger> other, int from, int to) {
    long[] product = space.newLimbs(to - from);
    long[] sum = modulus.newSum();
    for (int k = from; k < Math.min(to, size + other.size() - 1); k++) {
      int first = Math.max(0, k - other.size() + 1);
      int terms = Math.min(k + 1, size) - first;
      modulus.addProducts(limbs, first * n, limbs(other), (k - first) * n, -n, terms, sum);
      modulus.reduce(sum, product, (k - from) * n);
    }
    return space.wrap(product);
  }

  @Override
  public Vector<BigInteger> valuesOf(Vector<BigInteger> coefficients) {
    return space.wrap(PowerLoops.values(modulus, limbs, limbs(coefficients)));
  }

  @Override
  public Vector<BigInteger> powerSums(Vector<BigInteger> scales, int count) {
    return space.wrap(PowerLoops.sums(modulus, limbs, limbs(scales), count));
  }

  @Override
  public Vector<BigInteger> gapProducts(Vector<BigInteger> nodes) {
    Vector<BigInteger> products = space.filled(size, BigInteger.ONE);
    GapLoops.of(modulus, limbs, limbs(nodes)).multiply(limbs(products));
    return products;
  }

  @Override
  public Vector<BigInteger> weightsWithout(
      Vector<BigInteger> weights, int[] members, int[] absent) {
    Vector<BigInteger> products = weights.gather(members);
    GapLoops.of(modulus, limbs(gather(members)), limbs(gather(absent))).multiply(limbs(products));
    return products;
  }

  @Override
  public Vector<BigInteger> lagrange(BigInteger x, Vector<BigInteger> weights) {
    return space
        .wrap(GapLoops.of(modulus, modulus.codec().element(x), limbs).cofactors())
        .multiply(weights);
  }

  /** The inversion has the product of all gaps for free. */
  @Override
  public BigInteger divide(
      BigInteger z, Vector<BigInteger> weights, Vector<BigInteger> values, Vector<BigInteger> out) {
    LimbVector inverses = (LimbVector) copy().subtractFrom(z);
    long[] product = Divsteps.invertAll(modulus, inverses.limbs);
    long[] sum = modulus.newSum();
    long[] result = modulus.codec().element(out.put(0, inverses).multiply(weights).dot(values));
    modulus.multiply(result, 0, product, 0, result, 0, sum);
    BigInteger value = modulus.codec().toInteger(result, 0);
    out.put(0, values).subtractFrom(value).multiply(inverses);
    inverses.release();
    return value;
  }

  @Override
  public Vector<BigInteger> interpolate(
      Vector<BigInteger> nodes, Vector<BigInteger> weights, Vector<BigInteger> values) {
    Vector<BigInteger> scales = values.copy().multiply(weights);
    long[] image = GapLoops.of(modulus, limbs, limbs(nodes)).numerators(limbs(scales));
    scales.release();
    return space.wrap(image);
  }
}
