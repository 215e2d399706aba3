package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Task;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** An EIP-4844 blob, and its evaluation on BigInteger. */
final class Blobs {
  static final int SIZE = 4096;
  private static final int WIDTH = 32;
  private static final BigInteger P =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
  static final BigInteger POINT = new BigInteger(300, new Random(5)).mod(P);

  private Blobs() {}

  static BigInteger[] values() {
    Random random = new Random(6);
    BigInteger[] values = new BigInteger[SIZE];
    Arrays.setAll(values, i -> new BigInteger(300, random).mod(P));
    return values;
  }

  static byte[] pack(BigInteger... values) {
    byte[] packed = new byte[WIDTH * values.length];
    for (int i = 0; i < values.length; i++) {
      byte[] bytes = values[i].toByteArray();
      System.arraycopy(bytes, 0, packed, WIDTH * (i + 1) - bytes.length, bytes.length);
    }
    return packed;
  }

  /** The barycentric sum as one fraction: ready weights, no inversion, three divisions a node. */
  static Task barycentric() {
    BigInteger size = BigInteger.valueOf(SIZE);
    BigInteger root = BigInteger.valueOf(7).modPow(P.subtract(BigInteger.ONE).divide(size), P);
    BigInteger inverseSize = size.modInverse(P);
    BigInteger[] nodes = new BigInteger[SIZE];
    BigInteger[] weights = new BigInteger[SIZE];
    Arrays.setAll(nodes, i -> root.modPow(BigInteger.valueOf(Integer.reverse(i) >>> 20), P));
    Arrays.setAll(weights, i -> nodes[i].multiply(inverseSize).mod(P));
    BigInteger[] values = values();
    return () -> {
      BigInteger numerator = BigInteger.ZERO;
      BigInteger denominator = BigInteger.ONE;
      for (int i = 0; i < SIZE; i++) {
        BigInteger gap = POINT.subtract(nodes[i]);
        BigInteger term = weights[i].multiply(values[i]).mod(P);
        numerator = numerator.multiply(gap).add(term.multiply(denominator)).mod(P);
        denominator = denominator.multiply(gap).mod(P);
      }
      return numerator;
    };
  }
}
