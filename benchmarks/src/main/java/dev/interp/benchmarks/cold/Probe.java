package dev.interp.benchmarks.cold;

import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.peers.Fraction;
import dev.interp.field.Rational;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a cell's programs share: they read operands from files, and time one call. Nothing here may
 * use a lambda or a stream, which would spare the call their start-up.
 *
 * <p>Every operand is a file of byte strings, each after its length, or else of bare words.
 */
public abstract class Probe {
  private static String folder = "";

  protected Probe() {}

  /** Names the operands' folder, opens Interp's jar, and loads the plain loops that are classes. */
  protected static void open(String operands, String... classes) throws ClassNotFoundException {
    folder = operands;
    Class.forName("dev.interp.Interpolate");
    for (String name : classes) {
      Class.forName(name);
    }
  }

  /** Returns the nanoseconds since the start, and a checksum of the results. */
  protected static long[] outcome(long start, Object results) {
    long nanos = System.nanoTime() - start;
    return new long[] {nanos, Results.checksum(results)};
  }

  private static ByteBuffer file(String name) throws IOException {
    try (InputStream in = new FileInputStream(new File(folder, name))) {
      return ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.nativeOrder());
    }
  }

  protected static long[] words(String name) throws IOException {
    LongBuffer buffer = file(name).asLongBuffer();
    long[] words = new long[buffer.remaining()];
    buffer.get(words);
    return words;
  }

  protected static byte[][] shards(String name) throws IOException {
    List<byte[]> strings = new ArrayList<>();
    for (ByteBuffer buffer = file(name); buffer.hasRemaining(); ) {
      byte[] string = new byte[(int) buffer.getLong()];
      buffer.get(string);
      strings.add(string);
    }
    return strings.toArray(new byte[0][]);
  }

  protected static BigInteger[] integers(String name) throws IOException {
    byte[][] strings = shards(name);
    BigInteger[] integers = new BigInteger[strings.length];
    for (int i = 0; i < strings.length; i++) {
      integers[i] = new BigInteger(strings[i]);
    }
    return integers;
  }

  protected static Rational[] rationals(String name) throws IOException {
    BigInteger[] parts = integers(name);
    Rational[] rationals = new Rational[parts.length / 2];
    for (int i = 0; i < rationals.length; i++) {
      rationals[i] = Rational.of(parts[2 * i], parts[2 * i + 1]);
    }
    return rationals;
  }

  protected static Fraction[] fractions(String name) throws IOException {
    BigInteger[] parts = integers(name);
    Fraction[] fractions = new Fraction[parts.length / 2];
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = Fraction.of(parts[2 * i], parts[2 * i + 1]);
    }
    return fractions;
  }

  protected static List<Long> list(long[] words) {
    List<Long> list = new ArrayList<>(words.length);
    for (long word : words) {
      list.add(word);
    }
    return list;
  }

  protected static <E> List<E> list(E[] elements) {
    return Arrays.asList(elements);
  }

  /** Returns which of the shards have these indices. */
  protected static boolean[] marks(long[] indices, int count) {
    boolean[] marks = new boolean[count];
    for (long index : indices) {
      marks[(int) index] = true;
    }
    return marks;
  }

  protected static byte[][] pick(byte[][] shards, long[] indices) {
    byte[][] picked = new byte[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      picked[i] = shards[(int) indices[i]];
    }
    return picked;
  }

  protected static ByteBuffer[] buffers(byte[][] shards) {
    ByteBuffer[] buffers = new ByteBuffer[shards.length];
    for (int i = 0; i < shards.length; i++) {
      buffers[i] = ByteBuffer.allocateDirect(shards[i].length).put(0, shards[i]);
    }
    return buffers;
  }

  protected static Map<Integer, byte[]> byKey(long[] keys, byte[][] shares) {
    Map<Integer, byte[]> map = new HashMap<>();
    for (int i = 0; i < keys.length; i++) {
      map.put((int) keys[i], shares[i]);
    }
    return map;
  }

  protected static Object[] all(Object... results) {
    return results;
  }
}
