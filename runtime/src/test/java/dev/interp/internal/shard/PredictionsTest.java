package dev.interp.internal.shard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.shard.Predictions.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class PredictionsTest {
  private static ShardMatrix line(long polynomial, int node, int scale) {
    return Predictions.of(
        polynomial, List.of(new Place(0, 1), new Place(1, 1)), List.of(new Place(node, scale)));
  }

  @Test
  void aPatternIsRememberedWithItsFieldAndScales() {
    ShardMatrix matrix = line(0x11D, 2, 1);
    assertThat(line(0x11D, 2, 1)).isSameAs(matrix);
    assertThat(List.of(line(0x11B, 2, 1), line(0x11D, 2, 3))).doesNotContain(matrix);
  }

  @Test
  void theMemoryIsBounded() {
    for (int node = 0; node < 256; node++) {
      line(0x11D, node, 1);
      assertThat(Predictions.remembered()).isBetween(1, Predictions.REMEMBERED);
    }
  }
}
