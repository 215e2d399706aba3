package dev.interp.benchmarks;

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

  /** Every other one of the first data shards is wanted. */
  public static Coding repair(int data, int parity, int length) {
    return new Coding(
        data, IntStream.range(0, parity).mapToObj(i -> 2 * i).toList(), length, false);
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
