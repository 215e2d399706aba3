package dev.interp.shard;

import static dev.interp.shard.Codewords.copy;
import static dev.interp.shard.Codewords.some;
import static dev.interp.shard.Codewords.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.interp.InconsistentValuesException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardCorrectionTest {
  private static final ShardCode CODE = ShardCode.cauchy(10, 4);

  private final Random random = new Random(7);

  private void spoil(byte[] shard, int position) {
    shard[position] ^= (byte) (1 + random.nextInt(255));
  }

  private static void assertMends(
      ShardCode code, byte[][] whole, byte[][] shards, boolean[] present) {
    int[] wrong =
        IntStream.range(0, whole.length)
            .filter(i -> present[i] && !Arrays.equals(shards[i], whole[i]))
            .toArray();
    assertThat(code.correct(shards, present, 0, whole[0].length)).isEqualTo(wrong);
    assertArrayEquals(whole, shards);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1,2", "3,1", "6,3", "10,4", "17,9", "200,56"})
  void erasuresAndWrongShardsAreMendedTogetherUpToTheBound(int data, int parity) {
    ShardCode code = ShardCode.cauchy(data, parity);
    byte[][] whole = Codewords.cauchy(data, parity, 200, random);
    for (int absent = 0; absent <= parity; absent += 1 + parity / 10) {
      int[] spoiled = some(absent + (parity - absent) / 2, whole.length, random);
      byte[][] shards = copy(whole);
      Arrays.stream(spoiled).forEach(i -> random.nextBytes(shards[i]));
      assertMends(code, whole, shards, without(whole.length, Arrays.copyOf(spoiled, absent)));
    }
  }

  @Test
  void rightShardsAreLeftAlone() {
    byte[][] whole = Codewords.cauchy(10, 4, 5000, random);
    assertMends(CODE, whole, copy(whole), without(14));
    assertThat(CODE.correct(new byte[14][0], without(14), 0, 0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3000,1", "70000,50", "70000,5000"})
  void eachPositionMayHaveItsOwnWrongShards(int length, int spacing) {
    byte[][] whole = Codewords.cauchy(10, 4, length, random);
    byte[][] shards = copy(whole);
    for (int k = length - 1; k >= 0; k -= spacing) {
      for (int i : some(1 + random.nextInt(2), 14, random)) {
        spoil(shards[i], k);
      }
    }
    assertMends(CODE, whole, shards, without(14));
  }

  /** Two bits of each symbol are enough to meet every case of the decoder, the node 0 too. */
  @Test
  void everyWordIsMendedToItsNearestCodewordOrRefused() {
    ShardCode code = ShardCode.vandermonde(1, 5);
    for (int word = 0; word < 1 << 12; word++) {
      byte[][] shards = new byte[6][1];
      int[] votes = new int[4];
      for (int i = 0; i < 6; i++) {
        shards[i][0] = (byte) ((word >> (2 * i)) & 3);
        votes[shards[i][0]]++;
      }
      int majority = IntStream.range(0, 4).filter(v -> votes[v] >= 4).findAny().orElse(-1);
      if (majority < 0) {
        assertThrows(
            InconsistentValuesException.class, () -> code.correct(shards, without(6), 0, 1));
      } else {
        byte[][] whole = new byte[6][];
        Arrays.fill(whole, new byte[] {(byte) majority});
        assertMends(code, whole, shards, without(6));
      }
    }
  }

  /** The sweep that writes may decode a position that the first one settled by a test. */
  @Test
  void suspectsFoundOneByOneMayBeWrongTogetherLater() {
    ShardCode code = ShardCode.cauchy(10, 8);
    for (int length = 16; length < 3000; length += length / 8) {
      byte[][] whole = Codewords.cauchy(10, 8, length, random);
      byte[][] shards = copy(whole);
      for (int k = 0; k < length - 1; k++) {
        spoil(shards[k % 3], k);
      }
      IntStream.range(0, 3).forEach(i -> spoil(shards[i], shards[i].length - 1));
      assertMends(code, whole, shards, without(18));
    }
  }

  @Test
  void aWrongShardMayComeWithBurstsAndStrayBytes() {
    byte[][] whole = Codewords.cauchy(10, 4, 100_000, random);
    byte[][] shards = copy(whole);
    random.nextBytes(shards[3]);
    Arrays.fill(shards[0], 100, 40_000, (byte) 0);
    Arrays.fill(shards[12], 40_000, 40_500, (byte) 0);
    for (int k = 40_500; k < 100_000; k += 997) {
      spoil(shards[4 + k % 10], k);
    }
    assertMends(CODE, whole, shards, without(14));
  }

  @Test
  void oneHopelessPositionLeavesEverythingAsItWas() {
    byte[][] shards = Codewords.cauchy(10, 4, 70_000, random);
    random.nextBytes(shards[2]);
    Arrays.fill(shards[13], (byte) 0);
    // With three to spare, two wrong bytes are never within one of another codeword.
    byte[][] right = copy(shards);
    CODE.repair(right, without(14, 2, 13), 0, 70_000);
    shards[2][69_999] = (byte) ~right[2][69_999];
    spoil(shards[5], 69_999);
    byte[][] before = copy(shards);
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> CODE.correct(shards, without(14, 13), 0, 70_000))
        .withMessage(
            "too many wrong shards: the 13 present can mend 1, but more are wrong at byte 69999 of"
                + " the range");
    assertArrayEquals(before, shards);
  }

  @Test
  void oneShardToSpareOnlyDetects() {
    byte[][] shards = Codewords.cauchy(10, 4, 9, random);
    spoil(shards[4], 8);
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> CODE.correct(shards, without(14, 0, 1, 2), 0, 9))
        .withMessageContaining("the 11 present can mend 0");
  }

  @Test
  void pastTheBoundAnotherCodewordCanResult() {
    byte[][] shards = {{9}, {9}, {5}};
    assertThat(ShardCode.vandermonde(1, 2).correct(shards, without(3), 0, 1)).containsExactly(2);
    assertThat(shards[2]).containsExactly(9);
  }

  @Test
  void onlyTheRangeIsMendedInArraysAndDirectBuffers() {
    byte[][] whole = Codewords.cauchy(10, 4, 300, random);
    byte[][] shards = copy(whole);
    Arrays.fill(shards[7], (byte) 1);
    byte[] expected = shards[7].clone();
    System.arraycopy(whole[7], 5, expected, 5, 201);
    ByteBuffer[] buffers = new ByteBuffer[14];
    Arrays.setAll(
        buffers, i -> ByteBuffer.allocateDirect(300).put(shards[i]).position(5).limit(206));
    shards[0] = null;
    buffers[0] = null;

    assertThat(CODE.correct(shards, without(14, 0), 5, 201)).containsExactly(7);
    assertThat(shards[7]).isEqualTo(expected);
    assertThat(CODE.correct(buffers, without(14, 0))).containsExactly(7);
    assertThat(buffers[7].position()).isEqualTo(5);
    assertThat(buffers[7].clear()).isEqualTo(ByteBuffer.wrap(expected));

    buffers[7] = buffers[7].position(5).limit(206).asReadOnlyBuffer();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CODE.correct(buffers, without(14, 0)))
        .withMessage("shards[7] is an output, but is read-only");
  }
}
