package dev.interp.internal.template;

/**
 * Arithmetic modulo a prime below 2^64, from four operations that a subclass supplies. A residue is
 * a number from 0 to the modulus less one, unsigned.
 */
public abstract class PlainElements {
  /** The prime, unsigned. */
  public final long MODULUS;

  PlainElements(long prime) {
    MODULUS = prime;
  }

  /** Returns the residue of any argument, which is unsigned if the modulus is 2^63 or more. */
  protected abstract long reduce(long a);

  /** Returns the sum of two residues. */
  protected abstract long plus(long a, long b);

  /** Returns the difference of two residues. */
  protected abstract long minus(long a, long b);

  /** Returns the product of two residues. */
  protected abstract long times(long a, long b);

  /** Returns a + b. */
  public long add(long a, long b) {
    return plus(reduce(a), reduce(b));
  }

  /** Returns a - b. */
  public long subtract(long a, long b) {
    return minus(reduce(a), reduce(b));
  }

  /** Returns a * b. */
  public long multiply(long a, long b) {
    return times(reduce(a), reduce(b));
  }

  /**
   * Returns a / b, in O(log p).
   *
   * @throws ArithmeticException if b is a multiple of the modulus
   */
  public long divide(long a, long b) {
    return times(reduce(a), inverse(b));
  }

  /**
   * Returns 1 / a, in O(log p).
   *
   * @throws ArithmeticException if a is a multiple of the modulus
   */
  public long inverse(long a) {
    if (reduce(a) == 0) {
      throw new ArithmeticException("cannot divide by a multiple of the modulus");
    }
    return raise(reduce(a), MODULUS - 2);
  }

  /**
   * Returns a to the power e, in O(log |e|); 0^0 is 1.
   *
   * @throws ArithmeticException if e is negative and a is a multiple of the modulus
   */
  public long power(long a, long e) {
    return e < 0 ? raise(inverse(a), -e) : raise(reduce(a), e);
  }

  /** Returns a residue to an unsigned power. */
  long raise(long a, long e) {
    long power = 1;
    for (; e != 0; e >>>= 1) {
      power = (e & 1) == 0 ? power : times(power, a);
      a = times(a, a);
    }
    return power;
  }

  /** Returns the residues in a new array. */
  long[] residues(long[] a) {
    long[] residues = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      residues[i] = reduce(a[i]);
    }
    return residues;
  }

  /** Returns the inverse of each residue, with one inversion. None may be 0. */
  long[] inverses(long[] a) {
    long[] inverses = new long[a.length];
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      inverses[i] = product;
      product = times(product, a[i]);
    }
    product = inverse(product);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = times(inverses[i], product);
      product = times(product, a[i]);
    }
    return inverses;
  }

  /** Tells whether an unsigned number is less than a count. */
  static boolean isBelow(long a, long count) {
    return a >= 0 && a < count;
  }
}
