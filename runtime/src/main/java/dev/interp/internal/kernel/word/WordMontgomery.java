package dev.interp.internal.kernel.word;

import java.util.Arrays;

/**
 * Montgomery's multiplication modulo a prime p below 2^64. Each product is divided by a constant R,
 * which is -2^64, or 1 for p = 2. Operands need not be in Montgomery form: a loop of k products
 * makes up for them with one factor of R^k. Immutable.
 *
 * <p>Residues here are signed longs. One is <em>reduced</em> if it lies strictly between -p and p,
 * as every long does for a prime above 2^63. Only {@link #productSum} returns others, and only for
 * a prime above 2^31.
 */
public final class WordMontgomery {
  /**
   * A product takes some ten cycles, but a new one can start every few: so many run side by side.
   */
  private static final int CHAINS = 8;

  final Modulus modulus;
  private final long p;

  /** Whether p is below 2^31, so that two products of reduced residues and their sum fit a word. */
  private final boolean narrow;

  /** 1/p modulo 2^64. For p = 2 it is 2^63, which makes {@link #reduce} return minus a parity. */
  final long inverse;

  /** The greatest multiple of p below 2^64, which is above 2^63 for an odd prime. */
  private final long wrap;

  /** R, canonical. */
  final long radix;

  /** R^2 and R^3, reduced. */
  final long radixSquared;

  private final long radixCubed;

  /** Takes a prime modulus. */
  public WordMontgomery(Modulus modulus) {
    this.modulus = modulus;
    p = modulus.value();
    narrow = p >>> 31 == 0;
    inverse = p == 2 ? Long.MIN_VALUE : modulus.wordInverse();
    wrap = Long.divideUnsigned(-1L, p) * p;
    radix = p == 2 ? 1 : modulus.subtract(0, -wrap);
    radixSquared = signed(modulus.multiply(radix, radix));
    radixCubed = product(radixSquared, radixSquared);
  }

  /** Returns a canonical residue times R, reduced: a {@link #product} with it is exact. */
  long toMontgomery(long canonical) {
    return product(signed(canonical), radixSquared);
  }

  /** Returns a canonical residue as a reduced one. */
  long signed(long canonical) {
    return p > 0 ? canonical : canonical - ((canonical >> 63) & p);
  }

  /** Returns a reduced residue as a canonical one. */
  long canonical(long reduced) {
    return reduced + ((reduced >> 63) & p);
  }

  /** Returns the difference of two canonical residues, reduced, and 0 only if they are equal. */
  long gap(long a, long b) {
    return p > 0 ? a - b : difference(a ^ Long.MIN_VALUE, b ^ Long.MIN_VALUE);
  }

  /**
   * Returns {@code a b / R}, reduced, where one factor at least is reduced.
   *
   * <p>The multiple m p has the lower word of a b, so their upper words differ by the exact
   * quotient. With |m| at most 2^63, both are at most 2^63 p in magnitude, and a b is less.
   */
  long product(long a, long b) {
    if (narrow) {
      return reduce(a * b);
    }
    long upper = upperOfMultiple(a * b);
    return p > 0 ? upper - Math.multiplyHigh(a, b) : difference(upper, Math.multiplyHigh(a, b));
  }

  /** Multiplies each canonical entry by a canonical factor. */
  public void scale(long[] a, long factor) {
    long c = toMontgomery(factor);
    for (int i = 0; i < a.length; i++) {
      a[i] = canonical(product(c, signed(a[i])));
    }
  }

  /** Returns first * ratio^i for each i below {@code count}; all are canonical. */
  public long[] powers(long first, long ratio, int count) {
    long[] powers = new long[count];
    long step = toMontgomery(ratio);
    long power = signed(first);
    for (int i = 0; i < Math.min(count, CHAINS); i++, power = product(power, step)) {
      powers[i] = canonical(power);
    }
    if (count > CHAINS) {
      long stride = toMontgomery(modulus.power(ratio, CHAINS));
      for (int i = CHAINS; i < count; i++) {
        powers[i] = canonical(product(stride, signed(powers[i - CHAINS])));
      }
    }
    return powers;
  }

  /** Replaces each canonical entry with the product of it and all before it. */
  public void runningProducts(long[] a) {
    // Only one product for every two entries waits for the one before.
    long running = 1;
    int i = 0;
    for (; i < a.length - 1; i += 2) {
      long first = toMontgomery(a[i]);
      long both = product(first, toMontgomery(a[i + 1]));
      a[i] = canonical(product(running, first));
      running = product(running, both);
      a[i + 1] = canonical(running);
    }
    if (i < a.length) {
      a[i] = canonical(product(running, toMontgomery(a[i])));
    }
  }

  /**
   * Replaces each canonical entry that is not zero with its inverse, by one inversion. On 1,000
   * entries this measured 4 times as fast as the same method on boxed elements.
   */
  public void invert(long[] a) {
    invert(a, a.length < 4 * CHAINS ? 1 : CHAINS);
  }

  /**
   * Montgomery's batch inversion, in which the powers of R cancel. The entries are dealt out to a
   * power of two of chains, whose products are inverted the same way.
   */
  private void invert(long[] a, int chains) {
    long[] before = new long[a.length];
    long[] products = new long[chains];
    Arrays.fill(products, 1);
    for (int i = 0; i < a.length; i++) {
      long product = products[i & (chains - 1)];
      before[i] = product;
      products[i & (chains - 1)] = a[i] == 0 ? product : product(product, signed(a[i]));
    }
    for (int c = 0; c < chains; c++) {
      products[c] = canonical(products[c]);
    }
    if (chains == 1) {
      products[0] = modulus.inverse(products[0]);
    } else {
      invert(products, 1);
    }
    for (int c = 0; c < chains; c++) {
      products[c] = signed(products[c]);
    }
    for (int i = a.length - 1; i >= 0; i--) {
      if (a[i] != 0) {
        long inverse = products[i & (chains - 1)];
        products[i & (chains - 1)] = product(inverse, signed(a[i]));
        a[i] = canonical(product(inverse, before[i]));
      }
    }
  }

  /** Returns a canonical residue in the form that {@link #timesGap} takes. */
  long prepare(long canonical) {
    return narrow ? canonical * inverse : canonical;
  }

  /** Returns {@code a (x - node) / R}, reduced, with 1 for a gap of zero. Branches on that. */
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
    return canonical(product(rest - upperOfMultiple(middle - upper), radixCubed));
  }

  /**
   * Returns the upper word of the multiple of p that has this lower word and is least in magnitude.
   */
  private long upperOfMultiple(long low) {
    long multiple = low * inverse;
    return Math.multiplyHigh(multiple, p) + (p > 0 ? 0 : multiple);
  }

  /** Returns {@code (a b + c d) / R}, where one factor at least of each product is reduced. */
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
   * Divides a t below 2p^2 in magnitude by R. Since t + 2p^2 is an unsigned word, it is the lower
   * word of the multiple of p, and the upper one is the quotient.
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
