package dev.interp.internal.kernel.integer;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.interp.internal.kernel.StoppableThread;
import java.math.BigInteger;

/**
 * Greatest common divisors by Lehmer's method, applied recursively.
 *
 * <p>The first k bits of progress in Euclid's algorithm depend only on the leading 2k bits of the
 * pair. So the steps are worked out on those bits, gathered in a matrix, and applied to the whole
 * pair by four multiplications. {@link BigInteger#gcd} instead passes over the pair once a bit.
 *
 * <p>Every matrix has determinant 1 or -1 and so keeps the divisor, even where a quotient guessed
 * from the leading bits is not Euclid's.
 */
public final class Gcd {
  private static final int WORD_BITS = 62;

  private Gcd() {}

  /** Returns the non-negative greatest common divisor; that of 0 and 0 is 0. */
  public static BigInteger of(BigInteger x, BigInteger y) {
    if (x.equals(ONE) || y.equals(ONE)) {
      return ONE;
    }
    BigInteger a = x.abs().max(y.abs());
    BigInteger b = x.abs().min(y.abs());
    while (b.bitLength() > WORD_BITS) {
      Pair next = advance(a, b, a.bitLength() / 6);
      a = next.a();
      b = next.b();
    }
    if (b.signum() == 0) {
      return a;
    }
    long rest = a.bitLength() > WORD_BITS ? a.mod(b).longValue() : a.longValue();
    return BigInteger.valueOf(ofWords(rest, b.longValue()));
  }

  /** Returns the least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(of(a, b)));
  }

  private static long ofWords(long x, long y) {
    long a = x;
    long b = y;
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** Shortens {@code a >= b > 0} by about {@code bits} bits, and by one division at least. */
  private static Pair advance(BigInteger a, BigInteger b, int bits) {
    StoppableThread.poll();
    int shift = Math.max(0, a.bitLength() - Math.max(WORD_BITS, 2 * bits));
    Pair next = halve(a.shiftRight(shift), b.shiftRight(shift)).apply(a, b);
    if (next.a().compareTo(a) < 0) {
      return next;
    }
    BigInteger[] division = a.divideAndRemainder(b);
    return new Pair(b, division[1], new Matrix(ZERO, ONE, ONE, division[0].negate()));
  }

  /** Returns the steps that take {@code a >= b} to about half the length of {@code a}. */
  private static Matrix halve(BigInteger a, BigInteger b) {
    int length = a.bitLength();
    int target = length / 2 + 2;
    if (length <= WORD_BITS) {
      return halveWords(a.longValue(), b.longValue(), target);
    }
    Pair pair = new Pair(a, b, Matrix.IDENTITY);
    // Stopping a few bits early spares a round that would gain next to nothing.
    while (pair.b().bitLength() > target + length / 16) {
      int bits = Math.min(pair.a().bitLength() - target, length / 4);
      Pair next = advance(pair.a(), pair.b(), bits);
      pair = new Pair(next.a(), next.b(), next.steps().after(pair.steps()));
    }
    return pair.steps();
  }

  private static Matrix halveWords(long x, long y, int target) {
    long[] upper = {x, 1, 0};
    long[] lower = {y, 0, 1};
    while (lower[0] >>> target != 0) {
      long quotient = upper[0] / lower[0];
      for (int i = 0; i < upper.length; i++) {
        long rest = upper[i] - quotient * lower[i];
        upper[i] = lower[i];
        lower[i] = rest;
      }
    }
    return new Matrix(
        BigInteger.valueOf(upper[1]),
        BigInteger.valueOf(upper[2]),
        BigInteger.valueOf(lower[1]),
        BigInteger.valueOf(lower[2]));
  }

  /** Numbers {@code a >= b >= 0} and the steps that led to them. */
  private record Pair(BigInteger a, BigInteger b, Matrix steps) {}

  /** The map from (a, b) to (pa + qb, ra + sb). */
  private record Matrix(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    static final Matrix IDENTITY = new Matrix(ONE, ZERO, ZERO, ONE);

    Matrix after(Matrix first) {
      if (first.q.signum() == 0
          && first.r.signum() == 0
          && first.p.equals(ONE)
          && first.s.equals(ONE)) {
        return this;
      }
      return new Matrix(
          dot(p, first.p, q, first.r),
          dot(p, first.q, q, first.s),
          dot(r, first.p, s, first.r),
          dot(r, first.q, s, first.s));
    }

    /** Applies the map, with its rows negated and swapped as the order of a pair requires. */
    Pair apply(BigInteger a, BigInteger b) {
      BigInteger x = dot(p, a, q, b);
      BigInteger y = dot(r, a, s, b);
      Matrix m = x.signum() < 0 ? new Matrix(p.negate(), q.negate(), r, s) : this;
      m = y.signum() < 0 ? new Matrix(m.p, m.q, r.negate(), s.negate()) : m;
      return x.abs().compareTo(y.abs()) >= 0
          ? new Pair(x.abs(), y.abs(), m)
          : new Pair(y.abs(), x.abs(), new Matrix(m.r, m.s, m.p, m.q));
    }

    private static BigInteger dot(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
      return a.multiply(b).add(c.multiply(d));
    }
  }
}
