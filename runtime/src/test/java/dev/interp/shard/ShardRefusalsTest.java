package dev.interp.shard;

import static dev.interp.shard.Codewords.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.field.BinaryField;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardRefusalsTest {
  private static final ShardCode CODE = ShardCode.vandermonde(3, 2);

  private final byte[][] memory = new byte[5][16];
  private final byte[][] shards = memory.clone();
  private final ByteBuffer[] buffers = new ByteBuffer[5];

  @BeforeEach
  void fillWithNoise() {
    Arrays.stream(memory).forEach(new Random(1)::nextBytes);
    Arrays.setAll(buffers, i -> ByteBuffer.wrap(memory[i]));
  }

  private void assertRefused(ThrowingCallable call, String message) {
    byte[][] before = Codewords.copy(memory);
    assertThatIllegalArgumentException()
        .isThrownBy(call)
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .withMessageContaining(message);
    assertArrayEquals(before, memory);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "-1,3", "3,-1", "256,1", "257,0", "2147483647,1", "1,2147483647"})
  void badShapes(int data, int parity) {
    String message = "at most 256 in all, but got " + data + " data and " + parity + " parity";
    assertRefused(() -> ShardCode.vandermonde(data, parity), message);
    assertRefused(() -> ShardCode.cauchy(data, parity), message);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "3,-1",
    "3,4",
    "65536,0",
    "49153,8193",
    "32769,16385",
    "2147483647,2147483647"
  })
  void badShapesOfLeopard(int data, int parity) {
    assertRefused(() -> ShardCode.leopard(data, parity), "got " + data + " data and " + parity);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "3,-1", "65537,0", "32769,1", "342,65025", "2147483647,1", "1,2147483647"})
  void badShapesOfJam(int data, int parity) {
    assertRefused(() -> ShardCode.jam(data, parity), "got " + data + " data and " + parity);
  }

  @Test
  void lengthsThatAWideCodeDoesNotAllow() {
    assertRefused(() -> ShardCode.leopard(3, 2).encode(buffers), "a multiple of 64, but got 16");
    ShardCode jam = ShardCode.jam(3, 2);
    assertRefused(() -> jam.encode(shards, 0, 15), "a multiple of 2, but got 15");
    assertRefused(() -> jam.verify(shards, 0, 15), "a multiple of 2, but got 15");
    assertRefused(() -> jam.repair(shards, without(5, 0), 0, 1), "a multiple of 2, but got 1");
    assertRefused(() -> jam.correct(shards, without(5, 0), 0, 1), "a multiple of 2, but got 1");
  }

  @Test
  void overlapsAmongManyShardsAreFoundToTheByte() {
    ShardCode code = ShardCode.jam(50, 50);
    ByteBuffer all = ByteBuffer.allocate(2000);
    ByteBuffer[] many = new ByteBuffer[100];
    Arrays.setAll(many, i -> all.slice(3 + 10 * i, 10));
    many[70] = all.slice(1505, 10);
    for (int other : new int[] {5, 90}) {
      for (int start = 1490; start <= 1520; start++) {
        many[other] = all.slice(start, 10);
        if (Math.abs(start - 1505) < 10) {
          assertRefused(() -> code.encode(many), "] is an output, but overlaps shards[");
        } else {
          code.encode(many);
        }
      }
      many[other] = ByteBuffer.allocateDirect(10);
    }
    many[91] = many[90];
    assertRefused(() -> code.encode(many), "] is an output, but overlaps shards[9");
    byte[][] arrays = new byte[100][10];
    arrays[99] = arrays[0];
    assertRefused(() -> code.encode(arrays, 0, 10), "[99] is an output, but overlaps shards[0]");
  }

  @Test
  void badFieldsAndNodes() {
    BinaryField aes = BinaryField.of(8, 0x11B);
    assertRefused(
        () -> ShardCode.of(BinaryField.of(4, 0x13), new long[] {1, 2}, 1),
        "need the field GF(2^8), but got GF(2^4, 0x13)");
    assertRefused(() -> ShardCode.of(aes, new long[] {1, 2}, 3), "from 1 to 2 data shards");
    assertRefused(() -> ShardCode.of(aes, new long[] {1, 2}, 0), "from 1 to 2 data shards");
    assertRefused(() -> ShardCode.of(aes, new long[] {1, 256}, 1), "in nodes[1], but got 256");
    assertRefused(() -> ShardCode.of(aes, new long[] {-1, 2}, 1), "in nodes[0], but got -1");
    assertRefused(() -> ShardCode.of(aes, new long[] {7, 2, 7}, 1), "nodes[0] and nodes[2] are 7");
  }

  @Test
  void badCounts() {
    assertRefused(
        () -> CODE.encode(Arrays.copyOf(shards, 4), 0, 16), "5 elements in shards, but got 4");
    assertRefused(() -> CODE.verify(Arrays.copyOf(buffers, 6)), "5 elements in shards, but got 6");
    assertRefused(() -> CODE.repair(buffers, without(4)), "5 elements in present, but got 4");
    assertRefused(
        () -> CODE.repair(shards, without(5, 0, 1, 4), 0, 16),
        "too few shards: expected at least 3 present, but got 2");
  }

  @Test
  void badRanges() {
    assertRefused(() -> CODE.encode(shards, -1, 4), "0 or more, but got -1 and 4");
    assertRefused(() -> CODE.encode(shards, 4, -1), "0 or more, but got 4 and -1");
    assertRefused(() -> CODE.encode(shards, 17, 0), "from offset 17 in shards[0]");
    assertRefused(() -> CODE.encode(shards, 1, Integer.MAX_VALUE), "from offset 1 in shards[0]");
    shards[4] = new byte[15];
    assertRefused(
        () -> CODE.encode(shards, 1, 15),
        "expected 15 bytes from offset 1 in shards[4], but it has 15 in all");
    buffers[4].position(1);
    assertRefused(
        () -> CODE.encode(buffers), "16 bytes remaining in shards[4], as in shards[0], but got 15");
  }

  @Test
  void nulls() {
    shards[4] = null;
    assertRefused(() -> CODE.encode(shards, 0, 16), "a shard in shards[4], but got null");
    assertRefused(() -> CODE.verify(shards, 0, 16), "a shard in shards[4], but got null");
    assertRefused(() -> CODE.repair(shards, without(5, 0), 0, 16), "shards[4], but got null");
    assertRefused(() -> CODE.encode(new ByteBuffer[5]), "a shard in shards[0], but got null");
  }

  @Test
  void readOnlyOutputs() {
    buffers[4] = buffers[4].asReadOnlyBuffer();
    assertRefused(() -> CODE.encode(buffers), "shards[4] is an output, but is read-only");
    assertRefused(() -> CODE.repair(buffers, without(5, 0, 4)), "shards[4] is an output, but is");
  }

  @Test
  void overlappingOutputs() {
    shards[4] = shards[1];
    assertRefused(() -> CODE.encode(shards, 0, 16), "[4] is an output, but overlaps shards[1]");
    buffers[3] = ByteBuffer.allocateDirect(16);
    buffers[4] = buffers[3];
    assertRefused(() -> CODE.encode(buffers), "[3] is an output, but overlaps shards[4]");
    Arrays.setAll(buffers, i -> ByteBuffer.wrap(memory[i], 0, 8));
    buffers[4] = ByteBuffer.wrap(memory[0]).slice(7, 8);
    assertRefused(() -> CODE.encode(buffers), "[4] is an output, but overlaps shards[0]");
    buffers[4] = ByteBuffer.wrap(memory[0]).slice(8, 8);
    CODE.encode(buffers);
    assertThat(CODE.verify(buffers)).isTrue();
  }

  @Test
  void inputsMayShareMemory() {
    Arrays.fill(shards, 0, 3, memory[0]);
    CODE.encode(shards, 0, 16);
    assertThat(shards[4]).isEqualTo(memory[0]);
  }
}
