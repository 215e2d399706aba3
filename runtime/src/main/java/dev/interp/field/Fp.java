package dev.interp.field;

import dev.interp.internal.kernel.word.Modulus;

/**
 * The integers modulo a prime below 2^64, on primitive longs. Immutable.
 *
 * <p>Every argument is reduced first: a {@code long} is signed where p &lt; 2^63 and unsigned where
 * p &gt; 2^63. Every result is canonical, from 0 to p - 1. Operations take constant time in the
 * sense of complexity unless they say otherwise; they are not hardened against timing attacks.
 */
public final class Fp {
  private final Modulus modulus;
  private final Boxed boxed = new Boxed();

  private Fp(Modulus modulus) {
    this.modulus = modulus;
  }

  /**
   * Returns the field modulo a prime, after an exact test that takes O(log p) multiplications.
   *
   * @param prime the modulus p, read as unsigned
   * @return the field
   * @throws IllegalArgumentException if the modulus is not prime
   */
  public static Fp of(long prime) {
    if (prime != 0 && prime != 1) {
      Modulus modulus = new Modulus(prime);
      if (modulus.isPrime()) {
        return new Fp(modulus);
      }
    }
    String signed = prime < 0 ? " (the long " + prime + ", read as unsigned)" : "";
    throw new IllegalArgumentException(
        "the modulus " + Long.toUnsignedString(prime) + signed + " is not prime");
  }

  /**
   * Returns the modulus.
   *
   * @return the prime p, unsigned
   */
  public long modulus() {
    return modulus.value();
  }

  /**
   * Reduces a number modulo p.
   *
   * @param a the number
   * @return its residue, from 0 to p - 1
   */
  public long reduce(long a) {
    return modulus.reduce(a);
  }

  /**
   * Adds modulo p.
   *
   * @param a a term
   * @param b the other term
   * @return {@code a + b}
   */
  public long add(long a, long b) {
    return modulus.add(reduce(a), reduce(b));
  }

  /**
   * Subtracts modulo p.
   *
   * @param a the minuend
   * @param b the subtrahend
   * @return {@code a - b}
   */
  public long subtract(long a, long b) {
    return modulus.subtract(reduce(a), reduce(b));
  }

  /**
   * Negates modulo p.
   *
   * @param a the number
   * @return {@code -a}
   */
  public long negate(long a) {
    return modulus.subtract(0, reduce(a));
  }

  /**
   * Multiplies modulo p.
   *
   * @param a a factor
   * @param b the other factor
   * @return {@code a * b}
   */
  public long multiply(long a, long b) {
    return modulus.multiply(reduce(a), reduce(b));
  }

  /**
   * Divides modulo p, in O(log p).
   *
   * @param a the dividend
   * @param b the divisor
   * @return {@code a / b}
   * @throws ArithmeticException if {@code b} is a multiple of p
   */
  public long divide(long a, long b) {
    if (reduce(b) == 0) {
      throw divisionByZero("cannot divide " + text(a) + " by " + text(b));
    }
    return multiply(a, inverse(b));
  }

  /**
   * Inverts modulo p, in O(log p).
   *
   * @param a the number
   * @return {@code 1 / a}
   * @throws ArithmeticException if {@code a} is a multiple of p
   */
  public long inverse(long a) {
    if (reduce(a) == 0) {
      throw divisionByZero("cannot invert " + text(a));
    }
    return modulus.inverse(reduce(a));
  }

  /**
   * Inverts n numbers in O(n + log p): a single inversion serves them all.
   *
   * @param values the numbers, which stay unchanged
   * @return a new array of their inverses, in the same order
   * @throws ArithmeticException if a value is a multiple of p
   */
  public long[] batchInverse(long[] values) {
    long[] residues = modulus.reduceAll(values);
    for (int i = 0; i < residues.length; i++) {
      if (residues[i] == 0) {
        throw divisionByZero("cannot invert values[" + i + "] = " + text(values[i]));
      }
    }
    return modulus.inverses(residues);
  }

  /**
   * Raises to a power modulo p, in O(log |exponent|).
   *
   * @param a the base
   * @param exponent the exponent, which is signed
   * @return {@code a} to that power; 0^0 is 1
   * @throws ArithmeticException if {@code a} is a multiple of p and the exponent negative
   */
  public long power(long a, long exponent) {
    return exponent < 0 ? modulus.power(inverse(a), -exponent) : modulus.power(reduce(a), exponent);
  }

  /**
   * Returns this field for the generic algorithms.
   *
   * @return the same field on {@code Long}s
   */
  public Boxed boxed() {
    return boxed;
  }

  private String text(long a) {
    return modulus() < 0 ? Long.toUnsignedString(a) : Long.toString(a);
  }

  private ArithmeticException divisionByZero(String what) {
    return new ArithmeticException(what + ", which is zero modulo " + text(modulus()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fp that && that.modulus() == modulus();
  }

  @Override
  public int hashCode() {
    return Long.hashCode(modulus());
  }

  @Override
  public String toString() {
    return "GF(" + text(modulus()) + ")";
  }

  /**
   * An {@link Fp} as a {@link Field}. Generic algorithms take the primitive path where they can.
   */
  public final class Boxed implements Field<Long> {
    private Boxed() {}

    /**
     * Returns this field for the algorithms on arrays.
     *
     * @return the same field on primitive longs
     */
    public Fp unboxed() {
      return Fp.this;
    }

    @Override
    public Long zero() {
      return 0L;
    }

    @Override
    public Long one() {
      return 1L;
    }

    @Override
    public Long reduce(Long a) {
      long residue = Fp.this.reduce(a);
      return residue == a ? a : Long.valueOf(residue);
    }

    @Override
    public Long add(Long a, Long b) {
      return Fp.this.add(a, b);
    }

    @Override
    public Long subtract(Long a, Long b) {
      return Fp.this.subtract(a, b);
    }

    @Override
    public Long negate(Long a) {
      return Fp.this.negate(a);
    }

    @Override
    public Long multiply(Long a, Long b) {
      return Fp.this.multiply(a, b);
    }

    @Override
    public Long divide(Long a, Long b) {
      return Fp.this.divide(a, b);
    }

    @Override
    public Long inverse(Long a) {
      return Fp.this.inverse(a);
    }

    @Override
    public Long power(Long a, long exponent) {
      return Fp.this.power(a, exponent);
    }

    @Override
    public Long fromInteger(long n) {
      return modulus.reduceSigned(n);
    }

    @Override
    public String format(Long a) {
      return text(a);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Boxed that && that.unboxed().equals(unboxed());
    }

    @Override
    public int hashCode() {
      return Fp.this.hashCode();
    }

    @Override
    public String toString() {
      return Fp.this.toString();
    }
  }
}
