package dev.interp.shard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.interp.InconsistentValuesException;
import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShamirTest {
  private static final Shamir SCHEME = Shamir.of(3, 5);

  private static byte[] secret(int length) {
    byte[] secret = new byte[length];
    new Random(length).nextBytes(secret);
    return secret;
  }

  /** Remembers the arrays that it filled, and what it filled them with. */
  private static final class WatchedRandom extends SecureRandom {
    private static final long serialVersionUID = 1L;

    final transient List<byte[]> arrays = new ArrayList<>();
    final transient List<byte[]> contents = new ArrayList<>();
    int failsAfter = Integer.MAX_VALUE;

    @Override
    public void nextBytes(byte[] bytes) {
      new Random(arrays.size()).nextBytes(bytes);
      arrays.add(bytes);
      contents.add(bytes.clone());
      if (arrays.size() == failsAfter) {
        throw new IllegalStateException("no entropy");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2,1", "3,5,0", "3,5,32", "3,5,20001", "13,20,9", "2,255,3", "255,255,3"})
  void sharesAreValuesOfTheRandomPolynomialWhichIsWiped(int threshold, int count, int length) {
    WatchedRandom random = new WatchedRandom();
    Shamir scheme = Shamir.of(threshold, count);
    byte[] secret = secret(length);
    Map<Integer, byte[]> shares = scheme.split(secret, random);

    assertThat(secret).isEqualTo(secret(length));
    assertThat(shares.keySet())
        .containsExactlyElementsOf(IntStream.rangeClosed(1, count).boxed().toList());
    assertThat(random.arrays)
        .hasSize(threshold - 1)
        .allSatisfy(array -> assertThat(array).isEqualTo(new byte[length]));
    shares.forEach(
        (x, share) -> {
          byte[] expected = secret.clone();
          for (int j = 0, power = x; j < threshold - 1; j++) {
            for (int k = 0; k < length; k++) {
              expected[k] ^=
                  (byte) Codewords.convolve(0x11B, power, random.contents.get(j)[k] & 0xFF);
            }
            power = Codewords.convolve(0x11B, power, x);
          }
          assertThat(share).isEqualTo(expected);
        });
    assertThat(scheme.join(shares)).isEqualTo(secret);
    shares.keySet().removeIf(x -> x <= count - threshold);
    assertThat(scheme.join(shares)).isEqualTo(secret);
  }

  @Test
  void coefficientsAreWipedWhenTheSourceFails() {
    WatchedRandom random = new WatchedRandom();
    random.failsAfter = 2;
    assertThatIllegalStateException().isThrownBy(() -> Shamir.of(4, 5).split(secret(8), random));
    assertThat(random.arrays).containsExactly(new byte[8], new byte[8]);
  }

  @Test
  void eachSplitIsNew() {
    assertThat(SCHEME.split(secret(32)).get(1)).isNotEqualTo(SCHEME.split(secret(32)).get(1));
  }

  @Test
  void anyKeysAreJoined() {
    Map<Integer, byte[]> shares = Shamir.of(3, 255).split(secret(16));
    shares.keySet().retainAll(List.of(7, 100, 254, 255));
    assertThat(SCHEME.join(new HashMap<>(shares))).isEqualTo(secret(16));
  }

  @Test
  void aFourthShareExposesAWrongOneAndAFifthMendsIt() {
    Map<Integer, byte[]> shares = SCHEME.split(secret(32));
    assertThat(SCHEME.correct(shares)).isEmpty();
    shares.get(2)[31] ^= 1;
    shares.get(5)[0] ^= 1;
    Map<Integer, byte[]> four = new HashMap<>(shares);
    four.remove(1);
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> SCHEME.join(four))
        .withMessageStartingWith("the 4 shares disagree");
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> SCHEME.correct(four))
        .withMessageStartingWith("too many wrong shares: the 4 present can mend 0");
    assertThat(SCHEME.correct(shares)).containsExactly(2, 5);
    assertThat(SCHEME.join(shares)).isEqualTo(secret(32));
  }

  @Test
  void interpolationTakesTheKeyZeroAndAnXAmongTheKeys() {
    Map<Integer, byte[]> shares = SCHEME.split(secret(9));
    Map<Integer, byte[]> points = Map.of(0, secret(9), 1, shares.get(1), 4, shares.get(4));
    assertThat(Shamir.interpolate(points, 5)).isEqualTo(shares.get(5));
    assertThat(Shamir.interpolate(points, 4)).isEqualTo(shares.get(4)).isNotSameAs(shares.get(4));
    assertThat(Shamir.interpolate(Map.of(9, secret(9)), 0)).isEqualTo(secret(9));
  }

  private static int[] numbers(String text) {
    return Pattern.compile("(?<=\")\\d+(?=\")")
        .matcher(text)
        .results()
        .mapToInt(match -> Integer.parseInt(match.group()))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "codahale-1",
        "slip39-04-group0",
        "slip39-17-group2",
        "slip39-17-top",
        "slip39-23-group0",
        "tss-mcgrew",
        "bouncycastle-tv2"
      })
  void interpolationGivesThePublishedValues(String name) throws IOException {
    String text = Files.readString(Codewords.published("gf256-11b-" + name + ".json"));
    // Each lane is one byte of the shares: their ys, and then x and y of each query.
    String[] lanes = text.split("\"ys\"", -1);
    int[] xs = numbers(lanes[0].substring(lanes[0].indexOf("\"xs\"")));
    Map<Integer, byte[]> points = new HashMap<>();
    Map<Integer, byte[]> queries = new HashMap<>();
    int length = lanes.length - 1;
    for (int k = 0; k < length; k++) {
      int[] lane = numbers(lanes[k + 1].split("\"coefficients\"", -1)[0]);
      for (int i = 0; i < xs.length; i++) {
        points.computeIfAbsent(xs[i], x -> new byte[length])[k] = (byte) lane[i];
      }
      for (int i = xs.length; i < lane.length; i += 2) {
        queries.computeIfAbsent(lane[i], x -> new byte[length])[k] = (byte) lane[i + 1];
      }
    }
    assertThat(queries)
        .isNotEmpty()
        .allSatisfy((x, y) -> assertThat(Shamir.interpolate(points, x)).isEqualTo(y));
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(call)
        .isExactlyInstanceOf(IllegalArgumentException.class)
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"1,3", "4,3", "2,256", "0,0", "-2,-1"})
  void badShapes(int threshold, int shares) {
    assertRefused(() -> Shamir.of(threshold, shares), "but got " + threshold + " of " + shares);
  }

  @Test
  void badShares() {
    byte[] two = new byte[2];
    assertRefused(() -> SCHEME.join(Map.of(1, two, 2, two)), "at least 3, but got 2");
    assertRefused(() -> SCHEME.correct(Map.of()), "at least 3, but got 0");
    assertRefused(() -> SCHEME.join(Map.of(0, two)), "keys from 1 to 255, but got 0");
    assertRefused(() -> SCHEME.correct(Map.of(256, two)), "keys from 1 to 255, but got 256");
    assertRefused(
        () -> SCHEME.join(Map.of(1, two, 2, new byte[3], 3, two)),
        "expected 2 bytes in share 2, as in share 1, but got 3");
    assertRefused(
        () -> SCHEME.correct(Map.of(1, two, 2, new byte[2], 3, two)), "shares 1 and 3 are one");
    Map<Integer, byte[]> nulls = new HashMap<>();
    nulls.put(4, null);
    assertRefused(() -> SCHEME.join(nulls), "bytes in share 4, but got null");
    nulls.clear();
    nulls.put(null, two);
    assertRefused(() -> SCHEME.join(nulls), "keys from 1 to 255, but got null");
    assertRefused(() -> Shamir.interpolate(Map.of(), 0), "at least 1 point");
    assertRefused(() -> Shamir.interpolate(Map.of(-1, two), 0), "from 0 to 255, but got -1");
    assertRefused(() -> Shamir.interpolate(Map.of(1, two), 256), "an x from 0 to 255");
  }
}
