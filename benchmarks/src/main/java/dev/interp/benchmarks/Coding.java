package dev.interp.benchmarks;

import dev.interp.shard.ShardCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shards to compute from all the others of a stripe. Those are random, which fits any code, since
 * there are as many as there are data shards.
 *
 * @param wanted the indices of as many shards as there are parity shards, ascending
 */
public record Coding(int data, List<Integer> wanted, int length, boolean direct) {
  /** The parity is wanted. */
  public static Coding encoding(int data, int parity, int length) {
    return new Coding(data, IntStream.range(data, data + parity).boxed().toList(), length, false);
  }

  /** The first shards are wanted: every other one, if there are enough data shards. */
  public static Coding repair(int data, int parity, int length) {
    int step = 2 * parity <= data ? 2 : 1;
    return new Coding(
        data, IntStream.range(0, parity).mapToObj(i -> step * i).toList(), length, false);
  }

  public Coding inDirectBuffers() {
    return new Coding(data, wanted, length, true);
  }

  public int parity() {
    return wanted.size();
  }

  public boolean encodes() {
    return wanted.get(0) == data;
  }

  public List<Integer> given() {
    return IntStream.range(0, data + parity()).filter(i -> !wanted.contains(i)).boxed().toList();
  }

  public boolean[] present() {
    boolean[] present = new boolean[data + parity()];
    given().forEach(i -> present[i] = true);
    return present;
  }

  /** Returns the counts and a shard's length, as a row's name shows them. */
  public String shape() {
    return data + "+" + parity() + ", " + size(length);
  }

  public static String size(int bytes) {
    return bytes < 1 << 10
        ? bytes + " bytes"
        : bytes < 1 << 20 ? (bytes >> 10) + " KiB" : (bytes >> 20) + " MiB";
  }

  /** Returns the given shards. */
  public byte[][] inputs() {
    return Inputs.shards(data, length);
  }

  /** Returns the whole stripe, with these given shards and with zeros in the wanted ones. */
  public byte[][] stripe(byte[][] inputs) {
    List<Integer> given = given();
    byte[][] stripe = new byte[data + parity()][];
    Arrays.setAll(
        stripe, i -> wanted.contains(i) ? new byte[inputs[0].length] : inputs[given.indexOf(i)]);
    return stripe;
  }

  /** Returns the whole stripe of the Vandermonde code. */
  public byte[][] codeword() {
    byte[][] stripe = stripe(inputs());
    ShardCode.vandermonde(data, parity()).repair(stripe, present(), 0, length);
    return stripe;
  }

  /** Returns the whole stripe as buffers. */
  public ByteBuffer[] buffers() {
    return Arrays.stream(stripe(inputs()))
        .map(s -> direct ? ByteBuffer.allocateDirect(length).put(0, s) : ByteBuffer.wrap(s))
        .toArray(ByteBuffer[]::new);
  }

  /** Returns the wanted shards of a stripe. */
  public <T> T[] outputs(T[] stripe) {
    T[] outputs = Arrays.copyOf(stripe, parity());
    Arrays.setAll(outputs, i -> stripe[wanted.get(i)]);
    return outputs;
  }
}
