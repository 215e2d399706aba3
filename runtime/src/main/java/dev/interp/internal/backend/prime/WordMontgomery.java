package dev.interp.internal.backend.prime;

import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Unsigned;

/**
 * Montgomery's products modulo a prime below 2^64. Each divides by a constant R, which is -2^64, or
 * 1 modulo 2; a loop makes up for that with one {@link #radixPower}.
 *
 * <p>Residues are signed longs. One is tight if its size is below p, as every long is for a prime
 * above 2^63. Only {@link #productSum} returns others, and only for a prime above 2^31.
 */
final class WordMontgomery {
  final Modulus modulus;
  private final long p;

  /** Whether p is below 2^31, so that two products of tight residues and their sum fit a word. */
  private final boolean narrow;

  /** 1/p modulo 2^64. For p = 2 it is 2^63, which makes {@link #reduce} return minus a parity. */
  final long inverse;

  /** The greatest multiple of p below 2^64, which is above 2^63 for an odd prime. */
  private final long wrap;

  private final long[] radixPowers = new long[Long.SIZE];

  WordMontgomery(Modulus modulus) {
    this.modulus = modulus;
    p = modulus.value();
    narrow = p >>> 31 == 0;
    inverse = p == 2 ? Long.MIN_VALUE : modulus.wordInverse();
    wrap = Long.divideUnsigned(-1L, p) * p;
    long radix = p == 2 ? 1 : modulus.subtract(0, -wrap);
    radixPowers[0] = 1;
    for (int k = 1; k < radixPowers.length; k++) {
      radixPowers[k] = modulus.multiply(radixPowers[k - 1], radix);
    }
  }

  /** Returns R^k, tight. */
  long radixPower(int k) {
    return signed(k < radixPowers.length ? radixPowers[k] : modulus.power(radixPowers[1], k));
  }

  /** Returns the tight factor whose {@link #product} multiplies by a canonical residue. */
  long lift(long canonical) {
    return product(signed(canonical), radixPower(2));
  }

  /** Returns a canonical residue as a tight one. */
  long signed(long canonical) {
    return p > 0 ? canonical : canonical - ((canonical >> 63) & p);
  }

  /** Returns a tight residue as a canonical one. */
  long canonical(long tight) {
    return tight + ((tight >> 63) & p);
  }

  /** Returns the difference of two canonical residues, tight, and 0 only if they are equal. */
  long gap(long a, long b) {
    return p > 0 ? a - b : difference(a ^ Long.MIN_VALUE, b ^ Long.MIN_VALUE);
  }

  /**
   * Returns {@code a b / R}, tight, where one factor at least is tight.
   *
   * <p>The multiple m p has the lower word of a b, so their upper words differ by the exact
   * quotient. With |m| at most 2^63, both are at most 2^63 p in size, and a b is less.
   */
  long product(long a, long b) {
    if (narrow) {
      return reduce(a * b);
    }
    long upper = upperOfMultiple(a * b);
    return p > 0 ? upper - Math.multiplyHigh(a, b) : difference(upper, Math.multiplyHigh(a, b));
  }

  /** Returns a canonical residue in the form that {@link #timesGap} takes. */
  long prepare(long canonical) {
    return narrow ? canonical * inverse : canonical;
  }

  /** Returns {@code a (x - node) / R}, tight, with 1 for a gap of zero. Branches on that. */
  long timesGap(long a, long x, long node) {
    if (x == node) {
      return product(a, 1);
    }
    return narrow ? Math.multiplyHigh(a * (x - node) + 2 * p, p) : product(a, gap(x, node));
  }

  /** Returns the canonical residue of three words, for p above 2^31 and |top| below p/2. */
  long residue(long top, long middle, long low) {
    // Each of two reductions clears the lowest word, and so divides by 2^64.
    long upper = upperOfMultiple(low);
    long rest = top - (upper >> 63) + Unsigned.borrow(middle, upper);
    return canonical(product(rest - upperOfMultiple(middle - upper), radixPower(3)));
  }

  /** Returns the upper word of the multiple of p that has this lower word and is least in size. */
  private long upperOfMultiple(long low) {
    long multiple = low * inverse;
    return Math.multiplyHigh(multiple, p) + (p > 0 ? 0 : multiple);
  }

  /** Returns {@code (a b + c d) / R}, where one factor at least of each product is tight. */
  long productSum(long a, long b, long c, long d) {
    if (narrow) {
      return reduce(a * b + c * d);
    }
    long first = product(a, b);
    long second = product(c, d);
    long sum = first + second;
    return unwrap(sum, (first ^ sum) & (second ^ sum), first);
  }

  /**
   * Divides a t below 2p^2 in size by R. Since t + 2p^2 is an unsigned word, it is the lower word
   * of the multiple of p, and the upper one is the quotient.
   */
  private long reduce(long t) {
    return Math.multiplyHigh(t * inverse + 2 * p, p);
  }

  private long difference(long a, long b) {
    long difference = a - b;
    return unwrap(difference, (a ^ b) & (a ^ difference), a);
  }

  /**
   * Where {@code overflow} is negative, moves a sum with the sign of {@code first} back in range.
   */
  private long unwrap(long sum, long overflow, long first) {
    long sign = first >> 63;
    return sum - ((overflow >> 63) & ((wrap ^ sign) - sign));
  }
}
