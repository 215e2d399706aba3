package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReedSolomonTest {
  private static byte[][] encoded() {
    byte[][] data = new byte[10][101];
    Arrays.stream(data).forEach(new Random(1)::nextBytes);
    return ReedSolomon.encode(data);
  }

  private static byte[][] losing(byte[][] whole, int mask) {
    return IntStream.range(0, whole.length)
        .mapToObj(i -> (mask >> i & 1) == 0 ? whole[i] : null)
        .toArray(byte[][]::new);
  }

  @Test
  void anyFourLostShardsAreRepaired() {
    byte[][] whole = encoded();
    int[] losses = IntStream.range(0, 1 << 14).filter(m -> Integer.bitCount(m) <= 4).toArray();
    assertThat(losses).hasSize(1471);
    for (int mask : losses) {
      byte[][] shards = losing(whole, mask);
      ReedSolomon.repair(shards);
      assertThat(shards).isDeepEqualTo(whole);
    }
  }

  @Test
  void fiveAreTooMany() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ReedSolomon.repair(losing(encoded(), 0b11111)))
        .withMessage("too few nodes: expected at least 10 in present, but got 9");
  }

  @Test
  void theProgramRepairs() throws IOException {
    assertThat(Printed.by(ReedSolomon::main, "0", "3", "9", "12")).containsExactly("repaired");
  }
}
