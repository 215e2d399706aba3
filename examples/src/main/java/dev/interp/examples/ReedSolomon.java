package dev.interp.examples;

import dev.interp.Interpolate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A systematic Reed-Solomon code: ten data shards, four parity shards, and any four may be lost.
 */
@Interpolate("basis parity over GF(2^8, 0x11D) on 0..9 at 10..13")
public final class ReedSolomon {
  private static final int PARITY_SHARDS = 4;

  private ReedSolomon() {}

  /** Returns the ten data shards, which have one length, followed by their parity shards. */
  public static byte[][] encode(byte[][] data) {
    byte[][] parity = new byte[PARITY_SHARDS][data[0].length];
    Parity.extend(data, parity);
    byte[][] shards = Arrays.copyOf(data, Parity.SIZE + PARITY_SHARDS);
    System.arraycopy(parity, 0, shards, Parity.SIZE, PARITY_SHARDS);
    return shards;
  }

  /**
   * Fills in the shards that are null.
   *
   * @throws IllegalArgumentException if more than four are, or if the others disagree
   */
  public static void repair(byte[] @Nullable [] shards) {
    long[] present =
        IntStream.range(0, shards.length).filter(i -> shards[i] != null).asLongStream().toArray();
    byte[][] values = Arrays.stream(shards).filter(shard -> shard != null).toArray(byte[][]::new);
    for (int i = 0; i < shards.length; i++) {
      if (shards[i] == null) {
        byte[] repaired = new byte[values.length == 0 ? 0 : values[0].length];
        Parity.recover(present, values, i, repaired);
        shards[i] = repaired;
      }
    }
  }

  /** Encodes ten shards of 64 KiB, loses those whose numbers are given, and repairs them. */
  public static void main(String[] lost) {
    byte[][] data = new byte[Parity.SIZE][1 << 16];
    Arrays.stream(data).forEach(new Random()::nextBytes);
    byte[][] whole = encode(data);
    byte[] @Nullable [] damaged = whole.clone();
    Arrays.stream(lost).forEach(number -> damaged[Integer.parseInt(number)] = null);
    repair(damaged);
    System.out.println(Arrays.deepEquals(damaged, whole) ? "repaired" : "not repaired");
  }
}
