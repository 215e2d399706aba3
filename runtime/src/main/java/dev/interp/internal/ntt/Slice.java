package dev.interp.internal.ntt;

/**
 * Where a batch of polynomials lies in an array: coefficient k of polynomial j, for k below {@code
 * length}, is at {@code offset + k * stride + j}.
 */
record Slice(int offset, int stride, int length) {
  /** One polynomial, in the {@code length} places from {@code offset}. */
  static Slice of(int offset, int length) {
    return new Slice(offset, 1, length);
  }
}
