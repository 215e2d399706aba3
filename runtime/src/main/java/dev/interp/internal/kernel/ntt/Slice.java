package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Placement;

/**
 * Where a batch of polynomials lies in an array: coefficient k of polynomial j, for k below {@code
 * length}, is at {@code offset + k * stride + j}. The stride is the number of polynomials or twice
 * that.
 */
record Slice(int offset, int stride, int length) {
  /** One polynomial, in the {@code length} places from {@code offset}. */
  static Slice of(int offset, int length) {
    return new Slice(offset, 1, length);
  }

  /** Returns the places of {@code count} polynomials, by position. */
  Placement in(long[] data, int count) {
    return new Placement(data, offset, stride - count);
  }
}
