package dev.interp.processor.plan.arithmetic;

import java.math.BigInteger;

/**
 * An odd prime below 2^62, by Plantard's method on two words.
 *
 * <p>With q = t / p modulo 2^128, q p - t is k 2^128 for an integer k that is -t / 2^128 modulo p,
 * and the upper word of q is enough to find it. Since q is linear in t, the upper words of n
 * products may be summed first. Let e = p / 2^64. The dropped lower words make the sum short by
 * under n, and |t| / 2^128 is at most n e^2. So with a bias b of at least n + n e added, the upper
 * half of the sum times p is k, as long as (b + n e) e is below 1.
 */
public record WidePrime(long prime) implements WordArithmetic {
  /** Returns whether an odd, unsigned prime is small enough for n = 2. */
  public static boolean fits(long prime) {
    return prime >>> 62 == 0;
  }

  @Override
  public int terms() {
    int n = LONGEST_BLOCK;
    while (!holds(n)) {
      n--;
    }
    return n;
  }

  /** Returns b. */
  public long bias() {
    return bias(terms());
  }

  private long bias(int n) {
    return n + Math.multiplyHigh(n, prime + 1) + 1;
  }

  private boolean holds(int n) {
    // A factor may be p + 1 in size.
    BigInteger p = BigInteger.valueOf(prime + 1);
    BigInteger error =
        BigInteger.valueOf(bias(n)).shiftLeft(64).add(p.multiply(BigInteger.valueOf(n)));
    return error.multiply(p).bitLength() <= 128;
  }

  @Override
  public int straightCoefficients() {
    return 32;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.fitsOneLane(prime) ? Batches.inLanes(degree) : Batches.inWideLanes(degree, 40);
  }

  @Override
  public String reason() {
    return "lazy Plantard reduction in two words, since the modulus is below 2^62; up to "
        + terms()
        + " products share a reduction";
  }
}
