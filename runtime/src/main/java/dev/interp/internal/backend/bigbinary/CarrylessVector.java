package dev.interp.internal.backend.bigbinary;

import dev.interp.internal.WarmUp;
import dev.interp.internal.backend.binary.BinaryVector;
import dev.interp.internal.kernel.carryless.ShortModulus;
import dev.interp.internal.vector.Vector;

/**
 * A vector over GF(2^k), k up to 62. An element fits a register, so plain loops serve; but an array
 * of longs is also a single plane, and {@link PlaneSpace} multiplies the longer polynomials.
 */
final class CarrylessVector extends BinaryVector {
  /** Loading the classes for planes and compiling their loops takes about this long. */
  private static final WarmUp PLANES = new WarmUp(40);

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
  protected long product(long a, long b) {
    return modulus.multiply(a, b);
  }

  @Override
  public Long dot(Vector<Long> other) {
    return modulus.dot(entries, entries(other));
  }

  @Override
  public Vector<Long> invert() {
    modulus.invertAll(entries);
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    long[] b = entries(other);
    long terms =
        (long) Math.min(entries.length, b.length)
            * Math.min(to - from, Math.max(entries.length, b.length));
    // A term takes some 10 nanoseconds in a new JVM.
    return space.wrap(
        (long) entries.length * b.length <= ShortModulus.FEW_TERMS
                || PLANES.staysPlain(10.0 * terms)
            ? modulus.convolve(entries, b, from, to)
            : space.planes().convolve(entries, b, from, to));
  }

  @Override
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    return space.wrap(modulus.values(entries, entries(coefficients)));
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    return space.wrap(modulus.powerSums(entries, entries(scales), count));
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    return space.wrap(modulus.gapProducts(entries, entries(nodes)));
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    return space.wrap(modulus.cofactors(x, entries)).multiply(weights);
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    Vector<Long> scales = values.copy().multiply(weights);
    long[] sums = new long[size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = modulus.dot(modulus.cofactors(entries[i], entries(nodes)), entries(scales));
    }
    return space.wrap(sums);
  }
}
