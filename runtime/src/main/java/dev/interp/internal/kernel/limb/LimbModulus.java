package dev.interp.internal.kernel.limb;

import static java.lang.Math.multiplyHigh;

import dev.interp.internal.kernel.word.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Arithmetic modulo a prime p above 2^64. Immutable.
 *
 * <p>An element is its canonical residue in n limbs of w bits, lowest first, at some offset in an
 * array. Products are added up in a <em>sum</em>, an array of columns whose carries wait, and any
 * number of them share one {@link #reduce reduction}. That replaces each upper limb k with its
 * multiple of 2^(kw) mod p, and takes off a quotient of one word. Unlike Montgomery's, it needs no
 * special form, so conversions cost no product and small numbers stay small.
 *
 * <p>Two limbs are multiplied with one doubled and the other at the top of its word. That moves bit
 * w of the product to bit 64, so its two words are two columns.
 *
 * <p>Nothing here branches on an element or indexes by one.
 */
public class LimbModulus {
  /** A quotient's estimate needs a few more bits than a limb has, and lazy sums need the rest. */
  static final int WIDEST = 52;

  /** The loops keep this many limbs and their columns in registers. */
  private static final int STRIP = 4;

  /** The moduli used last, by hash. They are immutable, so a race only repeats the preparation. */
  private static final LimbModulus[] RECENT = new LimbModulus[16];

  private final BigInteger value;
  final int count;
  final int width;
  final long mask;
  final long[] prime;

  /** For each k from n - 2 on, (2^(kw) mod p) / p in units of 2^-63. */
  final long[] fractions;

  /** The {@link #table} of p, and then of 2^(kw) mod p for each k from n on. */
  final long[] folds;

  /** The limbs of an element, filled up to whole strips. */
  private final int padded;

  private final LimbCodec codec;
  private final Map<Integer, ResidueSystem> residueSystems = new ConcurrentHashMap<>();

  LimbModulus(BigInteger value, int count, int width) {
    this.value = value;
    this.count = count;
    this.width = width;
    mask = (1L << width) - 1;
    codec = new LimbCodec(value, count, width);
    prime = codec.split(value);
    padded = (count + STRIP - 1) / STRIP * STRIP;
    fractions = new long[count + 3];
    BigInteger[] residues = new BigInteger[count + 3];
    BigInteger power = BigInteger.ONE.shiftLeft((count - 2) * width);
    for (int k = 0; k < residues.length; k++, power = power.shiftLeft(width).mod(value)) {
      fractions[k] = power.shiftLeft(Long.SIZE - 1).divide(value).longValue();
      residues[k] = power;
    }
    residues[1] = value;
    folds = table(Arrays.copyOfRange(residues, 1, residues.length));
  }

  /** Returns numbers up to p as {@link #addFolds} takes them: limbs at the top of words. */
  private long[] table(BigInteger[] numbers) {
    long[] table = new long[numbers.length * padded];
    for (int t = 0; t < numbers.length; t++) {
      codec.split(numbers[t], table, t * padded);
    }
    for (int i = 0; i < table.length; i++) {
      table[i] <<= Long.SIZE - 1 - width;
    }
    return table;
  }

  /** Returns the arithmetic modulo a prime above 2^64. */
  public static LimbModulus of(BigInteger prime) {
    int slot = Math.floorMod(prime.hashCode(), RECENT.length);
    LimbModulus modulus = RECENT[slot];
    if (modulus == null || !modulus.value.equals(prime)) {
      modulus = create(prime);
      RECENT[slot] = modulus;
    }
    return modulus;
  }

  private static LimbModulus create(BigInteger prime) {
    int bits = prime.bitLength();
    int width = WIDEST;
    // A column of one product has 2n parts, and four products must fit 62 bits.
    while ((bits + width - 1) / width > 1L << (59 - width)) {
      width--;
    }
    int count = (bits + width - 1) / width;
    return count == FiveLimbs.COUNT ? new FiveLimbs(prime) : new LimbModulus(prime, count, width);
  }

  /** Returns the prime. */
  public final BigInteger value() {
    return value;
  }

  /** Returns the conversions of elements. */
  public final LimbCodec codec() {
    return codec;
  }

  /** Returns n, the limbs of an element. */
  public final int count() {
    return count;
  }

  /** Returns about how many nanoseconds {@link #addProduct} takes. */
  public double termCost() {
    return 0.55 * count * count + 4;
  }

  /** Returns about how many nanoseconds {@link #multiply} takes. */
  public final double productCost() {
    return 2.6 * termCost() + 10;
  }

  /** Returns whether limbs are wide enough for {@link LimbConvolution}, as up to 25,600 bits. */
  public final boolean hasTransforms() {
    return width >= 50;
  }

  /** Returns about how many nanoseconds one of its transforms takes for each of n log2 n. */
  public final double transformCost() {
    return hasTransforms() ? wordPrimes(1 << 16) * (0.2 + 0.03 * count) : Double.POSITIVE_INFINITY;
  }

  /** Returns how many word primes determine a sum of {@code terms} products of two elements. */
  private int wordPrimes(int terms) {
    int bits = 2 * value.bitLength() + Unsigned.bitLength(terms - 1) + 2;
    // Each of the first 1,400 primes has more than 48.9 bits.
    return (10 * bits + 488) / 489;
  }

  /** Returns the residue system for sums of so many products. */
  final ResidueSystem residueSystem(int terms) {
    int size = wordPrimes(terms);
    ResidueSystem system = residueSystems.get(size);
    if (system == null) {
      system = new ResidueSystem(this, size);
      residueSystems.put(size, system);
    }
    return system;
  }

  /** Returns an empty sum. */
  public final long[] newSum() {
    return new long[count + padded + 1];
  }

  /** Returns how many products a sum may take before it needs a {@link #carry}; at least 4. */
  public final int lazyTerms() {
    return (1 << (61 - width)) / count;
  }

  /** Adds an element to a sum. */
  public final void addElement(long[] a, int i, long[] sum) {
    for (int k = 0; k < count; k++) {
      sum[k] += a[i + k];
    }
  }

  /** Adds an element times a word of either sign, and of magnitude at most 2^w, to a sum. */
  public void addMultiple(long word, long[] a, int i, long[] sum) {
    long x = word << 1;
    long high = 0;
    for (int k = 0; k < count; k++) {
      long y = a[i + k] << (Long.SIZE - 1 - width);
      sum[k] += high + low(x, y);
      high = multiplyHigh(x, y);
    }
    sum[count] += high;
  }

  /** Adds the first {@link #folds} to a sum, each times a column from n - 1 on. */
  private void addFolds(int terms, long[] sum) {
    long[] table = folds;
    long high = 0;
    for (int k = 0; k < count; k += STRIP) {
      long s0 = high;
      long s1 = 0;
      long s2 = 0;
      long s3 = 0;
      high = 0;
      for (int t = count - 1, i = k; t < count - 1 + terms; t++, i += padded) {
        long x = sum[t] << 1;
        s0 += low(x, table[i]);
        s1 += multiplyHigh(x, table[i]) + low(x, table[i + 1]);
        s2 += multiplyHigh(x, table[i + 1]) + low(x, table[i + 2]);
        s3 += multiplyHigh(x, table[i + 2]) + low(x, table[i + 3]);
        high += multiplyHigh(x, table[i + 3]);
      }
      sum[k] += s0;
      sum[k + 1] += s1;
      sum[k + 2] += s2;
      sum[k + 3] += s3;
    }
    sum[padded] += high;
  }

  /** Adds the product of two elements to a sum. */
  public void addProduct(long[] a, int i, long[] b, int j, long[] sum) {
    int top = Long.SIZE - 1 - width;
    for (int k = 0; k < count; k += STRIP) {
      long y0 = b[j + k] << top;
      long y1 = k + 1 < count ? b[j + k + 1] << top : 0;
      long y2 = k + 2 < count ? b[j + k + 2] << top : 0;
      long y3 = k + 3 < count ? b[j + k + 3] << top : 0;
      long s0 = 0;
      long s1 = 0;
      long s2 = 0;
      long s3 = 0;
      for (int t = 0; t < count; t++) {
        long x = a[i + t] << 1;
        sum[k + t] += s0 + low(x, y0);
        s0 = s1 + multiplyHigh(x, y0) + low(x, y1);
        s1 = s2 + multiplyHigh(x, y1) + low(x, y2);
        s2 = s3 + multiplyHigh(x, y2) + low(x, y3);
        s3 = multiplyHigh(x, y3);
      }
      sum[k + count] += s0;
      sum[k + count + 1] += s1;
      sum[k + count + 2] += s2;
      sum[k + count + 3] += s3;
    }
  }

  private long low(long x, long y) {
    return (x * y) >>> (Long.SIZE - width);
  }

  /**
   * Adds any number of products to a sum that has room for one, and leaves room for one. The
   * elements of {@code a} follow each other; those of {@code b} are {@code step} limbs apart.
   */
  public final void addProducts(long[] a, int i, long[] b, int j, int step, int terms, long[] sum) {
    int lazy = lazyTerms() - 2;
    for (int t = 0, room = lazy; t < terms; t++) {
      addProduct(a, i + t * count, b, j + t * step, sum);
      if (--room == 0) {
        carry(sum, 2 * count + 1);
        room = lazy;
      }
    }
  }

  /** Moves the carries of the first columns of a sum up into the last of them. */
  public final void carry(long[] sum, int columns) {
    long carry = 0;
    for (int k = 0; k < columns - 1; k++) {
      long column = sum[k] + carry;
      sum[k] = column & mask;
      carry = column >> width;
    }
    sum[columns - 1] += carry;
  }

  /**
   * Writes the residue of a sum, and empties the sum. It may have either sign.
   *
   * <p>Each limb times its fraction is off by under 2^(w-63), so the rounded quotient is off by
   * less than one, and the remainder lies between -p and p. Knowing that, the top limb is computed
   * modulo 2^64 only.
   *
   * @param excess from 1 to n + 1: the sum has n + excess columns and is at most 2^((n + excess) w
   *     + 4) in magnitude
   */
  public void reduce(long[] sum, int excess, long[] out, int at) {
    int columns = count + excess;
    carry(sum, columns);
    long whole = 0;
    long part = 1L << (width - 1);
    for (int k = count - 2; k < columns; k++) {
      long x = sum[k] << 1;
      whole += multiplyHigh(x, fractions[k - count + 2]);
      part += low(x, fractions[k - count + 2]);
    }
    // The quotient joins the upper limbs as a factor. All of them are read before the last strip
    // adds to their columns, so they can be taken off again.
    long quotient = -whole - (part >> width);
    long top = sum[count - 1] - quotient - (sum[count] << width);
    sum[count - 1] = quotient;
    addFolds(excess + 1, sum);
    sum[count - 1] += top + (sum[count] << width);
    carry(sum, count);
    addPrimeIfNegative(sum, 0, out, at);
    Arrays.fill(sum, 0);
  }

  /** Writes the residue of any sum, and empties the sum. */
  public final void reduce(long[] sum, long[] out, int at) {
    reduce(sum, count + 1, out, at);
  }

  /** Writes a product, by way of an empty sum. Here and below, the result may be an operand. */
  public final void multiply(long[] a, int i, long[] b, int j, long[] out, int at, long[] sum) {
    addProduct(a, i, b, j, sum);
    reduce(sum, count, out, at);
  }

  /** Multiplies an element in place by a word as {@link #addMultiple} takes it. */
  public final void scale(long word, long[] a, int i, long[] sum) {
    addMultiple(word, a, i, sum);
    reduce(sum, 1, a, i);
  }

  /** Copies an element. */
  public void copy(long[] a, int i, long[] out, int at) {
    System.arraycopy(a, i, out, at, count);
  }

  /** Writes a + b. */
  public void add(long[] a, int i, long[] b, int j, long[] out, int at) {
    long column = 0;
    for (int k = 0; k < count; k++) {
      column = (column >> width) + a[i + k] + b[j + k] - prime[k];
      out[at + k] = column & mask;
    }
    out[at + count - 1] = column;
    addPrimeIfNegative(out, at, out, at);
  }

  /** Writes a - b. */
  public void subtract(long[] a, int i, long[] b, int j, long[] out, int at) {
    long column = 0;
    for (int k = 0; k < count; k++) {
      column = (column >> width) + a[i + k] - b[j + k];
      out[at + k] = column & mask;
    }
    out[at + count - 1] = column;
    addPrimeIfNegative(out, at, out, at);
  }

  /** Turns n columns whose value is from -p up to p into the canonical element. */
  void settle(long[] a, int i) {
    long column = 0;
    for (int k = 0; k < count; k++) {
      column = (column >> width) + a[i + k];
      a[i + k] = column & mask;
    }
    a[i + count - 1] = column;
    addPrimeIfNegative(a, i, a, i);
  }

  private void addPrimeIfNegative(long[] a, int i, long[] out, int at) {
    long negative = a[i + count - 1] >> 63;
    long column = 0;
    for (int k = 0; k < count; k++) {
      column = (column >> width) + a[i + k] + (prime[k] & negative);
      out[at + k] = column & mask;
    }
  }

  /** Returns whether an element is zero. */
  public final boolean isZero(long[] a, int i) {
    long bits = 0;
    for (int k = 0; k < count; k++) {
      bits |= a[i + k];
    }
    return bits == 0;
  }
}
