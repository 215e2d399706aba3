package dev.interp.field;

import dev.interp.internal.kernel.limb.Divsteps;
import dev.interp.internal.kernel.limb.LimbModulus;
import dev.interp.internal.kernel.word.Modulus;
import java.math.BigInteger;

/**
 * The integers modulo a prime of any size. Immutable. Below 2^64, {@link Fp} is much faster.
 *
 * <p>Every argument is reduced first and every result is canonical, from 0 to p - 1. The time that
 * an operation takes depends on its arguments.
 */
public final class BigFp implements Field<BigInteger> {
  private static final int CERTAINTY = 100;

  private final BigInteger prime;

  private BigFp(BigInteger prime) {
    this.prime = prime;
  }

  /**
   * Returns the field modulo {@code prime}.
   *
   * @throws IllegalArgumentException if it is not {@link #isPrime prime}
   */
  public static BigFp of(BigInteger prime) {
    if (!isPrime(prime)) {
      throw new IllegalArgumentException("the modulus " + prime + " is not prime");
    }
    return new BigFp(prime);
  }

  /**
   * Returns whether {@code n} is prime. The answer is exact below 2^64. A larger number must pass
   * the strong test to base 2 and then {@link BigInteger#isProbablePrime}, with its random bases
   * and, from 100 bits on, its Lucas test; no composite is known to do so.
   */
  public static boolean isPrime(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      return false;
    }
    if (n.bitLength() <= Long.SIZE) {
      return new Modulus(n.longValue()).isPrime();
    }
    return n.testBit(0) && isStrongProbablePrimeToBaseTwo(n) && n.isProbablePrime(CERTAINTY);
  }

  private static boolean isStrongProbablePrimeToBaseTwo(BigInteger n) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    BigInteger x = BigInteger.TWO.modPow(minusOne.shiftRight(twos), n);
    boolean passes = x.equals(BigInteger.ONE);
    for (int i = 0; i < twos && !passes; i++) {
      passes = x.equals(minusOne);
      x = x.multiply(x).mod(n);
    }
    return passes;
  }

  /** Returns the prime. */
  public BigInteger modulus() {
    return prime;
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger reduce(BigInteger a) {
    return a.signum() >= 0 && a.compareTo(prime) < 0 ? a : a.mod(prime);
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return reduce(sum.compareTo(prime) < 0 ? sum : sum.subtract(prime));
  }

  @Override
  public BigInteger subtract(BigInteger a, BigInteger b) {
    BigInteger difference = a.subtract(b);
    return reduce(difference.signum() < 0 ? difference.add(prime) : difference);
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return subtract(BigInteger.ZERO, a);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return reduce(a.multiply(b));
  }

  @Override
  public BigInteger inverse(BigInteger a) {
    if (isZero(a)) {
      throw new ArithmeticException("cannot invert " + a + ", which is zero modulo " + prime);
    }
    if (prime.bitLength() <= Long.SIZE) {
      return a.modInverse(prime);
    }
    LimbModulus limbs = LimbModulus.of(prime);
    long[] element = limbs.codec().element(a);
    Divsteps.invert(limbs, element, 0);
    return limbs.codec().toInteger(element, 0);
  }

  @Override
  public BigInteger power(BigInteger a, long exponent) {
    return (exponent < 0 ? inverse(a) : a).modPow(BigInteger.valueOf(exponent).abs(), prime);
  }

  @Override
  public BigInteger fromInteger(long n) {
    return reduce(BigInteger.valueOf(n));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BigFp that && that.prime.equals(prime);
  }

  @Override
  public int hashCode() {
    return prime.hashCode();
  }

  @Override
  public String toString() {
    return "GF(" + prime + ")";
  }
}
