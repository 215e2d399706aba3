package dev.interp.internal.kernel.carryless;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Arithmetic modulo a polynomial t^k + tail over GF(2), on single elements of {@link #words} words.
 * Immutable.
 *
 * <p>Barrett's quotient is exact for polynomials: with t^2k / (t^k + tail) = t^k + reciprocal, a
 * product h t^k + l has the quotient h + h reciprocal / t^k. A short tail is its own reciprocal, so
 * the usual sparse polynomials take few word products with no code of their own.
 */
public final class BinaryModulus {
  private final int bits;
  private final int words;
  private final long[] polynomial;
  final long[] tail;
  final long[] reciprocal;

  /** Takes a polynomial of degree 1 or more. */
  public BinaryModulus(BigInteger polynomial) {
    bits = polynomial.bitLength() - 1;
    words = Bits.words(bits);
    this.polynomial = Bits.of(polynomial, Bits.words(bits + 1));
    tail = Bits.of(polynomial.clearBit(bits), words);
    reciprocal = new long[words];
    long[] rest = new long[2 * words];
    Bits.addShifted(rest, tail, bits);
    for (int top = Bits.degree(rest, 2 * bits - 1); top >= bits; top = Bits.degree(rest, top)) {
      reciprocal[(top - bits) / Long.SIZE] |= 1L << (top - bits);
      Bits.addShifted(rest, this.polynomial, top - bits);
    }
  }

  /** Returns k. */
  public int bits() {
    return bits;
  }

  /** Returns the length of an element. */
  public int words() {
    return words;
  }

  /** Returns {@code a * b}. */
  public long[] multiply(long[] a, long[] b) {
    return reduce(Bits.product(a, b));
  }

  /** Returns the remainder of a polynomial of degree below 2k. */
  long[] reduce(long[] wide) {
    long[] quotient = Bits.from(wide, bits, words);
    Bits.addShifted(quotient, Bits.from(Bits.product(quotient, reciprocal), bits, words), 0);
    long[] remainder = Arrays.copyOf(wide, words);
    Bits.addShifted(remainder, Bits.product(quotient, tail), 0);
    remainder[words - 1] &= -1L >>> -bits;
    return remainder;
  }

  /** Returns {@code 1 / a}, or zero if {@code a} shares a factor with the polynomial. */
  public long[] inverse(long[] a) {
    // Euclid's algorithm, one term of a quotient at a time, keeps u = g a and v = h a.
    long[] u = Arrays.copyOf(a, polynomial.length);
    long[] v = polynomial.clone();
    long[] g = new long[words];
    long[] h = new long[words];
    g[0] = 1;
    int degreeU = Bits.degree(u, bits);
    int degreeV = bits;
    while (degreeU > 0) {
      if (degreeU < degreeV) {
        long[] array = u;
        u = v;
        v = array;
        array = g;
        g = h;
        h = array;
        int degree = degreeU;
        degreeU = degreeV;
        degreeV = degree;
      }
      Bits.addShifted(u, v, degreeU - degreeV);
      Bits.addShifted(g, h, degreeU - degreeV);
      degreeU = Bits.degree(u, degreeU);
    }
    return degreeU == 0 ? g : new long[words];
  }

  /**
   * Rabin's test, in k squarings. The irreducible factors of t^(2^i) - t are those whose degree
   * divides i, so the polynomial must divide it for i = k and be prime to it for k's other
   * divisors.
   */
  public boolean isIrreducible() {
    long[] t = reduce(new long[] {2});
    long[] power = t;
    for (int i = 1; i < bits; i++) {
      power = reduce(Bits.square(power));
      if (bits % i == 0) {
        long[] difference = power.clone();
        Bits.addShifted(difference, t, 0);
        if (Bits.degree(inverse(difference), bits - 1) < 0) {
          return false;
        }
      }
    }
    return Arrays.equals(reduce(Bits.square(power)), t);
  }
}
