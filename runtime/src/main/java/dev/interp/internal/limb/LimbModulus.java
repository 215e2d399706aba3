package dev.interp.internal.limb;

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
 * <p>Nothing here branches on an element or indexes by one, except where a BigInteger is involved.
 */
public class LimbModulus {
  /** A quotient's estimate needs a few more bits than a limb has, and lazy sums need the rest. */
  static final int WIDEST = 52;

  /** The moduli used last, by hash. They are immutable, so a race only repeats the preparation. */
  private static final LimbModulus[] RECENT = new LimbModulus[16];

  private final BigInteger value;
  final int count;
  final int width;
  final long mask;
  final long[] prime;

  /**
   * A row of n + 1 words for each k from n - 2 on: (2^(kw) mod p) / p in units of 2^-63, and then
   * the limbs of that residue, all but the last at the top of their words.
   */
  final long[] folds;

  /** The same row for p itself. */
  final long[] primeRow;

  private final LimbBytes bytes;
  private final Map<Integer, ResidueSystem> residueSystems = new ConcurrentHashMap<>();

  LimbModulus(BigInteger value, int count, int width) {
    this.value = value;
    this.count = count;
    this.width = width;
    mask = (1L << width) - 1;
    bytes = new LimbBytes(count, width);
    prime = new long[count];
    bytes.read(value, prime, 0);
    primeRow = new long[count + 1];
    writeRow(value, primeRow, 0);
    folds = new long[(count + 3) * (count + 1)];
    BigInteger power = BigInteger.ONE.shiftLeft((count - 2) * width);
    for (int row = 0; row < folds.length; row += count + 1) {
      writeRow(power, folds, row);
      power = power.shiftLeft(width).mod(value);
    }
  }

  private void writeRow(BigInteger residue, long[] rows, int row) {
    rows[row] = residue.shiftLeft(Long.SIZE - 1).divide(value).longValue();
    bytes.read(residue, rows, row + 1);
    for (int i = 1; i < count; i++) {
      rows[row + i] <<= Long.SIZE - 1 - width;
    }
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

  /** Returns n, the limbs of an element. */
  public final int count() {
    return count;
  }

  /** Returns w, the bits of a limb. */
  public final int width() {
    return width;
  }

  /** Returns about how many nanoseconds {@link #addProduct} takes; a reduction takes as many. */
  public double productCost() {
    return count * (0.8 * count + 3);
  }

  final ResidueSystem residueSystem(int size) {
    return residueSystems.computeIfAbsent(size, primes -> new ResidueSystem(this, primes));
  }

  /** Returns an empty sum. */
  public final long[] newSum() {
    return new long[2 * count + 1];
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

  /** Adds an element times a word of either sign, and of size at most 2^w, to a sum. */
  public void addMultiple(long word, long[] a, int i, long[] sum) {
    addRow(word, a, i, sum, 0);
  }

  /** Adds the first elements, at most 3n + 1, each times a word of size up to 2^50, to a sum. */
  void addMultiples(long[] words, int first, long[] elements, int terms, long[] sum) {
    for (int t = 0; t < terms; t++) {
      addRow(words[first + t], elements, t * count, sum, 0);
    }
  }

  /** Adds the product of two elements to a sum. */
  public void addProduct(long[] a, int i, long[] b, int j, long[] sum) {
    for (int k = 0; k < count; k++) {
      addRow(a[i + k], b, j, sum, k);
    }
  }

  private void addRow(long word, long[] b, int j, long[] sum, int at) {
    long x = word << 1;
    long high = 0;
    for (int k = 0; k < count; k++) {
      long y = b[j + k] << (Long.SIZE - 1 - width);
      sum[at + k] += high + ((x * y) >>> (Long.SIZE - width));
      high = Math.multiplyHigh(x, y);
    }
    sum[at + count] += high;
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
        carry(sum, sum.length);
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
   *     + 4) in size
   */
  public void reduce(long[] sum, int excess, long[] out, int at) {
    int columns = count + excess;
    carry(sum, columns);
    long whole = 0;
    long part = 1L << (width - 1);
    for (int k = count - 2, row = 0; k < columns; k++, row += count + 1) {
      long x = sum[k] << 1;
      whole += Math.multiplyHigh(x, folds[row]);
      part += (x * folds[row]) >>> (Long.SIZE - width);
    }
    for (int k = count; k < columns; k++) {
      fold(sum[k], folds, (k - count + 2) * (count + 1), sum);
    }
    fold(-whole - (part >> width), primeRow, 0, sum);
    carry(sum, count);
    addPrimeIfNegative(sum, 0, out, at);
    Arrays.fill(sum, 0, columns, 0);
  }

  private void fold(long limb, long[] rows, int row, long[] sum) {
    long x = limb << 1;
    long high = 0;
    for (int k = 0; k < count - 1; k++) {
      long y = rows[row + 1 + k];
      sum[k] += high + ((x * y) >>> (Long.SIZE - width));
      high = Math.multiplyHigh(x, y);
    }
    sum[count - 1] += high + limb * rows[row + count];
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

  /** Returns the residue of any integer as a new element. */
  public final long[] element(BigInteger integer) {
    long[] element = new long[count];
    read(integer, element, 0);
    return element;
  }

  /** Writes the residue of any integer. */
  public final void read(BigInteger integer, long[] out, int at) {
    boolean canonical = integer.signum() >= 0 && integer.compareTo(value) < 0;
    bytes.read(canonical ? integer : integer.mod(value), out, at);
  }

  /** Returns an element as an integer. */
  public final BigInteger toInteger(long[] a, int i) {
    byte[] packed = new byte[packedLength()];
    pack(a, i, packed, 0, true);
    return new BigInteger(1, packed);
  }

  /** Returns the bytes of one packed element. */
  public final int packedLength() {
    return (value.bitLength() + 7) / 8;
  }

  /** Reads the packed element with this index, and returns whether it is below p. */
  public final boolean unpack(byte[] packed, int index, boolean bigEndian, long[] out, int at) {
    int length = packedLength();
    bytes.read(packed, index * length, length, bigEndian, out, at);
    long borrow = 0;
    for (int k = 0; k < count; k++) {
      borrow = (out[at + k] - prime[k] + borrow) >> width;
    }
    // The top limb has all the bits that are left, which may be a few more than w.
    return borrow < 0;
  }

  /** Writes an element as the packed element with this index. */
  public final void pack(long[] a, int i, byte[] packed, int index, boolean bigEndian) {
    int length = packedLength();
    bytes.write(a, i, packed, index * length, length, bigEndian);
  }
}
