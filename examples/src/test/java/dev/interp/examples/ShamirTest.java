package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.codahale.shamir.Scheme;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShamirTest {
  private final SecureRandom random = new SecureRandom();
  private final Scheme codahale = new Scheme(random, 5, 3);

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

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 32, 5001})
  void anyThreeSharesGiveTheSecretHereAndInCodahalesLibrary(int length) {
    byte[] secret = secret(length);
    Map<Integer, byte[]> ours = Shamir.split(secret, random);
    Map<Integer, byte[]> theirs = codahale.split(secret);
    for (int mask = 0; mask < 32; mask++) {
      Map<Integer, byte[]> present = subset(ours, mask);
      if (present.size() < 3) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Shamir.join(present))
            .withMessageStartingWith("too few");
      } else {
        assertThat(Shamir.join(present)).isEqualTo(secret);
        assertThat(codahale.join(present)).isEqualTo(secret);
        assertThat(Shamir.join(subset(theirs, mask))).isEqualTo(secret);
      }
    }
  }

  @Test
  void twoSharesDoNotGiveTheSecret() {
    byte[] secret = secret(32);
    Map<Integer, byte[]> shares = Shamir.split(secret, random);
    assertThat(shares.values()).doesNotContain(secret);
    assertThat(codahale.join(subset(shares, 0b11000))).isNotEqualTo(secret);
  }

  @Test
  void aFourthShareExposesATamperedOne() {
    Map<Integer, byte[]> shares = Shamir.split(secret(32), random);
    shares.get(2)[31] ^= 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shamir.join(subset(shares, 0b01111)))
        .withMessageContaining("disagree");
  }

  @Test
  void theProgramPrintsTheSharesAndTheSecret() throws IOException {
    assertThat(Printed.by(Shamir::main, "open", "sesame"))
        .hasSize(6)
        .endsWith("2, 3 and 5 give: open sesame");
  }
}
