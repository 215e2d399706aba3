package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(booleans = {false, true})
class ShardsTest {
  private static final Textbook FIELD = new Textbook.Binary(8, 0x11D);
  private static final Map<Boolean, Generated> CLASSES = new HashMap<>();
  private final Generated code;

  private final Random random = new Random(4);

  ShardsTest(boolean standalone) {
    String text = "basis code over GF(2^8, 0x11D) on 0..9 at 10..13";
    code = CLASSES.computeIfAbsent(standalone, key -> Generated.all(text, key).get(0));
  }

  private byte[][] shards(int count, int length) {
    byte[][] shards = new byte[count][length];
    Arrays.stream(shards).forEach(random::nextBytes);
    return shards;
  }

  /** Returns the shard at x of the shards at 0, 1, 2 and so on. */
  private static byte[] expected(Textbook field, byte[][] data, int x) {
    List<Rational> nodes = IntStream.range(0, data.length).mapToObj(Rational::of).toList();
    List<Rational> row = field.lagrange(nodes, field.weights(nodes), Rational.of(x));
    byte[] shard = new byte[data[0].length];
    for (int i = 0; i < data.length; i++) {
      byte[] products = new byte[256];
      for (int b = 0; b < products.length; b++) {
        products[b] = field.multiply(row.get(i), Rational.of(b)).numerator().byteValue();
      }
      for (int k = 0; k < shard.length; k++) {
        shard[k] ^= products[data[i][k] & 0xFF];
      }
    }
    return shard;
  }

  private static byte[][] parity(byte[][] data) {
    return IntStream.range(10, 14).mapToObj(x -> expected(FIELD, data, x)).toArray(byte[][]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 9, 63, 1000, 4095, 4096, 4097, 8191, 200_003})
  void anyLengthIsExtendedAndRecovered(int length) {
    byte[][] data = shards(10, length);
    byte[][] parity = parity(data);
    for (String member : List.of("extend", "extendParallel")) {
      byte[][] out = shards(4, length);
      code.call(member, data, out);
      assertThat(Arrays.deepEquals(out, parity)).isTrue();
    }
    long[] present = {13, 1, 2, 12, 4, 5, 11, 7, 8, 10, 9};
    byte[][] values =
        Arrays.stream(present)
            .mapToObj(x -> x < 10 ? data[(int) x] : parity[(int) x - 10])
            .toArray(byte[][]::new);
    byte[] out = shards(1, length)[0];
    code.call("recover", present, values, 3L, out);
    assertThat(out).isEqualTo(data[3]);
  }

  @Test
  void hotKernelsStayRight() {
    byte[][] data = shards(10, 16_384);
    byte[][] parity = parity(data);
    for (int round = 0; round < 1500; round++) {
      byte[][] out = new byte[4][16_384];
      code.call("extend", data, out);
      assertThat(Arrays.deepEquals(out, parity)).isTrue();
    }
  }

  @Test
  void outputsMayBeInputs() {
    byte[][] data = shards(10, 10_001);
    byte[][] parity = parity(data);
    byte[][] out = Arrays.copyOf(data, 4);
    code.call("extend", data, out);
    assertThat(Arrays.deepEquals(out, parity)).isTrue();
  }

  @Test
  void theWholeFieldMayBeNodesAndTargets() {
    Generated all =
        Generated.all("basis all over GF(2^8, 0x11B) on 0..255 at 0..255", code.standalone).get(0);
    byte[][] data = shards(256, 11);
    byte[][] out = new byte[256][11];
    all.call("extend", data, out);
    assertThat(Arrays.deepEquals(out, data)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4096, 9000})
  void oneWrongBitInASurplusShardIsRefusedBeforeAnythingIsWritten(int position) {
    byte[][] data = shards(10, 9001);
    byte[][] values = Arrays.copyOf(data, 12);
    values[10] = expected(FIELD, data, 10);
    values[11] = expected(FIELD, data, 11);
    values[11][position] ^= 0x40;
    long[] present = IntStream.range(0, 12).asLongStream().toArray();
    byte[] out = new byte[9001];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("recover", present, values, 13L, out))
        .withMessage(
            "the 12 values disagree: they lie on no polynomial of degree 9 or less, so at least one"
                + " is wrong");
    assertThat(out).containsOnly(0);
  }

  @Test
  void unequalLengthsAreRefusedBeforeAnythingIsWritten() {
    byte[][] data = shards(10, 16);
    byte[][] out = {new byte[16], new byte[16], new byte[16], new byte[15]};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("extend", data, out))
        .withMessageContaining("expected 16 bytes in out[3], as in values[0], but got 15");
    assertThat(out[0]).containsOnly(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("extend", shards(9, 16), shards(4, 16)))
        .withMessage("expected 10 elements in values, but got 9");
    long[] present = IntStream.range(0, 10).asLongStream().toArray();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("recover", present, data, 0L, new byte[17]))
        .withMessageContaining("expected 16 bytes in out");
    data[9] = new byte[17];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("recover", present, data, 0L, out[0]))
        .withMessageContaining("expected 16 bytes in values[9]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> code.call("recover", new long[0], new byte[0][], 0L, out[0]))
        .withMessageStartingWith("too few nodes");
  }

  @Test
  void aNullShardIsRefusedByItsIndex() {
    long[] present = IntStream.range(0, 10).asLongStream().toArray();
    long[] xs = {10, 11, 12, 13};
    for (String name : List.of("values", "out")) {
      for (int index : new int[] {0, 3}) {
        byte[][] values = shards(10, 16);
        byte[][] out = shards(4, 16);
        (name.equals("out") ? out : values)[index] = null;
        String message = "expected a shard in " + name + "[" + index + "], but got null";
        assertThatIllegalArgumentException()
            .isThrownBy(() -> code.call("extend", values, out))
            .withMessage(message);
        assertThatIllegalArgumentException()
            .isThrownBy(() -> code.call("recoverAll", present, values, xs, out))
            .withMessage(message);
      }
    }
  }
}
