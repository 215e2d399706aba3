package dev.interp.internal.kernel.word;

/**
 * Arithmetic on canonical residues modulo any number from 2 to 2^64 - 1, with no division
 * instruction. Nothing here checks its arguments.
 */
public final class Modulus {
  /** A modulus that leaves so many bits of a word free is reduced with signed products. */
  private static final int SPARE_BITS = 3;

  private final long value;

  /** Whether the modulus is below 2^31, so that a product and a sum fit a word. */
  private final boolean narrow;

  /** The modulus shifted left until its top bit is set, and by how much. */
  private final long normalized;

  private final int shift;

  /** The reciprocals for dividing one word by the modulus, and two words by {@code normalized}. */
  private final long wordReciprocal;

  private final long pairReciprocal;

  /** The inverse of an odd modulus, modulo 2^64. */
  private final long wordInverse;

  /** Prepares the arithmetic modulo the unsigned {@code value}. */
  public Modulus(long value) {
    this.value = value;
    narrow = value >>> 31 == 0;
    shift = Long.numberOfLeadingZeros(value);
    normalized = value << shift;
    wordReciprocal = Long.divideUnsigned(-1L, value);
    pairReciprocal = narrow ? 0 : pairReciprocal(normalized);
    wordInverse = Unsigned.inverse(value);
  }

