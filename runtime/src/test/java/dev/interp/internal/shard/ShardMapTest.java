package dev.interp.internal.shard;

import static dev.interp.internal.shard.LinearCode.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.WarmUp;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShardMapTest {
  private final Random random = new Random(5);

  @AfterEach
  void takeTunedPaths() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  private byte[][] noise(int count, int length) {
    byte[][] shards = new byte[count][length];
    Arrays.stream(shards).forEach(random::nextBytes);
    return shards;
  }

  private static Blocks whole(byte[][] shards) {
    return Blocks.of(shards, 0, shards.length, shards[0].length);
  }

  private static ShardMap line(int polynomial, int node) {
    return MatrixCode.of(polynomial, new int[] {0, 1, node}, 2).map(range(0, 2), range(2, 3));
  }

  @Test
  void aPatternIsRememberedWithItsCode() {
    // Each pattern is asked for twice at first, in case the first time fills the memory.
    line(0x11D, 2);
    ShardMap matrix = line(0x11D, 2);
    assertThat(line(0x11D, 2)).isSameAs(matrix);
    ShardMap cauchy = MatrixCode.cauchy(0x11D, 2, 1).map(range(0, 2), range(2, 3));
    assertThat(List.of(line(0x11B, 2), cauchy)).doesNotContain(matrix);

    ShardMap repair = WideCode.jam(4, 4).map(range(2, 6), range(0, 2));
    assertThat(WideCode.jam(4, 4).map(range(2, 6), range(0, 2))).isSameAs(repair);
    assertThat(WideCode.leopard(4, 4).map(range(2, 6), range(0, 2))).isNotSameAs(repair);
  }

  @Test
  void theMemoryOfPatternsIsBounded() {
    for (int node = 0; node < 256; node++) {
      line(0x11D, node);
      assertThat(ErasurePattern.remembered()).isBetween(1, ErasurePattern.MOST_MAPS);
    }
    LinearCode widest = WideCode.jam(1, 65_535);
    for (int shard = 1; shard <= 10; shard++) {
      widest.map(range(0, 1), range(shard, shard + 1));
    }
    assertThat(ErasurePattern.remembered()).isBetween(1, ErasurePattern.MOST_SHARDS / 65_536);
  }

  @ParameterizedTest
  @CsvSource({"1,1,5", "10,4,1000", "13,3,4099", "40,20,77"})
  void aMatrixGivesItsProductsBeforeAndAfterPlanning(int columns, int rows, int length) {
    byte[] entries = noise(1, rows * columns)[0];
    byte[][] inputs = noise(columns, length);
    LogTables field = LogTables.ofBytes(0x11B);
    byte[][] expected = noise(rows, length);
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < length; k++) {
        int sum = 0;
        for (int j = 0; j < columns; j++) {
          sum ^= field.multiply(entries[row * columns + j] & 0xFF, inputs[j][k] & 0xFF);
        }
        expected[row][k] = (byte) sum;
      }
    }
    ShardMatrix matrix = new ShardMatrix(0x11B, entries, columns, false);
    for (boolean planned : new boolean[] {false, true}) {
      WarmUp.force(planned ? WarmUp.Path.TUNED : WarmUp.Path.PLAIN);
      byte[][] outputs = noise(rows, length);
      matrix.apply(whole(inputs), whole(outputs));
      assertThat(outputs).isEqualTo(expected);
      assertThat(matrix.isPlanned()).isEqualTo(planned);
    }
  }

  @ParameterizedTest
  @CsvSource({"4096,1", "1024,2", "1,3"})
  void aMatrixIsPlannedOnceItHasServedEnough(int length, int calls) {
    WarmUp.force(WarmUp.Path.CHEAPER);
    ShardMatrix matrix = new ShardMatrix(0x11D, noise(1, 40)[0], 10, false);
    for (int call = 0; call < calls; call++) {
      assertThat(matrix.isPlanned()).isFalse();
      matrix.apply(whole(noise(10, length)), whole(noise(4, length)));
    }
    assertThat(matrix.isPlanned()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "TUNED"})
  void anEvaluationLeavesNothingInItsWorkingMemory(WarmUp.Path path) {
    WarmUp.force(path);
    int length = 9000;
    Scratch scratch = Scratch.borrow(100, 1024);
    scratch.wipe(scratch.blocks.length, scratch.given.length);
    scratch.release();
    MatrixCode.evaluation(0x11B, 14, 5).apply(whole(noise(14, length)), whole(noise(5, length)));
    assertThat(Scratch.borrow(0, 0)).isSameAs(scratch);
    assertThat(Arrays.stream(scratch.blocks).flatMapToInt(Arrays::stream).allMatch(w -> w == 0))
        .isTrue();
  }

  @Test
  void aNewThreadBorrowsTheBlocksThatAnotherGaveBack() throws InterruptedException {
    // More than the pool can hold, so that it is empty.
    Scratch[] held = new Scratch[100];
    Arrays.setAll(held, i -> Scratch.borrow(1, 1));
    assertThat(held).doesNotHaveDuplicates();
    held[0].release();
    Thread thread = new Thread(() -> held[1] = Scratch.borrow(1, 1));
    thread.start();
    thread.join();
    assertThat(held[1]).isSameAs(held[0]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shardsThatAreWrongThroughoutAreDecodedAtFewPositions(boolean wide) {
    int length = 1 << 18;
    LinearCode code = wide ? WideCode.jam(4, 4) : MatrixCode.of(0x11D, range(0, 8), 4);
    byte[][] shards = noise(8, length);
    code.map(range(0, 4), range(4, 8))
        .apply(Blocks.of(shards, 0, 4, length), Blocks.of(shards, 4, 8, length));
    random.nextBytes(shards[1]);
    random.nextBytes(shards[6]);
    Mender mender = new Mender(code, range(0, 8), whole(shards), "shards");
    assertThat(mender.mend()).containsExactly(1, 6);
    assertThat(mender.decodings()).isBetween(2L, 8L);
  }

  @ParameterizedTest
  @CsvSource({"1,0x3,2", "4,0x13,16", "8,0x11B,64", "13,0x201B,128"})
  void aTransformDifferentiatesInAnyBasis(int bits, int polynomial, int size) {
    LogTables field = new LogTables(bits, polynomial);
    char[] values = new char[size];
    for (int x = 1; x < size; x += 2) {
      values[x] = (char) (1 + random.nextInt(field.order));
    }
    char[] derivative = values.clone();
    new SubspaceTransform(field, size).differentiate(derivative);
    for (int x = 0; x < size; x += 2) {
      int sum = 0;
      for (int node = 1; node < size; node += 2) {
        sum ^= field.multiply(values[node], field.inverse(x ^ node));
      }
      assertThat((int) derivative[x]).isEqualTo(sum);
    }
  }
}
