package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.GOLDILOCKS;

import java.math.BigInteger;

/** Arithmetic modulo a word prime for the plain transforms, with no division and no branch. */
sealed interface Residues {
  static Residues of(long p) {
    return p == GOLDILOCKS ? new Goldilocks() : new Montgomery(p);
  }

  long p();

  long add(long a, long b);

  long subtract(long a, long b);

  /** Returns a factor in the form that {@link #times} takes. */
  long prepare(long factor);

  long times(long a, long prepared);

  default long multiply(long a, long b) {
    return times(a, prepare(b));
  }

  /** The exponent is unsigned. */
  default long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  default long inverse(long a) {
    return power(a, p() - 2);
  }

  /** Inverts all at the cost of one. */
  default long[] inverses(long[] a) {
    long[] inverses = new long[a.length];
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      inverses[i] = product;
      product = multiply(product, a[i]);
    }
    product = inverse(product);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = multiply(inverses[i], product);
      product = multiply(product, a[i]);
    }
    return inverses;
  }

  /** For an odd p below 2^62. The first factor of a product may be any number below 2^62. */
  record Montgomery(long p, long inverseOfP, long radixSquared) implements Residues {
    Montgomery(long p) {
      this(
          p,
          BigInteger.valueOf(p).modInverse(BigInteger.TWO.pow(64)).longValue(),
          BigInteger.TWO.pow(128).mod(BigInteger.valueOf(p)).longValue());
    }

    @Override
    public long add(long a, long b) {
      return lift(a + b - p);
    }

    @Override
    public long subtract(long a, long b) {
      return lift(a - b);
    }

    @Override
    public long prepare(long factor) {
      return times(factor, radixSquared);
    }

    /** The first term is below p / 4, and the second within p / 2 of zero. */
    @Override
    public long times(long a, long prepared) {
      return lift(Math.multiplyHigh(a, prepared) - Math.multiplyHigh(a * prepared * inverseOfP, p));
    }

    private long lift(long a) {
      return a + (a >> 63 & p);
    }
  }

  /** Uses 2^64 = 2^32 - 1 and 2^96 = -1. */
  record Goldilocks() implements Residues {
    private static final long WRAP = 0xFFFF_FFFFL;

    @Override
    public long p() {
      return GOLDILOCKS;
    }

    @Override
    public long add(long a, long b) {
      return subtract(a, GOLDILOCKS - b);
    }

    @Override
    public long subtract(long a, long b) {
      long difference = a - b;
      return difference + (carry(difference, b, a) & GOLDILOCKS);
    }

    @Override
    public long prepare(long factor) {
      return factor;
    }

    @Override
    public long times(long a, long prepared) {
      return subtract(multiplyAdd(a, prepared, 0), GOLDILOCKS);
    }

    /** Takes and returns any 64-bit representatives. */
    static long multiplyAdd(long a, long b, long c) {
      long product = a * b;
      long low = product + c;
      long high = Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
      high -= carry(product, c, low);
      long folded = low - (high >>> 32);
      folded -= ((~low & folded) >> 63) & WRAP;
      long middle = (high & WRAP) * WRAP;
      long sum = folded + middle;
      return sum + (carry(folded, middle, sum) & WRAP);
    }

    private static long carry(long a, long b, long sum) {
      return ((a & b) | ((a | b) & ~sum)) >> 63;
    }
  }
}
