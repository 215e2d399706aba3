package dev.interp.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** An EIP-4844 blob, and the cells of twice as many values that it extends to. */
public final class Blobs {
  public static final int SIZE = 4096;
  public static final int WIDTH = 32;
  public static final int CELL = 64;
  public static final int CELLS = 2 * SIZE / CELL;
  public static final BigInteger P =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
  public static final BigInteger POINT = new BigInteger(300, new Random(5)).mod(P);

  private Blobs() {}

  public static BigInteger[] values() {
    BigInteger[] values = Inputs.integers(300, SIZE, 6);
    Arrays.setAll(values, i -> values[i].mod(P));
    return values;
  }

  /** Returns the powers of the root of unity of that order. */
  public static BigInteger[] roots(int order) {
    BigInteger root = BigInteger.valueOf(7).modPow(P.divide(BigInteger.valueOf(order)), P);
    BigInteger[] roots = new BigInteger[order];
    Arrays.setAll(roots, i -> i == 0 ? BigInteger.ONE : roots[i - 1].multiply(root).mod(P));
    return roots;
  }

  /** Returns those roots in bit-reversed order. */
  public static BigInteger[] nodes(int order) {
    BigInteger[] roots = roots(order);
    BigInteger[] nodes = new BigInteger[order];
    Arrays.setAll(
        nodes, i -> roots[Integer.reverse(i) >>> Integer.numberOfLeadingZeros(order - 1)]);
    return nodes;
  }

  /** Returns a random half of the cells' indices, ascending. */
  public static List<Integer> presentCells() {
    List<Integer> all = new ArrayList<>(IntStream.range(0, CELLS).boxed().toList());
    Collections.shuffle(all, new Random(7));
    return all.subList(0, CELLS / 2).stream().sorted().toList();
  }

  /** Returns the elements that lie in the present cells. */
  public static BigInteger[] present(BigInteger[] all) {
    return presentCells().stream()
        .flatMap(cell -> Arrays.stream(all, cell * CELL, (cell + 1) * CELL))
        .toArray(BigInteger[]::new);
  }

  public static byte[] pack(BigInteger... values) {
    byte[] packed = new byte[WIDTH * values.length];
    for (int i = 0; i < values.length; i++) {
      byte[] bytes = values[i].toByteArray();
      System.arraycopy(bytes, 0, packed, WIDTH * (i + 1) - bytes.length, bytes.length);
    }
    return packed;
  }

  public static BigInteger[] unpack(byte[] packed) {
    BigInteger[] values = new BigInteger[packed.length / WIDTH];
    for (int i = 0; i < values.length; i++) {
      values[i] = new BigInteger(1, packed, WIDTH * i, WIDTH);
    }
    return values;
  }
}
