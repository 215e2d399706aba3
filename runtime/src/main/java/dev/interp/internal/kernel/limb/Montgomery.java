package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.word.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Montgomery arithmetic modulo a prime p above 2^64, around a multiplication that a generated class
 * has unrolled with p as literals. It serves the members that work at one point, whose products
 * come one at a time; vectors use {@link LimbModulus}. Immutable.
 *
 * <p>Beside the same formulas on vectors, Horner's rule measured 2.1 times as fast at 127 bits and
 * 1.3 times at 384. At 255 bits, where vectors are unrolled too, it is 0.7 to 1 times as fast, and
 * interpolation 1.1 times, or 1.7 on a coset.
 *
 * <p>A number is n limbs of w bits, lowest first, and R = 2^(nw) is at least 256 p. The top limb is
 * signed and the others lie in [0, 2^w). Any number up to 128 p in magnitude stands for its
 * residue, so sums need no reduction. Nothing here branches on a number or indexes by one, except
 * in the conversions from and to {@link BigInteger}.
 */
public final class Montgomery {
  /** The one multiplication. */
  @FunctionalInterface
  public interface Multiplication {
    /**
     * Sets {@code out = (a - b) c / R + d} modulo p, where {@code out} may be any operand. If |a -
     * b| |c| is at most 256 p^2, the result exceeds d by more than -p and less than 2p.
     */
    void multiplyAdd(long[] a, long[] b, long[] c, long[] d, long[] out);
  }

  final BigInteger modulus;
  final long[] zero;
  final LimbCodec codec;
  private final int count;
  private final int width;
  private final long mask;
  private final long negatedInverse;
  private final long[] prime;
  private final long[] shiftedPrime;
  private final long[] one;
  private final long[] radixSquared;
  private final Multiplication multiplication;

  /** Takes n limbs of w bits, where w is at most 56 and (4n + 2) 2^w is below 2^63. */
  public Montgomery(BigInteger modulus, int count, int width, Multiplication multiplication) {
    this.modulus = modulus;
    this.count = count;
    this.width = width;
    this.multiplication = multiplication;
    mask = (1L << width) - 1;
    zero = new long[count];
    codec = new LimbCodec(modulus, count, width);
    prime = codec.split(modulus);
    shiftedPrime = new long[count];
    for (int k = 0; k < count; k++) {
      shiftedPrime[k] = prime[k] << ((Long.SIZE - width + 1) / 2);
    }
    one = codec.split(BigInteger.ONE.shiftLeft(count * width).mod(modulus));
    radixSquared = codec.split(BigInteger.ONE.shiftLeft(2 * count * width).mod(modulus));
    negatedInverse = -Unsigned.inverse(prime[0]);
  }

  /**
   * Does what a {@link Multiplication} does, in loops. It allocates nothing if {@code out} is a
   * {@link #newNumber}.
   *
   * <p>Each round adds a limb of a - b times c, and the multiple of p that clears the lowest
   * column, and moves the columns down by one. Limbs are shifted so that bit w of a product lands
   * on bit 64. A round adds four parts of magnitude 2^w at most to a column, so 4n of them and a
   * carry fit a long.
   */
  public void multiplyAddInLoops(long[] a, long[] b, long[] c, long[] d, long[] out) {
    int n = count;
    int spare = Long.SIZE - width;
    long[] columns = out.length >= 2 * n ? out : newNumber();
    Arrays.fill(columns, n, 2 * n, 0);
    for (int i = 0; i < n; i++) {
      long x = (a[i] - b[i]) << (spare / 2);
      long y = c[0] << (spare - spare / 2);
      long column = columns[n] + ((x * y) >>> spare);
      long q = ((column * negatedInverse) & mask) << (spare / 2);
      long m = shiftedPrime[0];
      long high =
          ((column + ((q * m) >>> spare)) >> width)
              + Math.multiplyHigh(x, y)
              + Math.multiplyHigh(q, m);
      for (int k = 1; k < n; k++) {
        y = c[k] << (spare - spare / 2);
        m = shiftedPrime[k];
        columns[n + k - 1] = columns[n + k] + high + ((x * y) >>> spare) + ((q * m) >>> spare);
        high = Math.multiplyHigh(x, y) + Math.multiplyHigh(q, m);
      }
      columns[2 * n - 1] = high;
    }
    long column = 0;
    for (int k = 0; k < n; k++) {
      column = (column >> width) + columns[n + k] + d[k];
      out[k] = column & mask;
    }
    out[n - 1] = column;
  }

  /** Returns a zero with room for n more words, which {@link #multiplyAddInLoops} works in. */
  long[] newNumber() {
    return new long[2 * count];
  }

  /** Returns a copy of a number that will only be read. */
  long[] constant(long[] number) {
    return Arrays.copyOf(number, count);
  }

  void multiplyAdd(long[] a, long[] b, long[] c, long[] d, long[] out) {
    multiplication.multiplyAdd(a, b, c, d, out);
  }

  /** Sets {@code out = a c / R}, and returns that. */
  long[] multiply(long[] a, long[] c, long[] out) {
    multiplication.multiplyAdd(a, zero, c, zero, out);
    return out;
  }

  /** Puts a number in Montgomery form, in place: multiplies it by R. */
  long[] toMontgomery(long[] number) {
    return multiply(number, radixSquared, number);
  }

  /** Returns the residue of a value in Montgomery form, between 0 and 2p. */
  long[] factor(BigInteger value) {
    return toMontgomery(read(value, newNumber()));
  }

  long[][] factors(BigInteger[] values) {
    long[][] factors = new long[values.length][];
    for (int i = 0; i < values.length; i++) {
      factors[i] = constant(factor(values[i]));
    }
    return factors;
  }

  /** Writes the residue of any value to {@code out}, and returns that. */
  long[] read(BigInteger value, long[] out) {
    codec.read(value, out, 0);
    return out;
  }

  /** Makes a number its canonical residue, and returns it. */
  long[] canonical(long[] number) {
    multiply(number, one, number);
    addPrime(number, -(number[count - 1] >> 63));
    addPrime(number, -1);
    addPrime(number, -(number[count - 1] >> 63));
    return number;
  }

  /** Returns the canonical residue. The number is used up. */
  BigInteger toInteger(long[] number) {
    return codec.toInteger(canonical(number), 0);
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
