package dev.interp.support;

import dev.interp.engine.limb.LimbSpace;
import dev.interp.field.BigFp;
import dev.interp.internal.limb.LimbBytes;
import java.math.BigInteger;

/**
 * Montgomery arithmetic modulo a prime p above 2^64. A generated class overrides {@link
 * #multiplyAdd} with the same steps unrolled and the modulus as literals.
 *
 * <p>A number is n limbs of w bits, lowest first, and R = 2^(nw) is at least 256 p. The top limb is
 * signed and the others lie in [0, 2^w). Any number up to 128 p in size stands for its residue, so
 * sums need no reduction. Nothing here branches on a number or indexes by one, except in the
 * conversions from and to {@link BigInteger}.
 */
public class Limbs {
  final BigInteger modulus;
  final int count;
  final int width;
  final long[] zero;
  private final long mask;
  private final long negatedInverse;
  private final long[] prime;
  private final long[] one;
  private final long[] radixSquared;
  private final LimbBytes bytes;

  /** Takes n limbs of w bits, where w is at most 56 and (4n + 2) 2^w is below 2^63. */
  public Limbs(BigInteger modulus, int count, int width) {
    this.modulus = modulus;
    this.count = count;
    this.width = width;
    mask = (1L << width) - 1;
    zero = new long[count];
    bytes = new LimbBytes(count, width);
    prime = split(modulus);
    one = split(BigInteger.ONE.shiftLeft(count * width).mod(modulus));
    radixSquared = split(BigInteger.ONE.shiftLeft(2 * count * width).mod(modulus));
    // Each Newton step doubles the correct bits, and an odd number is its own inverse modulo 8.
    long inverse = prime[0];
    for (int i = 0; i < 5; i++) {
      inverse *= 2 - prime[0] * inverse;
    }
    negatedInverse = -inverse;
  }

  /**
   * Sets {@code out = (a - b) c / R + d} modulo p, where {@code out} may be any operand. If |a - b|
   * |c| is at most 256 p^2, the result exceeds d by more than -p and less than 2p.
   *
   * <p>Column k has at most 2n products of limbs, each shifted so that its bit w lands on bit 64.
   * {@code high} sums their upper parts, of size 2^w at most. {@code low} sums their lower w bits,
   * a limb of d, and a carry of size at most (2n + 1) 2^w. So both fit a long.
   */
  protected void multiplyAdd(long[] a, long[] b, long[] c, long[] d, long[] out) {
    int left = (Long.SIZE - width) / 2;
    int right = Long.SIZE - width - left;
    long[] quotient = new long[count];
    long carry = 0;
    for (int k = 0; k < 2 * count - 1; k++) {
      long low = carry;
      long high = 0;
      for (int i = Math.max(0, k - count + 1); i <= Math.min(k, count - 1); i++) {
        long x = (a[i] - b[i]) << left;
        long y = c[k - i] << right;
        long q = quotient[i] << left;
        long m = prime[k - i] << right;
        low += ((x * y) >>> (left + right)) + ((q * m) >>> (left + right));
        high += Math.multiplyHigh(x, y) + Math.multiplyHigh(q, m);
      }
      if (k < count) {
        quotient[k] = (low * negatedInverse) & mask;
        low += (quotient[k] * prime[0]) & mask;
        high += Math.multiplyHigh(quotient[k] << left, prime[0] << right);
      } else {
        // No later column reads this limb of an operand.
        low += d[k - count];
        out[k - count] = low & mask;
      }
      carry = high + (low >> width);
    }
    out[count - 1] = carry + d[count - 1];
  }

  private long[] split(BigInteger value) {
    long[] limbs = new long[count];
    bytes.read(value, limbs, 0);
    return limbs;
  }

  /** Returns the vectors modulo this prime. */
  final LimbSpace space() {
    return LimbSpace.of(BigFp.of(modulus));
  }

  /** Sets {@code out = a c / R}. */
  final void multiply(long[] a, long[] c, long[] out) {
    multiplyAdd(a, zero, c, zero, out);
  }

  /** Brings a number back between -p and 2p. */
  final void shrink(long[] number) {
    multiply(number, one, number);
  }

  /** Multiplies a number by R, so that multiplying by it keeps the other factor's scale. */
  final long[] lift(long[] number) {
    multiply(number, radixSquared, number);
    return number;
  }

  /** Returns the {@link #lift lifted} residue of a value, between 0 and 2p. */
  final long[] factor(BigInteger value) {
    return lift(read(value, new long[count]));
  }

  final long[][] factors(BigInteger[] values) {
    long[][] factors = new long[values.length][];
    for (int i = 0; i < values.length; i++) {
      factors[i] = factor(values[i]);
    }
    return factors;
  }

  /** Writes the residue of any value to {@code out}, and returns that. */
  final long[] read(BigInteger value, long[] out) {
    boolean canonical = value.signum() >= 0 && value.compareTo(modulus) < 0;
    bytes.read(canonical ? value : value.mod(modulus), out, 0);
    return out;
  }

  /** Reads packed element {@code index}, and returns whether it is below p. */
  final boolean read(byte[] packed, int index, boolean bigEndian, long[] out) {
    bytes.read(packed, index * packedLength(), packedLength(), bigEndian, out, 0);
    long borrow = 0;
    for (int i = 0; i < count; i++) {
      borrow = (out[i] - prime[i] + borrow) >> width;
    }
    return borrow < 0;
  }

  /** Returns the bytes of one packed element. */
  final int packedLength() {
    return (modulus.bitLength() + 7) / 8;
  }

  /** Returns the canonical residue, packed. The number is used up. */
  final byte[] toBytes(long[] number, boolean bigEndian) {
    shrink(number);
    addPrime(number, -(number[count - 1] >> 63));
    addPrime(number, -1);
    addPrime(number, -(number[count - 1] >> 63));
    byte[] packed = new byte[packedLength()];
    bytes.write(number, 0, packed, 0, packed.length, bigEndian);
    return packed;
  }

  /** Returns the canonical residue. The number is used up. */
  final BigInteger toInteger(long[] number) {
    return new BigInteger(1, toBytes(number, true));
  }

  private void addPrime(long[] number, long times) {
    long carry = 0;
    for (int i = 0; i < count - 1; i++) {
      long sum = number[i] + times * prime[i] + carry;
      number[i] = sum & mask;
      carry = sum >> width;
    }
    number[count - 1] += times * prime[count - 1] + carry;
  }
}
