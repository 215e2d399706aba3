package dev.interp.benchmarks.peers;

/** The arithmetic on longs that the plain loops use. A JVM loads one, so that calls are inlined. */
public abstract class PlainWords {
  public abstract long add(long a, long b);

  public abstract long subtract(long a, long b);

  public abstract long multiply(long a, long b);

  public abstract long inverse(long a);

  /** Multiplies with no table that a value indexes. */
  public long secretMultiply(long known, long value) {
    return multiply(known, value);
  }

  public long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = add(sum, multiply(a[i], b[i]));
    }
    return sum;
  }

  public long secretDot(long[] known, long[] values) {
    return dot(known, values);
  }

  final long power(long a, long exponent) {
    long result = 1;
    long square = a;
    for (long rest = exponent; rest != 0; rest >>>= 1, square = multiply(square, square)) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
    }
    return result;
  }

  /** {@code %} on a constant, lazy sums, and Euclid's algorithm. */
  public static final class BabyBear extends PlainWords {
    public static final long P = 2_013_265_921;

    @Override
    public long add(long a, long b) {
      return subtract(a + b, P);
    }

    @Override
    public long subtract(long a, long b) {
      return a - b + (((a - b) >> 63) & P);
    }

    @Override
    public long multiply(long a, long b) {
      return a * b % P;
    }

    @Override
    public long dot(long[] a, long[] b) {
      long low = 0;
      long high = 0;
      for (int i = 0; i < a.length; i++) {
        long product = a[i] * b[i];
        low += product & 0xFFFF_FFFFL;
        high += product >>> 32;
      }
      return (((high % P) << 32) + low) % P;
    }

    @Override
    public long inverse(long a) {
      int r = (int) P;
      int s = (int) a;
      long u = 0;
      long v = 1;
      while (s != 0) {
        int q = r / s;
        int rest = r - q * s;
        long next = u - q * v;
        r = s;
        s = rest;
        u = v;
        v = next;
      }
      return u < 0 ? u + P : u;
    }
  }

  /** Reduces by 2^64 = 2^32 - 1 and 2^96 = -1. */
  public static final class Goldilocks extends PlainWords {
    public static final long P = 0xFFFF_FFFF_0000_0001L;
    private static final long WRAP = 0xFFFF_FFFFL;

    @Override
    public long add(long a, long b) {
      return subtract(a, P - b);
    }

    @Override
    public long subtract(long a, long b) {
      long difference = a - b;
      return difference - ((((~a & b) | ((~a | b) & difference)) >> 63) & WRAP);
    }

    @Override
    public long multiply(long a, long b) {
      long high = Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
      long sum = add(subtract(a * b, high >>> 32), (high & WRAP) * WRAP);
      return Long.compareUnsigned(sum, P) < 0 ? sum : sum - P;
    }

    @Override
    public long inverse(long a) {
      return power(a, P - 2);
    }
  }

  /** Shifts and exclusive ors, and Euclid's algorithm. */
  public static class Shifting extends PlainWords {
    private final int bits;
    private final long polynomial;

    public Shifting(int bits, long polynomial) {
      this.bits = bits;
      this.polynomial = polynomial;
    }

    @Override
    public final long add(long a, long b) {
      return a ^ b;
    }

    @Override
    public final long subtract(long a, long b) {
      return a ^ b;
    }

    @Override
    public long multiply(long a, long b) {
      return secretMultiply(a, b);
    }

    @Override
    public final long secretMultiply(long known, long value) {
      long product = 0;
      for (int i = bits - 1; i >= 0; i--) {
        product = (product << 1) ^ (-(product >>> (bits - 1)) & polynomial);
        product ^= -((value >>> i) & 1) & known;
      }
      return product;
    }

    @Override
    public final long secretDot(long[] known, long[] values) {
      long sum = 0;
      for (int i = 0; i < known.length; i++) {
        sum ^= secretMultiply(known[i], values[i]);
      }
      return sum;
    }

    @Override
    public long inverse(long a) {
      long u = a;
      long v = polynomial;
      long g = 1;
      long h = 0;
      while (u != 1) {
        int shift = Long.numberOfLeadingZeros(v) - Long.numberOfLeadingZeros(u);
        if (shift < 0) {
          v ^= u << -shift;
          h ^= g << -shift;
          if (v == 1) {
            return h;
          }
        } else {
          u ^= v << shift;
          g ^= h << shift;
        }
      }
      return g;
    }
  }

  /** Tables of logarithms for GF(2^16), in which t generates the units. */
  public static final class Logarithmic extends Shifting {
    private static final long POLYNOMIAL = 0x1100B;
    private static final int ORDER = 65_535;

    private final char[] log = new char[ORDER + 1];
    private final char[] exp = new char[2 * ORDER + 1];

    public Logarithmic() {
      super(16, POLYNOMIAL);
      long power = 1;
      for (int i = 0; i < exp.length; i++, power = secretMultiply(power, 2)) {
        exp[i] = (char) power;
        log[(int) power] = (char) (i % ORDER);
      }
    }

    @Override
    public long multiply(long a, long b) {
      return a == 0 || b == 0 ? 0 : exp[log[(int) a] + log[(int) b]];
    }

    @Override
    public long inverse(long a) {
      return exp[ORDER - log[(int) a]];
    }
  }
}
