package dev.interp.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.kernel.word.Unsigned;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongIndexTest {
  /** Keys whose hashes are 0, 1, 2 and so on, so that all of them want the first slot. */
  private static long[] colliding(int count, int width) {
    long[] keys = new long[count * width];
    for (int i = 0; i < count; i++) {
      keys[(i + 1) * width - 1] = i * Unsigned.inverse(LongIndex.SPREAD);
    }
    return keys;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void movesCollidingKeysToTheTreeAndStillFindsThem(int width) {
    long[] all = colliding(2000, width);
    LongIndex index = new LongIndex(Arrays.copyOf(all, 1000 * width), width);
    assertThat(index.overflow).hasSize(1000 - LongIndex.MOST_PROBES);
    assertThat(index.find(all))
        .isEqualTo(IntStream.range(0, 2000).map(i -> i < 1000 ? i : -1).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void findsTheFirstOfEqualKeys(int width) {
    for (long[] keys :
        new long[][] {colliding(99, width), new Random(1).longs(99L * width).toArray()}) {
      long[] twice = Arrays.copyOf(keys, 2 * keys.length);
      System.arraycopy(keys, 0, twice, keys.length, keys.length);
      assertThat(new LongIndex(twice, width).find(keys))
          .isEqualTo(IntStream.range(0, 99).toArray());
    }
  }
}
