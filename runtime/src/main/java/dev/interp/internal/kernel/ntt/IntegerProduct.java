package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import java.math.BigInteger;

/**
 * Multiplies polynomials with long integer coefficients by Kronecker substitution: each coefficient
 * is cut into digits, far enough from the next that the digit products of two do not overlap.
 */
public final class IntegerProduct {
  /** The largest prime below 2^64. It exceeds every sum of digit products, so changes none. */
  private static final Modulus WORD = new Modulus(-59L);

  private IntegerProduct() {}

  /** Returns the exact product of two polynomials with non-negative coefficients, lowest first. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
    if (a.length == 0 || b.length == 0) {
      return new BigInteger[0];
    }
    int bits = Math.max(maxBits(a), maxBits(b));
    // A sum has fewer terms than this, and with its carry must stay below 2^63.
    long terms = (long) Math.min(a.length, b.length) * Math.max(1, bits / 8);
    int digitBits = (Long.numberOfLeadingZeros(terms) - 3) / 2;
    int stride = 2 * ((bits + digitBits - 1) / digitBits) - 1;
    long[] sums =
        Products.multiply(
            new Workspace(WORD, digitBits, Execution.SEQUENTIAL),
            digits(a, digitBits, stride),
            digits(b, digitBits, stride));
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    for (int i = 0; i < product.length; i++) {
      product[i] = assemble(sums, i * stride, stride, digitBits);
    }
    return product;
  }

  private static int maxBits(BigInteger[] coefficients) {
    int bits = 1;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  private static long[] digits(BigInteger[] coefficients, int digitBits, int stride) {
    long[] digits = new long[Math.multiplyExact(coefficients.length, stride) - stride / 2];
    for (int i = 0; i < coefficients.length; i++) {
      byte[] bytes = coefficients[i].toByteArray();
      int next = bytes.length - 1;
      long buffer = 0;
      int buffered = 0;
      for (int j = 0; j <= stride / 2; j++) {
        for (; buffered < digitBits && next >= 0; buffered += 8) {
          buffer |= (bytes[next--] & 0xFFL) << buffered;
        }
        digits[i * stride + j] = buffer & ((1L << digitBits) - 1);
        buffer >>>= digitBits;
        buffered -= digitBits;
      }
    }
    return digits;
  }

  private static BigInteger assemble(long[] sums, int start, int count, int digitBits) {
    byte[] bytes = new byte[count * digitBits / 8 + 9];
    int next = bytes.length - 1;
    long carry = 0;
    long buffer = 0;
    int buffered = 0;
    for (int j = 0; next >= 0; j++) {
      carry += j < count ? sums[start + j] : 0;
      buffer |= (carry & ((1L << digitBits) - 1)) << buffered;
      carry >>>= digitBits;
      for (buffered += digitBits; buffered >= 8 && next >= 0; buffered -= 8) {
        bytes[next--] = (byte) buffer;
        buffer >>>= 8;
      }
    }
    return new BigInteger(1, bytes);
  }
}
