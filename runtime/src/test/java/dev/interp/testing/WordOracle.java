package dev.interp.testing;

import java.math.BigInteger;
import java.util.Arrays;

/** Polynomials modulo a prime below 2^64 on BigInteger, fast enough for long ones. */
public final class WordOracle {
  private WordOracle() {}

  public static long evaluate(long p, long[] f, long x) {
    BigInteger modulus = Primes.unsigned(p);
    BigInteger point = Primes.lift(p, x);
    BigInteger value = BigInteger.ZERO;
    for (int i = f.length - 1; i >= 0; i--) {
      value = value.multiply(point).add(Primes.lift(p, f[i])).mod(modulus);
    }
    return value.longValue();
  }

  /** Returns a * b + c for canonical coefficients, by one product of long integers. */
  public static long[] multiplyAdd(long p, long[] a, long[] b, long... c) {
    BigInteger modulus = Primes.unsigned(p);
    int width = (2 * modulus.bitLength() + 20) / 8 + 1;
    byte[] bytes = pack(a, width).multiply(pack(b, width)).add(pack(c, width)).toByteArray();
    long[] result = new long[(bytes.length + width - 1) / width];
    for (int i = 0; i < result.length; i++) {
      int end = bytes.length - i * width;
      int start = Math.max(0, end - width);
      result[i] = new BigInteger(1, bytes, start, end - start).mod(modulus).longValue();
    }
    return trim(result);
  }

  public static long[] fromRoots(long p, long[] roots) {
    if (roots.length <= 1) {
      return roots.length == 0 ? new long[] {1} : new long[] {Oracle.modulo(p).negate(roots[0]), 1};
    }
    int half = roots.length / 2;
    return multiplyAdd(
        p,
        fromRoots(p, Arrays.copyOf(roots, half)),
        fromRoots(p, Arrays.copyOfRange(roots, half, roots.length)));
  }

  public static long[] trim(long[] f) {
    int length = f.length;
    while (length > 0 && f[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(f, length);
  }

  private static BigInteger pack(long[] f, int width) {
    byte[] bytes = new byte[f.length * width];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < Math.min(width, Long.BYTES); j++) {
        bytes[bytes.length - 1 - i * width - j] = (byte) (f[i] >>> (8 * j));
      }
    }
    return new BigInteger(1, bytes);
  }
}
