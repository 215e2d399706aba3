package dev.interp.shard;

import static dev.interp.shard.Codewords.copy;
import static dev.interp.shard.Codewords.some;
import static dev.interp.shard.Codewords.spoiled;
import static dev.interp.shard.Codewords.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.field.BinaryField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShardCodeTest {
  private final Random random = new Random(12);

  private void assertCodes(ShardCode code, byte[][] whole) {
    int length = whole[0].length;
    byte[][] shards =
        spoiled(whole, random, IntStream.range(code.dataShards(), whole.length).toArray());
    code.encode(shards, 0, length);
    assertArrayEquals(whole, shards);
    assertThat(code.verify(shards, 0, length)).isTrue();

    int[] lost = some(code.parityShards(), whole.length, random);
    shards = spoiled(whole, random, lost);
    code.repair(shards, without(whole.length, lost), 0, length);
    assertArrayEquals(whole, shards);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0", "1,1", "2,1", "3,2", "6,3", "10,4", "12,4", "13,1", "17,3", "25,12", "1,255", "12,244",
    "128,128", "255,1", "256,0"
  })
  void everyShapeFollowsItsDefinition(int data, int parity) {
    ShardCode cauchy = ShardCode.cauchy(data, parity);
    assertThat(cauchy.dataShards()).isEqualTo(data);
    assertThat(cauchy.parityShards()).isEqualTo(parity);
    assertCodes(cauchy, Codewords.cauchy(data, parity, 53, random));
    long[] nodes = LongStream.range(0, data + parity).toArray();
    assertCodes(
        ShardCode.vandermonde(data, parity), Codewords.evaluated(0x11D, nodes, data, 53, random));
  }

  @Test
  void everyFieldServesWithAnyNodes() {
    int[] polynomials = IntStream.range(256, 512).filter(BinaryField::isIrreducible).toArray();
    assertThat(polynomials).hasSize(30);
    for (int polynomial : polynomials) {
      int data = 1 + random.nextInt(30);
      long[] nodes = Arrays.stream(some(data + 5, 256, random)).asLongStream().toArray();
      byte[][] whole = Codewords.evaluated(polynomial, nodes, data, 99, random);
      ShardCode code = ShardCode.of(BinaryField.of(8, polynomial), nodes, data);
      Arrays.fill(nodes, 0);
      assertCodes(code, whole);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 47, 48, 49, 4079, 4080, 4081, 8161, 70_001})
  void anyLengthServes(int length) {
    assertCodes(ShardCode.cauchy(5, 3), Codewords.cauchy(5, 3, length, random));
    assertCodes(ShardCode.cauchy(14, 2), Codewords.cauchy(14, 2, length, random));
  }

  @Test
  void hotKernelsStayRight() {
    ShardCode code = ShardCode.cauchy(20, 4);
    byte[][] whole = Codewords.cauchy(20, 4, 8000, random);
    for (int round = 0; round < 1000; round++) {
      byte[][] shards = whole.clone();
      Arrays.setAll(shards, i -> i < 20 ? whole[i] : new byte[8000]);
      code.encode(shards, 0, 8000);
      assertThat(Arrays.deepEquals(shards, whole)).isTrue();
    }
  }

  @Test
  void threadsShareACodeAcrossEveryErasurePattern() {
    ShardCode code = ShardCode.cauchy(10, 4);
    byte[][] whole = Codewords.cauchy(10, 4, 21, random);
    int[] masks = IntStream.range(0, 1 << 14).filter(m -> Integer.bitCount(m) <= 4).toArray();
    assertThat(masks).hasSize(1471);
    Arrays.stream(masks)
        .parallel()
        .forEach(
            mask -> {
              int[] lost = IntStream.range(0, 14).filter(i -> (mask >> i & 1) != 0).toArray();
              byte[][] shards = spoiled(whole, random, lost);
              code.repair(shards, without(14, lost), 0, 21);
              assertArrayEquals(whole, shards);
            });
  }

  @Test
  void anAbsentShardThatIsNullIsNotWanted() {
    byte[][] whole = Codewords.cauchy(4, 3, 10, random);
    byte[][] shards = spoiled(whole, random, 2);
    shards[0] = null;
    shards[5] = null;
    ShardCode.cauchy(4, 3).repair(shards, without(7, 0, 2, 5), 0, 10);
    assertThat(shards[2]).isEqualTo(whole[2]);
    assertThat(shards[0]).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 4079, 4500, 9000})
  void verifyFindsOneWrongBitInAnyShard(int position) {
    byte[][] shards = Codewords.cauchy(4, 2, 9001, random);
    ShardCode code = ShardCode.cauchy(4, 2);
    for (byte[] shard : shards) {
      shard[position] ^= 0x10;
      assertThat(code.verify(shards, 0, 9001)).isFalse();
      assertThat(code.verify(shards, 0, position)).isTrue();
      assertThat(code.verify(shards, position + 1, 9000 - position)).isTrue();
      shard[position] ^= 0x10;
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,0", "1,6", "3,4090", "4097,902"})
  void bytesOutsideTheRangeStay(int offset, int length) {
    byte[][] whole = Codewords.cauchy(3, 2, 5000, random);
    byte[][] shards = spoiled(whole, random, 0, 1, 2, 3, 4);
    byte[][] expected = copy(shards);
    for (int i = 0; i < 5; i++) {
      System.arraycopy(whole[i], offset, expected[i], offset, length);
      System.arraycopy(whole[i], offset, shards[i], offset, i < 3 ? length : 0);
    }
    ShardCode code = ShardCode.cauchy(3, 2);
    code.encode(shards, offset, length);
    assertArrayEquals(expected, shards);
    Arrays.fill(shards[1], offset, offset + length, (byte) 0);
    code.repair(shards, without(5, 1), offset, length);
    assertArrayEquals(expected, shards);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void buffersAreUsedFromPositionToLimitAndLeftThere(boolean direct) {
    int length = 4099;
    byte[][] whole = Codewords.cauchy(3, 2, length, random);
    byte[] expected = new byte[5 * (length + 10)];
    random.nextBytes(expected);
    ByteBuffer memory =
        direct ? ByteBuffer.allocateDirect(expected.length) : ByteBuffer.allocate(expected.length);
    memory.put(0, expected);
    ByteBuffer[] shards = new ByteBuffer[5];
    for (int i = 0; i < 5; i++) {
      shards[i] = memory.slice(i * (length + 10), length + 10).position(i).limit(i + length).mark();
      shards[i].order(i % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      shards[i].put(i, whole[i], 0, i < 3 ? length : 0);
      System.arraycopy(whole[i], 0, expected, i * (length + 10) + i, length);
    }
    shards[0] = shards[0].asReadOnlyBuffer();
    shards[2] = ByteBuffer.allocate(length + 2).put(2, whole[2]).position(2).mark();
    ShardCode code = ShardCode.cauchy(3, 2);

    assertThat(code.verify(shards)).isFalse();
    code.encode(shards);
    assertThat(code.verify(shards)).isTrue();
    shards[1].put(1, new byte[length]);
    code.repair(shards, without(5, 1, 4));

    assertThat(memory).isEqualTo(ByteBuffer.wrap(expected));
    for (int i = 0; i < 5; i++) {
      assertThat(shards[i].position()).isEqualTo(i);
      assertThat(shards[i].reset().limit()).isEqualTo(i + length);
    }
    assertThat(shards[4].order()).isEqualTo(ByteOrder.BIG_ENDIAN);
  }

  @Test
  void vandermondeGivesBackblazesBytes() throws IOException {
    String text = Files.readString(Codewords.published("gf256-11d-backblaze-5plus5.json"));
    // Each of the two lanes lists five data bytes, and then x and y of five parity bytes.
    int[] numbers =
        Pattern.compile("(?<=\")\\d+(?=\")")
            .matcher(text.substring(text.indexOf("\"lanes\"")))
            .results()
            .map(MatchResult::group)
            .mapToInt(Integer::parseInt)
            .toArray();
    assertThat(numbers).hasSize(30);
    byte[][] whole = new byte[10][2];
    for (int lane = 0; lane < 2; lane++) {
      for (int i = 0, start = 15 * lane; i < 5; i++) {
        whole[i][lane] = (byte) numbers[start + i];
        whole[numbers[start + 5 + 2 * i]][lane] = (byte) numbers[start + 6 + 2 * i];
      }
    }
    assertCodes(ShardCode.vandermonde(5, 5), whole);
  }

  @Test
  void aCodeNamesItself() {
    assertThat(ShardCode.cauchy(6, 3)).hasToString("Cauchy code 6+3 over GF(2^8, 0x11D)");
    assertThat(ShardCode.leopard(6, 3)).hasToString("Leopard code 6+3 over GF(2^8, 0x11D)");
    assertThat(ShardCode.jam(2, 4)).hasToString("JAM code 2+4 over GF(2^16, 0x1002D)");
  }
}
