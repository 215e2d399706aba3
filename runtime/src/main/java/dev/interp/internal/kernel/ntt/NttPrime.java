package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.simd.SparseRows;
import dev.interp.internal.kernel.word.Modulus;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A prime that {@link Doubles} supports, with its roots of unity of power-of-two order. Threads may
 * share it.
 */
public final class NttPrime {
  /** Every auxiliary prime carries transforms of this length. */
  private static final long LONGEST = 1 << 30;

  private static final List<NttPrime> AUXILIARY = new ArrayList<>();

  /** Primes k 2^m + 1 that suit {@link SparseRows}. The smaller ones need fewer reductions. */
  static final List<NttPrime> SPARSE =
      List.of(
          sparse(3, 36),
          sparse(5, 39),
          sparse(3, 41),
          sparse(9, 43),
          sparse(11, 43),
          sparse(15, 44));

  /** The users' primes that were seen last, each in the slot of its hash. */
  private static final AtomicReferenceArray<@Nullable NttPrime> RECENT =
      new AtomicReferenceArray<>(17);

  final Modulus modulus;
  final double value;

  /** Whether {@link SparseRows} serve, with room to add four residues. */
  final boolean sparse;

  /** How large a number may be when a transform multiplies it: from 4p to 2^51. */
  final double largestOperand;

  /** Entry k has order 2^k and is the square of entry k + 1. */
  private final long[] roots;

  private final long[] inverseRoots;

  /** The longest answers of {@link #twiddles} so far: a number for each row of a matrix. */
  private final AtomicReferenceArray<double @Nullable []> tables =
      new AtomicReferenceArray<>(2 * Integer.SIZE);

  /** The answers of {@link #powers}, up to 1 MB in all, which the collector may take. */
  private final Map<Integer, SoftReference<double[][]>> powerTables = new ConcurrentHashMap<>();

  private NttPrime(Modulus modulus) {
    this.modulus = modulus;
    long p = modulus.value();
    value = (double) p;
    sparse = SparseRows.largestOperand(p) >= 4 * value;
    largestOperand = sparse ? SparseRows.largestOperand(p) : 1L << Doubles.OPERAND_BITS;
    int twos = Long.numberOfTrailingZeros(p - 1);
    long nonSquare = 2;
    while (modulus.power(nonSquare, p >>> 1) == 1) {
      nonSquare++;
    }
    long root = modulus.power(nonSquare, p >>> twos);
    roots = squares(root, twos);
    inverseRoots = squares(modulus.inverse(root), twos);
  }

  private static NttPrime sparse(long k, int m) {
    return new NttPrime(new Modulus((k << m) + 1));
  }

  /** Returns whether transforms of {@code length} can work modulo {@code p} itself. */
  static boolean suits(long p, int length) {
    return Doubles.supports(p) && (p - 1) % length == 0;
  }

  /** Returns the roots of a prime that {@link #suits} some length. */
  static NttPrime of(Modulus modulus) {
    int slot = (int) (modulus.value() % RECENT.length());
    NttPrime prime = RECENT.get(slot);
    if (prime == null || prime.modulus.value() != modulus.value()) {
      prime = new NttPrime(modulus);
      RECENT.set(slot, prime);
    }
    return prime;
  }

  /**
   * Returns the prime with this index among those below 2^49 that are 1 modulo 2^30, from the
   * largest down. The first 200 exceed 2^48.98.
   */
  public static NttPrime auxiliary(int index) {
    synchronized (AUXILIARY) {
      while (AUXILIARY.size() <= index) {
        long candidate =
            AUXILIARY.isEmpty()
                ? (1L << Doubles.MODULUS_BITS) + 1
                : AUXILIARY.get(AUXILIARY.size() - 1).modulus.value();
        Modulus next;
        do {
          candidate -= LONGEST;
          next = new Modulus(candidate);
        } while (!next.isPrime());
        AUXILIARY.add(new NttPrime(next));
      }
      return AUXILIARY.get(index);
    }
  }

  /**
   * Returns the primes that can stand in for another, the fastest first: the sparse ones, and then
   * the {@link #auxiliary} ones. All exceed 2^37 and take operands of 2^49.
   */
  static NttPrime bySpeed(int index) {
    return index < SPARSE.size() ? SPARSE.get(index) : auxiliary(index - SPARSE.size());
  }

  /** Sets {@code out = x * w}, for operands x and a w of magnitude p/2 + 1 at most. */
  void multiply(double[] x, double[] w, double[] out, int n) {
    if (sparse) {
      SparseRows.multiply(x, w, value, out, n);
    } else {
      Rows.multiply(x, w, value, out, n);
    }
  }

  /** Returns the arithmetic modulo this prime on longs. */
  public Modulus modulus() {
    return modulus;
  }

  /** Returns the residue of least magnitude, for a canonical one. */
  public double centered(long residue) {
    return (double) modulus.center(residue);
  }

  /** Returns the centered inverse of a length that this prime suits. */
  public double inverseOfLength(int length) {
    return (double) -((modulus.value() - 1) / length);
  }

  private long[] squares(long root, int twos) {
    long[] result = new long[twos + 1];
    result[twos] = root;
    for (int k = twos; k > 0; k--) {
      result[k - 1] = modulus.multiply(result[k], result[k]);
    }
    return result;
  }

  /**
   * Returns at least {@code count}, a power of two, of w[0], w[2^shift], w[2 * 2^shift] and so on,
   * or their inverses, centered and not to be changed. Here w[i] is the product of the roots of
   * order 2^(j+2) over the set bits j of i, so that w[2i]^2 = w[i] and w[2i+1]^2 = -w[i].
   */
  double[] twiddles(int count, int shift, boolean inverse) {
    int slot = 2 * shift + (inverse ? 1 : 0);
    double[] table = tables.get(slot);
    if (table != null && table.length >= count) {
      return table;
    }
    table = new double[count];
    table[0] = 1;
    for (int bit = 0; 1 << bit < count; bit++) {
      long root = (inverse ? inverseRoots : roots)[bit + shift + 2];
      for (int i = 0; i < 1 << bit; i++) {
        long earlier = Doubles.canonical(table[i], modulus.value());
        table[(1 << bit) + i] = centered(modulus.multiply(earlier, root));
      }
    }
    tables.set(slot, table);
    return table;
  }

  /**
   * Returns rows, not to be changed, in which entry l of row k is w[l * terms / 2]^k or its
   * inverse, centered, for l below {@code side} and k below {@code terms}.
   */
  double[][] powers(int side, int terms, boolean inverse) {
    Integer key = (side << 16 | terms) * (inverse ? -1 : 1);
    SoftReference<double[][]> known = powerTables.get(key);
    double[][] table = known == null ? null : known.get();
    if (table == null) {
      int n = Rows.lanes(side);
      double[] step = twiddles(side, Integer.numberOfTrailingZeros(terms) - 1, inverse);
      step = Arrays.copyOf(step, n);
      table = Rows.matrix(terms, side);
      Arrays.fill(table[0], 1);
      for (int k = 1; k < terms; k++) {
        Rows.multiply(table[k - 1], step, value, table[k], n);
        Rows.reduce(table[k], value, table[k], n);
      }
      powerTables.put(key, new SoftReference<>(table));
    }
    return table;
  }
}