  /** Returns (2^128 - 1) / normalized less 2^64, by long division. */
  private static long pairReciprocal(long normalized) {
    long rest = ~normalized;
    long quotient = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      long doubled = rest << 1 | 1;
      long fits = rest >> 63 | ~Unsigned.borrow(doubled, normalized);
      rest = doubled - (fits & normalized);
      quotient = 2 * quotient - fits;
    }
    return quotient;
  }

  /** Returns the modulus, unsigned. */
  public long value() {
    return value;
  }

  /** Returns the inverse of an odd modulus, modulo 2^64. */
  public long wordInverse() {
    return wordInverse;
  }

  /** Returns the residue of {@code a}: signed for a modulus below 2^63, unsigned above. */
  public long reduce(long a) {
    if (Unsigned.less(a, value)) {
      return a;
    }
    return value < 0 ? a - value : Math.floorMod(a, value);
  }

  /** Returns the residue of the signed {@code a}, whatever the modulus. */
  public long reduceSigned(long a) {
    return value < 0 ? a + ((a >> 63) & value) : reduce(a);
  }

  /** Returns the representative of {@code a} in (-m/2, m/2]. */
  public long center(long a) {
    return a - (Unsigned.borrow(value >>> 1, a) & value);
  }

  /** Returns {@code a + b}. */
  public long add(long a, long b) {
    return subtract(a, value - b);
  }

  /** Returns {@code a - b}; {@code b} may equal the modulus. */
  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + ((value > 0 ? difference >> 63 : Unsigned.borrow(a, b)) & value);
  }

  /** Returns {@code a * b}. */
  public long multiply(long a, long b) {
    return multiplyAdd(a, b, 0);
  }

  /** Multiplies each entry of {@code a} by the one in its place in {@code b}, and returns a. */
  public long[] multiplyEach(long[] a, long[] b) {
    // C2 does not unroll a loop with this test, and so compiles it sooner.
    for (int i = 0; i != a.length; i++) {
      a[i] = multiplyAdd(a[i], b[i], 0);
    }
    return a;
  }

  /** Returns {@code a * b + c}. */
  public long multiplyAdd(long a, long b, long c) {
    if (narrow) {
      // Barrett: the sum is below 2^62, so the quotient is short by at most one.
      long sum = a * b + c;
      long rest = sum - (Math.multiplyHigh(sum, wordReciprocal) + 1) * value;
      return rest + ((rest >> 63) & value);
    }
    long low = a * b;
    if (shift >= SPARE_BITS) {
      // Barrett again, on the product's upper 63 bits. Cutting those and the reciprocal each lose
      // less than a half.
      long upper = Math.multiplyHigh(a, b) << (shift + 2) | low >>> (62 - shift);
      long rest = low - (Math.multiplyHigh(upper, 1L << 62 | pairReciprocal >>> 2) + 1) * value;
      rest += c - value + ((rest >> 63) & value);
      return rest + ((rest >> 63) & value);
    }
    long scaled = a << shift;
    return add(remainder(Unsigned.multiplyHigh(scaled, b), low << shift) >>> shift, c);
  }

  /** Divides two words by {@code normalized > high} with Moller and Granlund's reciprocal. */
  private long remainder(long high, long low) {
    long fraction = pairReciprocal * high + low;
    long quotient =
        Unsigned.multiplyHigh(pairReciprocal, high) + high + 1 - Unsigned.borrow(fraction, low);
    long rest = low - quotient * normalized;
    rest += Unsigned.borrow(fraction, rest) & normalized;
    return Unsigned.less(rest, normalized) ? rest : rest - normalized;
  }

  /** Returns {@code center(a) / m} for an odd modulus m, rounded once after a cut at 2^-64. */
  public double ratio(long a) {
    // a 2^64 less its residue is a multiple of m, so the inverse of m divides it exactly.
    long residue = multiply(a, Long.remainderUnsigned(-value, value));
    return (double) (-residue * wordInverse) * 0x1p-64;
  }

  /** Returns {@code a} to the unsigned power {@code exponent}. */
  public long power(long a, long exponent) {
    long result = 1;
    long square = a;
    for (long rest = exponent; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  /**
   * Returns {@code 1 / a}, for a prime modulus; zero gives zero. The time depends on {@code a}.
   *
   * <p>This is the binary gcd of two odd numbers u and v, with its halvings put off to the end, as
   * Kaliski does. Throughout, {@code a s = v 2^k} and {@code a r = -u 2^k} up to one common sign,
   * and {@code u s + v r} is the modulus, so r and s fit a word.
   */
  public long inverse(long a) {
    if (a == 0 || a == 1) {
      return a;
    }
    int k = Long.numberOfTrailingZeros(a);
    // Without their lowest bit, u and v can be compared by a signed difference.
    long u = value >>> 1;
    long v = a >>> k >>> 1;
    long r = 0;
    long s = 1;
    long sign = 0;
    for (long difference = u - v; difference != 0; difference = u - v) {
      int twos = Long.numberOfTrailingZeros(difference) + 1;
      long swap = difference >> 63;
      long ofSmaller = s ^ ((r ^ s) & swap);
      v += difference & swap;
      u = ((difference ^ swap) - swap) >>> twos;
      r += s;
      s = ofSmaller << twos;
      sign ^= swap;
      k += twos;
    }
    for (; k > 0; k -= 63) {
      s = halve(s, Math.min(k, 63));
    }
    return sign == 0 ? s : value - s;
  }

  /** Returns {@code a / 2^times}, for an odd modulus and 1 to 63 times, as Montgomery does. */
  private long halve(long a, int times) {
    // The low word of multiple * value is a's low bits at its top, so the division is exact.
    long multiple = (a * wordInverse) << -times;
    return subtract(a >>> times, Unsigned.multiplyHigh(multiple, value));
  }

  /** Returns the inverses modulo a prime, with one inversion; zero gives zero. */
  public long[] inverses(long[] residues) {
    long[] result = residues.clone();
    new WordMontgomery(this).invert(result);
    return result;
  }

  /** Returns a new array with the {@link #reduce residues} of {@code numbers}. */
  public long[] reduceAll(long[] numbers) {
    long[] result = new long[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      result[i] = reduce(numbers[i]);
    }
    return result;
  }

  /** Returns whether the modulus is prime. The answer is exact. */
  public boolean isPrime() {
    int twos = Long.numberOfTrailingZeros(value - 1);
    if (twos == 0 || value == 1) {
      return value == 2;
    }
    // No composite below 2^32 is a strong pseudoprime to Jaeschke's three bases, and none
    // below 2^64 to Sinclair's seven.
    long[] bases =
        value >>> Integer.SIZE == 0
            ? new long[] {2, 7, 61}
            : new long[] {2, 325, 9375, 28_178, 450_775, 9_780_504, 1_795_265_022};
    for (long base : bases) {
      if (base == value) {
        return true;
      }
      long x = power(reduce(base), (value - 1) >>> twos);
      boolean passes = x == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = x == value - 1;
        x = multiply(x, x);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
