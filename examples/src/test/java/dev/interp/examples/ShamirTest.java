package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;

import com.codahale.shamir.Scheme;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShamirTest {
  private final SecureRandom random = new SecureRandom();
  private final Scheme codahale = new Scheme(random, 5, 3);
  private final Shamir scheme = new Shamir(5, 3);

  private static byte[] secret(int length) {
    byte[] secret = new byte[length];
    new Random(length).nextBytes(secret);
    return secret;
  }

  private static Map<Integer, byte[]> subset(Map<Integer, byte[]> shares, int mask) {
    Map<Integer, byte[]> subset = new HashMap<>(shares);
    subset.keySet().removeIf(id -> (mask >> (id - 1) & 1) == 0);
    return subset;
  }

  private static byte[] join(Shamir scheme, Map<Integer, byte[]> shares) {
    return scheme.join(shares, id -> fail("share " + id + " was called wrong"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 32, 5001})
  void anyThreeSharesGiveTheSecretHereAndInCodahalesLibrary(int length) {
    byte[] secret = secret(length);
    Map<Integer, byte[]> ours = scheme.split(secret, random);
    Map<Integer, byte[]> theirs = codahale.split(secret);
    for (int mask = 0; mask < 32; mask++) {
      Map<Integer, byte[]> present = subset(ours, mask);
      if (present.size() < 3) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> join(scheme, present))
            .withMessageStartingWith("too few");
      } else {
        assertThat(join(scheme, present)).isEqualTo(secret);
        assertThat(codahale.join(present)).isEqualTo(secret);
        assertThat(join(scheme, subset(theirs, mask))).isEqualTo(secret);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "20,13", "255,2", "255,128", "255,255"})
  void anyShapeAgreesWithCodahalesLibrary(int count, int threshold) {
    Shamir here = new Shamir(count, threshold);
    Scheme there = new Scheme(random, count, threshold);
    Map<Integer, byte[]> ours = here.split(secret(32), random);
    ours.keySet().removeIf(id -> id <= count - threshold);
    assertThat(there.join(ours)).isEqualTo(secret(32));
    assertThat(join(here, there.split(secret(32)))).isEqualTo(secret(32));
  }

  @Test
  void twoSharesDoNotGiveTheSecret() {
    byte[] secret = secret(32);
    Map<Integer, byte[]> shares = scheme.split(secret, random);
    assertThat(shares.values()).doesNotContain(secret);
    assertThat(codahale.join(subset(shares, 0b11000))).isNotEqualTo(secret);
  }

  @Test
  void aFourthShareExposesATamperedOneAndAFifthNamesIt() {
    Map<Integer, byte[]> shares = codahale.split(secret(32));
    shares.get(2)[31] ^= 1;
    byte[] tampered = shares.get(2).clone();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> join(scheme, subset(shares, 0b01111)))
        .withMessageStartingWith("too many wrong");
    List<Integer> wrong = new ArrayList<>();
    assertThat(scheme.join(shares, wrong::add)).isEqualTo(secret(32));
    assertThat(wrong).containsExactly(2);
    assertThat(shares.get(2)).isEqualTo(tampered);
  }

  @Test
  void badShapesAndSharesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Shamir(5, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Shamir(5, 6));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> join(scheme, Map.of(0, secret(1))))
        .withMessage("expected shares 1 to 5, but got 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> join(scheme, Map.of(1, secret(2), 2, secret(1), 3, secret(2))))
        .withMessageContaining("shards[2]");
  }

  @Test
  void theProgramPrintsTheSharesAndTheSecret() throws IOException {
    assertThat(Printed.by(Shamir::main, "open", "sesame"))
        .hasSize(7)
        .endsWith("share 4 is wrong", "the others give: open sesame");
  }
}
