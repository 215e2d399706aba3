package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Blobs.CELL;
import static dev.interp.benchmarks.Blobs.CELLS;
import static dev.interp.benchmarks.Blobs.P;
import static dev.interp.benchmarks.Blobs.POINT;
import static dev.interp.benchmarks.Blobs.SIZE;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.Task;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The work on a blob in {@code BigInteger}, with ready roots and weights. The first calls use
 * {@link #extend} and {@link #recover}, so those have no lambda.
 */
public final class BlobLoops {
  private BlobLoops() {}

  /** The barycentric sum as one fraction: no inversion, and three divisions a node. */
  public static Task evaluation() {
    BigInteger[] nodes = Blobs.nodes(SIZE);
    BigInteger[] weights = scaled(nodes, inverse(SIZE));
    BigInteger[] values = Blobs.values();
    return () -> {
      BigInteger numerator = ZERO;
      BigInteger denominator = ONE;
      for (int i = 0; i < SIZE; i++) {
        BigInteger gap = POINT.subtract(nodes[i]);
        BigInteger term = times(weights[i], values[i]);
        numerator = numerator.multiply(gap).add(term.multiply(denominator)).mod(P);
        denominator = times(denominator, gap);
      }
      return numerator;
    };
  }

  /** One batch of inverses serves the value and the quotient. */
  public static Task quotient() {
    BigInteger[] nodes = Blobs.nodes(SIZE);
    BigInteger[] values = Blobs.values();
    BigInteger overSize = inverse(SIZE);
    return () -> {
      BigInteger[] gaps = new BigInteger[SIZE];
      Arrays.setAll(gaps, i -> POINT.subtract(nodes[i]));
      BigInteger[] out = IntegerLoops.inverses(gaps, P);
      BigInteger sum = ZERO;
      for (int i = 0; i < SIZE; i++) {
        sum = sum.add(nodes[i].multiply(values[i]).multiply(out[i]));
      }
      BigInteger vanishing = POINT.modPow(BigInteger.valueOf(SIZE), P).subtract(ONE);
      BigInteger value = times(sum, vanishing.multiply(overSize));
      Arrays.setAll(out, i -> times(value.subtract(values[i]), out[i]));
      return new Object[] {value, out};
    };
  }

  public static Task extension() {
    BigInteger[] roots = Blobs.roots(2 * SIZE);
    BigInteger[] scales = scales();
    byte[] blob = Blobs.pack(Blobs.values());
    return () -> extend(blob, roots, scales);
  }

  /** Returns the factors that take a blob's transform to the coefficients for the other half. */
  public static BigInteger[] scales() {
    return scaled(Blobs.roots(2 * SIZE), inverse(SIZE));
  }

  /** The first half of the cells is the blob, so two transforms of its size do. */
  public static byte[][] extend(byte[] blob, BigInteger[] roots, BigInteger[] scales) {
    BigInteger[] a = Blobs.unpack(blob);
    toCoefficients(a, roots);
    for (int i = 0; i < a.length; i++) {
      a[i] = times(a[i], scales[i]);
    }
    toValues(a, roots);
    return new byte[][] {blob.clone(), Blobs.pack(a)};
  }

  /** Returns the values of all cells. */
  public static BigInteger[] cells() {
    byte[][] halves = (byte[][]) extension().run();
    return Arrays.stream(halves)
        .flatMap(half -> Arrays.stream(Blobs.unpack(half)))
        .toArray(BigInteger[]::new);
  }

  public static Task recovery() {
    BigInteger[] roots = Blobs.roots(2 * SIZE);
    BigInteger[] centres = Blobs.nodes(CELLS);
    long[] present = Blobs.presentCells().stream().mapToLong(cell -> cell).toArray();
    byte[] packed = Blobs.pack(Blobs.present(cells()));
    return () -> recover(present, packed, roots, centres);
  }

  /**
   * With Z the product of x^64 - c over the lost cells, f is x (f Z)' / x Z' there. Z is constant
   * on a present cell, and x Z' on a lost one.
   *
   * @param centres the c of each cell, with which the bit-reversed roots of unity start
   */
  public static byte[] recover(
      long[] present, byte[] packed, BigInteger[] roots, BigInteger[] centres) {
    BigInteger[] known = Blobs.unpack(packed);
    int[] places = new int[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      places[cell] = Arrays.binarySearch(present, cell);
    }
    BigInteger[] factors = new BigInteger[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      factors[cell] = factor(cell, places, centres);
    }
    BigInteger[] a = new BigInteger[2 * SIZE];
    for (int i = 0; i < a.length; i++) {
      int place = places[i / CELL];
      a[i] = place < 0 ? ZERO : times(known[place * CELL + i % CELL], factors[i / CELL]);
    }
    toCoefficients(a, roots);
    for (int i = 0; i < a.length; i++) {
      a[i] = times(a[i], BigInteger.valueOf(i));
    }
    toValues(a, roots);
    BigInteger[] inverses = IntegerLoops.inverses(factors, P);
    for (int i = 0; i < a.length; i++) {
      int place = places[i / CELL];
      a[i] = place < 0 ? times(a[i], inverses[i / CELL]) : known[place * CELL + i % CELL];
    }
    return Blobs.pack(a);
  }

  /** Returns Z on a present cell, and on a lost one x Z' times the transform's length. */
  private static BigInteger factor(int cell, int[] places, BigInteger[] centres) {
    BigInteger product =
        places[cell] < 0 ? centres[cell].multiply(BigInteger.valueOf(2L * SIZE * CELL)) : ONE;
    for (int other = 0; other < CELLS; other++) {
      if (places[other] < 0 && other != cell) {
        product = times(product, centres[cell].subtract(centres[other]));
      }
    }
    return product;
  }

  /** From bit-reversed values to the length times the coefficients. Sums stay unreduced. */
  private static void toCoefficients(BigInteger[] a, BigInteger[] roots) {
    for (int half = 1; half < a.length; half *= 2) {
      for (int i = 0; i < a.length; i = (i + half + 1) & ~half) {
        BigInteger v = times(a[i + half], roots[-(i % half) * (SIZE / half) & (2 * SIZE - 1)]);
        a[i + half] = a[i].subtract(v);
        a[i] = a[i].add(v);
      }
    }
  }

  /** From coefficients to bit-reversed values. */
  private static void toValues(BigInteger[] a, BigInteger[] roots) {
    for (int half = a.length / 2; half > 0; half /= 2) {
      for (int i = 0; i < a.length; i = (i + half + 1) & ~half) {
        BigInteger sum = a[i].add(a[i + half]);
        a[i + half] = times(a[i].subtract(a[i + half]), roots[i % half * (SIZE / half)]);
        a[i] = sum.compareTo(P) < 0 ? sum : sum.subtract(P);
      }
    }
  }

  private static BigInteger[] scaled(BigInteger[] a, BigInteger factor) {
    return Arrays.stream(a).map(x -> times(x, factor)).toArray(BigInteger[]::new);
  }

  private static BigInteger inverse(int n) {
    return BigInteger.valueOf(n).modInverse(P);
  }

  private static BigInteger times(BigInteger a, BigInteger b) {
    return a.multiply(b).mod(P);
  }
}
