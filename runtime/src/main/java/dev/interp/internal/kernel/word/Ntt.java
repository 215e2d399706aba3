package dev.interp.internal.kernel.word;

/**
 * A radix-2 number-theoretic transform, in place on 2^k canonical elements in an array of longs.
 * Threads may share it.
 *
 * <p>A pass cuts the array into blocks, twice as many as the pass before, and pairs the two halves
 * of each. Block b uses entry b of the twiddle factors that the transform was made with; entry 0 is
 * one, and none is zero. If those are the powers of a root of unity in bit-reversed order, {@link
 * #ntt} turns coefficients into values in bit-reversed order.
 *
 * <p>These transforms serve where the values at a field's own roots of unity are wanted. Products
 * take the SIMD transform in {@code kernel.ntt}, whose values lie in no useful order. At length
 * 4,096 a product there measured 2.7 times as fast as three of these modulo 998244353, and 4.5
 * times at 255 bits.
 */
public interface Ntt {
  /** Returns the transform with these canonical twiddle factors modulo a prime below 2^64. */
  static Ntt of(WordMontgomery montgomery, long[] twiddles) {
    long p = montgomery.modulus.value();
    return p >>> 31 == 0 && p != 2
        ? new NarrowNtt(montgomery, twiddles)
        : new WideNtt(montgomery, twiddles);
  }

  /** Replaces each pair (u, v) with (u + vt, u - vt), from one block down to the smallest. */
  void ntt(long[] a);

  /** Runs the passes of {@link #ntt} in reverse order, with (u + v, (u - v)t). */
  void inverseNtt(long[] a);
}
