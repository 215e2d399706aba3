package dev.interp.internal.kernel.limb;

import static java.lang.Math.multiplyHigh;

import java.math.BigInteger;

/**
 * {@link LimbModulus} with its loops unrolled, for primes of 209 to 260 bits: the scalar fields of
 * nearly all curves in use. A product measured twice as fast as in the general loops.
 */
final class FiveLimbs extends LimbModulus {
  static final int COUNT = 5;

  private static final long MASK = (1L << WIDEST) - 1;
  private static final int TOP = Long.SIZE - 1 - WIDEST;

  /** The words of a number in a table. */
  private static final int ROW = 8;

  private final long p0 = prime[0];
  private final long p1 = prime[1];
  private final long p2 = prime[2];
  private final long p3 = prime[3];
  private final long p4 = prime[4];

  FiveLimbs(BigInteger value) {
    super(value, COUNT, WIDEST);
  }

  private static long low(long x, long y) {
    return (x * y) >>> (Long.SIZE - WIDEST);
  }

  @Override
  public double termCost() {
    return 13;
  }

  @Override
  public void addMultiple(long word, long[] a, int i, long[] sum) {
    long x = word << 1;
    long y0 = a[i] << TOP;
    long y1 = a[i + 1] << TOP;
    long y2 = a[i + 2] << TOP;
    long y3 = a[i + 3] << TOP;
    long y4 = a[i + 4] << TOP;
    sum[0] += low(x, y0);
    sum[1] += multiplyHigh(x, y0) + low(x, y1);
    sum[2] += multiplyHigh(x, y1) + low(x, y2);
    sum[3] += multiplyHigh(x, y2) + low(x, y3);
    sum[4] += multiplyHigh(x, y3) + low(x, y4);
    sum[5] += multiplyHigh(x, y4);
  }

  @Override
  public void addProduct(long[] a, int i, long[] b, int j, long[] sum) {
    long y0 = b[j] << TOP;
    long y1 = b[j + 1] << TOP;
    long y2 = b[j + 2] << TOP;
    long y3 = b[j + 3] << TOP;
    long y4 = b[j + 4] << TOP;
    long s0 = 0;
    long s1 = 0;
    long s2 = 0;
    long s3 = 0;
    long s4 = 0;
    for (int k = 0; k < COUNT; k++) {
      long x = a[i + k] << 1;
      sum[k] += s0 + low(x, y0);
      s0 = s1 + multiplyHigh(x, y0) + low(x, y1);
      s1 = s2 + multiplyHigh(x, y1) + low(x, y2);
      s2 = s3 + multiplyHigh(x, y2) + low(x, y3);
      s3 = s4 + multiplyHigh(x, y3) + low(x, y4);
      s4 = multiplyHigh(x, y4);
    }
    sum[5] += s0;
    sum[6] += s1;
    sum[7] += s2;
    sum[8] += s3;
    sum[9] += s4;
  }

  @Override
  public void reduce(long[] sum, int excess, long[] out, int at) {
    long[] rows = folds;
    long s0 = sum[0];
    long s1 = sum[1];
    long s2 = sum[2];
    long s3 = sum[3] + (s2 >> WIDEST);
    long s4 = sum[4] + (s3 >> WIDEST);
    long carry = s4 >> WIDEST;
    s2 &= MASK;
    s3 &= MASK;
    s4 &= MASK;
    sum[0] = sum[1] = sum[2] = sum[3] = sum[4] = 0;
    long whole = multiplyHigh(s4 << 1, fractions[1]);
    long part = (1L << (WIDEST - 1)) + low(s3 << 1, fractions[0]) + low(s4 << 1, fractions[1]);
    for (int k = COUNT, row = ROW; k < COUNT + excess; k++, row += ROW) {
      long column = sum[k] + carry;
      sum[k] = 0;
      carry = column >> WIDEST;
      long limb = k == COUNT + excess - 1 ? column : column & MASK;
      long x = limb << 1;
      whole += multiplyHigh(x, fractions[k - 3]);
      part += low(x, fractions[k - 3]);
      s0 += low(x, rows[row]);
      s1 += multiplyHigh(x, rows[row]) + low(x, rows[row + 1]);
      s2 += multiplyHigh(x, rows[row + 1]) + low(x, rows[row + 2]);
      s3 += multiplyHigh(x, rows[row + 2]) + low(x, rows[row + 3]);
      s4 += multiplyHigh(x, rows[row + 3]) + limb * (rows[row + 4] >> TOP);
    }
    long quotient = -whole - (part >> WIDEST);
    long x = quotient << 1;
    s0 += low(x, p0 << TOP);
    s1 += multiplyHigh(x, p0 << TOP) + low(x, p1 << TOP);
    s2 += multiplyHigh(x, p1 << TOP) + low(x, p2 << TOP);
    s3 += multiplyHigh(x, p2 << TOP) + low(x, p3 << TOP);
    s4 += multiplyHigh(x, p3 << TOP) + quotient * p4;
    store(s0, s1, s2, s3, s4, out, at);
  }

  @Override
  public void copy(long[] a, int i, long[] out, int at) {
    out[at + 4] = a[i + 4];
    out[at] = a[i];
    out[at + 1] = a[i + 1];
    out[at + 2] = a[i + 2];
    out[at + 3] = a[i + 3];
  }

  @Override
  public void add(long[] a, int i, long[] b, int j, long[] out, int at) {
    store(
        a[i] + b[j] - p0,
        a[i + 1] + b[j + 1] - p1,
        a[i + 2] + b[j + 2] - p2,
        a[i + 3] + b[j + 3] - p3,
        a[i + 4] + b[j + 4] - p4,
        out,
        at);
  }

  @Override
  public void subtract(long[] a, int i, long[] b, int j, long[] out, int at) {
    store(
        a[i] - b[j],
        a[i + 1] - b[j + 1],
        a[i + 2] - b[j + 2],
        a[i + 3] - b[j + 3],
        a[i + 4] - b[j + 4],
        out,
        at);
  }

  @Override
  void settle(long[] a, int i) {
    store(a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a, i);
  }

  /** Writes the residue of five columns whose value is from -p up to p. */
  private void store(long s0, long s1, long s2, long s3, long s4, long[] out, int at) {
    long negative =
        (s4 + ((s3 + ((s2 + ((s1 + (s0 >> WIDEST)) >> WIDEST)) >> WIDEST)) >> WIDEST)) >> 63;
    long t0 = s0 + (p0 & negative);
    long t1 = s1 + (p1 & negative) + (t0 >> WIDEST);
    long t2 = s2 + (p2 & negative) + (t1 >> WIDEST);
    long t3 = s3 + (p3 & negative) + (t2 >> WIDEST);
    out[at] = t0 & MASK;
    out[at + 1] = t1 & MASK;
    out[at + 2] = t2 & MASK;
    out[at + 3] = t3 & MASK;
    out[at + 4] = s4 + (p4 & negative) + (t3 >> WIDEST);
  }
}
