package dev.interp.internal.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedSumsTest {
  /** Returns the highest of the terms that spell the sum. */
  private static int assertSpelled(SharedSums sums, int sum) {
    char[] terms = new char[3];
    sums.spell(sum, terms, 0);
    assertThat(sums.term(terms[0]) ^ sums.term(terms[1]) ^ sums.term(terms[2])).isEqualTo(sum);
    return Math.max(terms[0], Math.max(terms[1], terms[2]));
  }

  private static int assertReaches(int columns, int... wanted) {
    SharedSums sums = new SharedSums(columns, wanted);
    for (int term = columns + 1; term < sums.termCount(); term++) {
      assertThat(assertSpelled(sums, sums.term(term))).isLessThan(term);
    }
    IntStream.of(wanted).forEach(sum -> assertSpelled(sums, sum));
    return sums.termCount() - columns - 1;
  }

  @Test
  void everySumIsReachedAloneAndWithAllOthers() {
    for (int columns = 1; columns <= Panel.MAX_COLUMNS; columns++) {
      assertReaches(columns, (1 << columns) - 1);
      assertReaches(columns, IntStream.range(0, 1 << columns).toArray());
    }
  }

  @Test
  void fewSumsAreShared() {
    assertThat(assertReaches(10, 0, 1, 0b1010000001)).isZero();
    assertThat(assertReaches(10, new Random(1).ints(32, 0, 1024).toArray())).isBetween(5, 9);
  }
}
