package dev.interp.shard;

import static dev.interp.shard.Codewords.copy;
import static dev.interp.shard.Codewords.some;
import static dev.interp.shard.Codewords.spoiled;
import static dev.interp.shard.Codewords.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.interp.InconsistentValuesException;
import dev.interp.internal.WarmUp;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WideCodeTest {
  private final Random random = new Random(21);

  @BeforeEach
  @AfterEach
  void takeVectorsFromTheFirstCall() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  private static ShardCode code(boolean leopard, int data, int parity) {
    return leopard ? ShardCode.leopard(data, parity) : ShardCode.jam(data, parity);
  }

  private static void assertSame(ShardCode code, byte[][] expected, byte[][] actual) {
    assertThat(Arrays.deepEquals(expected, actual)).as("%s", code).isTrue();
  }

  private void assertCodes(ShardCode code, byte[][] whole) {
    int length = whole[0].length;
    int parity = code.parityShards();
    byte[][] shards =
        spoiled(whole, random, IntStream.range(code.dataShards(), whole.length).toArray());
    code.encode(shards, 0, length);
    assertSame(code, whole, shards);
    assertThat(code.verify(shards, 0, length)).isTrue();

    int[][] losses = {
      some(parity, whole.length, random),
      some(Math.min(parity, 1), whole.length, random),
      some(Math.min(parity, code.dataShards()), code.dataShards(), random),
      IntStream.range(0, parity).toArray(),
      IntStream.range(whole.length - parity / 2, whole.length).toArray()
    };
    for (int[] lost : losses) {
      shards = spoiled(whole, random, lost);
      code.repair(shards, without(whole.length, lost), 0, length);
      assertSame(code, whole, shards);
    }

    // Only one of the absent shards is wanted.
    for (int wanted = 0; wanted < Math.min(parity, 2); wanted++) {
      int[] lost = losses[0];
      shards = copy(whole);
      for (int i : lost) {
        shards[i] = i == lost[wanted] ? new byte[length] : null;
      }
      code.repair(shards, without(whole.length, lost), 0, length);
      assertThat(shards[lost[wanted]]).isEqualTo(whole[lost[wanted]]);
    }
  }

  @ParameterizedTest
  @CsvSource({"10,4,128", "128,128,64", "193,64,128", "1000,200,64"})
  void leopardGivesThePublishedBytes(int data, int parity, int length) throws IOException {
    String name = "leopard/" + data + "-" + parity + "-" + length + ".bin";
    byte[] file = Files.readAllBytes(Codewords.published(name));
    assertThat(file).hasSize((data + parity) * length);
    byte[][] whole = new byte[data + parity][];
    Arrays.setAll(whole, i -> Arrays.copyOfRange(file, i * length, (i + 1) * length));
    assertCodesShortAndLong(ShardCode.leopard(data, parity), whole);
  }

  @ParameterizedTest
  @CsvSource({"tiny-ec-100,2,4", "full-ec-32,342,681", "full-ec-4104,342,681"})
  void jamGivesThePublishedBytes(String name, int data, int parity) throws IOException {
    String text = Files.readString(Codewords.published("jam/" + name + ".json"));
    byte[][] whole =
        Pattern.compile("0x(\\w+)")
            .matcher(text.substring(text.indexOf("shards")))
            .results()
            .map(match -> HexFormat.of().parseHex(match.group(1)))
            .toArray(byte[][]::new);
    assertCodesShortAndLong(ShardCode.jam(data, parity), whole);
  }

  /** Short shards go through tables, and long ones through the vector loops. */
  private void assertCodesShortAndLong(ShardCode code, byte[][] whole) {
    WarmUp.force(WarmUp.Path.PLAIN);
    assertCodes(code, whole);
    WarmUp.force(WarmUp.Path.TUNED);
    int length = whole[0].length;
    byte[][] repeated = new byte[whole.length][(192 / length + 1) * length];
    for (int i = 0; i < whole.length; i++) {
      for (int at = 0; at < repeated[i].length; at += length) {
        System.arraycopy(whole[i], 0, repeated[i], at, length);
      }
    }
    assertCodes(code, repeated);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everySmallShapeFollowsLagrangesFormula(boolean leopard) {
    for (int data = 1; data <= 9; data++) {
      for (int parity = 0; parity <= (leopard ? data : 9); parity++) {
        byte[][] whole = WideOracle.codeword(leopard, data, parity, leopard ? 64 : 6, random);
        assertCodesShortAndLong(code(leopard, data, parity), whole);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32, 64, 128, 256})
  void shapesAroundAPowerOfTwoFollowLagrangesFormula(int power) {
    for (int count = power - 1; count <= power + 1; count++) {
      int[][] leopards = {{count, count}, {count - 4, 3}, {power + count, power / 2 + 1}};
      for (int[] shape : leopards) {
        byte[][] whole = WideOracle.codeword(true, shape[0], shape[1], 64, random);
        assertCodesShortAndLong(ShardCode.leopard(shape[0], shape[1]), whole);
      }
      for (int[] shape : new int[][] {{count, count}, {3, count - 4}, {power, count}}) {
        byte[][] whole = WideOracle.codeword(false, shape[0], shape[1], 2, random);
        assertCodesShortAndLong(ShardCode.jam(shape[0], shape[1]), whole);
      }
    }
  }

  /** Lagrange's formula is quadratic in the nodes that determine a codeword, so those are few. */
  @ParameterizedTest
  @ValueSource(ints = {512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536})
  void longCodesAroundAPowerOfTwoFollowLagrangesFormula(int power) {
    int most = Math.min(power + 1, 65_536) - 4;
    byte[][] whole = WideOracle.codeword(false, 3, most, 2, random);
    for (int parity = power - 5; parity <= most; parity++) {
      ShardCode code = ShardCode.jam(3, parity);
      byte[][] shards = new byte[3 + parity][2];
      System.arraycopy(whole, parity, shards, parity, 3);
      code.repair(shards, without(3 + parity, IntStream.range(0, parity).toArray()), 0, 2);
      assertSame(code, Arrays.copyOf(whole, 3 + parity), shards);
    }
  }

  @ParameterizedTest
  @CsvSource({"true,61440,4096,64", "false,32768,32768,2", "false,65536,0,2"})
  void theLargestCodesRepairWhatTheyEncode(boolean leopard, int data, int parity, int length) {
    ShardCode code = code(leopard, data, parity);
    byte[][] whole = new byte[data + parity][length];
    Arrays.stream(whole).forEach(random::nextBytes);
    code.encode(whole, 0, length);
    int[] lost = some(parity, whole.length, random);
    byte[][] shards = spoiled(whole, random, lost);
    code.repair(shards, without(whole.length, lost), 0, length);
    assertSame(code, whole, shards);
  }

  @ParameterizedTest
  @CsvSource({
    "false,5,12,0", "false,5,12,62", "false,5,12,254", "false,5,12,8194", "false,5,12,70002",
    "true,9,3,0", "true,9,3,192", "true,9,3,70016", "true,260,3,192", "true,260,3,8256"
  })
  void anyAllowedLengthServes(boolean leopard, int data, int parity, int length) {
    byte[][] whole = WideOracle.codeword(leopard, data, parity, length, random);
    assertCodes(code(leopard, data, parity), whole);
    WarmUp.force(WarmUp.Path.PLAIN);
    assertCodes(code(leopard, data, parity), whole);
  }

  @ParameterizedTest
  @CsvSource({"true,20,8", "true,260,8", "false,20,8"})
  void hotKernelsStayRight(boolean leopard, int data, int parity) {
    ShardCode code = code(leopard, data, parity);
    byte[][] whole = WideOracle.codeword(leopard, data, parity, 4096, random);
    byte[][] shards = copy(whole);
    for (int round = 0; round < 8000 / data; round++) {
      Arrays.fill(shards[1], (byte) 0);
      code.repair(shards, without(data + parity, 1), 0, 4096);
      assertThat(Arrays.equals(shards[1], whole[1])).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true,6,4,640",
    "true,300,9,64",
    "true,300,9,640",
    "false,5,9,6",
    "false,342,681,12",
    "false,5,9,70002"
  })
  void wrongAndAbsentShardsAreMendedInAnyBuffers(
      boolean leopard, int data, int parity, int length) {
    ShardCode code = code(leopard, data, parity);
    byte[][] whole = WideOracle.codeword(leopard, data, parity, length, random);
    int[] bad = some(2 + (parity - 2) / 2, whole.length, random);
    byte[][] shards = spoiled(whole, random, bad);
    ByteBuffer[] buffers = new ByteBuffer[whole.length];
    for (int i = 0; i < buffers.length; i++) {
      buffers[i] =
          i % 2 == 0 ? ByteBuffer.allocate(length + 9) : ByteBuffer.allocateDirect(length + 9);
      buffers[i].order(i % 3 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      buffers[i].put(i % 5, shards[i]).position(i % 5).limit(i % 5 + length);
    }
    assertThat(code.verify(buffers)).isFalse();
    assertThat(code.correct(buffers, without(whole.length, bad[0], bad[1])))
        .isEqualTo(Arrays.stream(bad).skip(2).sorted().toArray());
    for (int i = 0; i < buffers.length; i++) {
      assertThat(buffers[i]).isEqualTo(ByteBuffer.wrap(whole[i]));
      assertThat(buffers[i].clear())
          .isEqualTo(ByteBuffer.allocate(length + 9).put(i % 5, whole[i]));
    }
  }

  @ParameterizedTest
  @CsvSource({"true,6,1", "true,260,1", "true,260,37", "false,6,1", "false,6,37"})
  void eachByteMayHaveItsOwnWrongShard(boolean leopard, int data, int spacing) {
    ShardCode code = code(leopard, data, 6);
    byte[][] whole = WideOracle.codeword(leopard, data, 6, 1280, random);
    byte[][] shards = spoiled(whole, random, 2);
    for (int k = 100; k < 1200; k += spacing) {
      shards[random.nextInt(shards.length)][k] ^= 0x40;
    }
    int[] wrong =
        IntStream.range(0, whole.length).filter(i -> !Arrays.equals(shards[i], whole[i])).toArray();
    assertThat(code.correct(shards, without(whole.length), 0, 1280)).isEqualTo(wrong);
    assertSame(code, whole, shards);
  }

  @ParameterizedTest
  @CsvSource({"true,95", "false,126"})
  void oneHopelessSymbolLeavesEverythingAsItWas(boolean leopard, int lowByte) {
    ShardCode code = code(leopard, 260, 3);
    byte[][] shards = WideOracle.codeword(leopard, 260, 3, 128, random);
    shards[7][0] ^= 1;
    shards[8][127] ^= 1;
    shards[9][lowByte] ^= 1;
    byte[][] before = copy(shards);
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> code.correct(shards, without(263), 0, 128))
        .withMessageEndingWith("can mend 1, but more are wrong at byte %d of the range", lowByte);
    assertSame(code, before, shards);
  }
}
