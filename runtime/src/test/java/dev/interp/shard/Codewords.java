package dev.interp.shard;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Codewords by the definitions, with bitwise arithmetic that shares nothing with the runtime. */
final class Codewords {
  private Codewords() {}

  static int convolve(int polynomial, int a, int b) {
    int product = 0;
    for (int bit = 0; bit < 8; bit++) {
      product ^= (b >> bit & 1) * (a << bit);
    }
    for (int bit = 14; bit >= 8; bit--) {
      product ^= (product >> bit & 1) * (polynomial << (bit - 8));
    }
    return product;
  }

  /** Returns the values at the nodes of random polynomials with {@code data} coefficients. */
  static byte[][] evaluated(int polynomial, long[] nodes, int data, int length, Random random) {
    byte[][] shards = new byte[nodes.length][length];
    byte[] coefficients = new byte[data];
    for (int k = 0; k < length; k++) {
      random.nextBytes(coefficients);
      for (int i = 0; i < nodes.length; i++) {
        int value = 0;
        for (byte coefficient : coefficients) {
          value = convolve(polynomial, value, (int) nodes[i]) ^ (coefficient & 0xFF);
        }
        shards[i][k] = (byte) value;
      }
    }
    return shards;
  }

  /** Returns random data shards, and parity by the entries 1 / (i xor j). */
  static byte[][] cauchy(int data, int parity, int length, Random random) {
    IntBinaryOperator times = (a, b) -> convolve(0x11D, a, b);
    byte[][] shards = new byte[data + parity][length];
    for (int j = 0; j < data; j++) {
      random.nextBytes(shards[j]);
      for (int i = data; i < shards.length; i++) {
        int entry = 1;
        while (times.applyAsInt(entry, i ^ j) != 1) {
          entry++;
        }
        for (int k = 0; k < length; k++) {
          shards[i][k] ^= (byte) times.applyAsInt(entry, shards[j][k] & 0xFF);
        }
      }
    }
    return shards;
  }

  /** Returns a file of published values, and skips the test if there are none. */
  static Path published(String name) {
    Path folder = Path.of(System.getProperty("interp.root")).resolve("../shared/vectors");
    assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("interp.vectors.required"));
    return folder.resolve(name);
  }

  static byte[][] copy(byte[][] shards) {
    return Arrays.stream(shards).map(byte[]::clone).toArray(byte[][]::new);
  }

  /** Returns a copy with noise in the shards at the indices. */
  static byte[][] spoiled(byte[][] whole, Random random, int... indices) {
    byte[][] shards = copy(whole);
    Arrays.stream(indices).forEach(i -> random.nextBytes(shards[i]));
    return shards;
  }

  /** Returns which of {@code count} shards are present. */
  static boolean[] without(int count, int... absent) {
    boolean[] present = new boolean[count];
    Arrays.fill(present, true);
    Arrays.stream(absent).forEach(i -> present[i] = false);
    return present;
  }

  /** Returns distinct indices below {@code count}, in random order. */
  static int[] some(int chosen, int count, Random random) {
    int[] indices = new int[count];
    for (int i = 0; i < count; i++) {
      int j = random.nextInt(i + 1);
      indices[i] = indices[j];
      indices[j] = i;
    }
    return Arrays.copyOf(indices, chosen);
  }
}
