package dev.interp.internal.kernel.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.internal.WarmUp;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExecutionTest {
  @BeforeAll
  static void startThePoolAtOnce() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  @ParameterizedTest
  @EnumSource
  void coversEachIndexOnceWithRangesThatStartAtAGrain(Execution execution) {
    for (int size : new int[] {0, 1, 7, 8, 14, 15, 10_000}) {
      int[] visits = new int[size];
      execution.forRanges(
          size,
          7,
          (from, to) -> {
            assertThat(from % 7).isZero();
            for (int i = from; i < to; i++) {
              visits[i]++;
            }
          });
      assertThat(Arrays.stream(visits).filter(count -> count == 1).count()).isEqualTo(size);
    }
  }

  @ParameterizedTest
  @EnumSource
  void splitsOnlyInParallelAndOnlyMoreThanOneGrain(Execution execution) {
    AtomicInteger ranges = new AtomicInteger();
    execution.forRanges(7, 7, (from, to) -> ranges.incrementAndGet());
    assertThat(ranges.getAndSet(0)).isOne();
    execution.forRanges(22, 7, (from, to) -> ranges.incrementAndGet());
    assertThat(ranges).hasValue(execution == Execution.PARALLEL ? 4 : 1);
  }

  @Test
  void throwsAPartsOwnExceptionAfterTheOthersHaveEnded() {
    RuntimeException failure = new IllegalArgumentException("refused");
    AtomicInteger ended = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Execution.PARALLEL.forEach(
                    100,
                    i -> {
                      if (i == 0) {
                        throw failure;
                      }
                      ended.incrementAndGet();
                    }))
        .isSameAs(failure);
    assertThat(ended).hasValue(99);
  }
}
