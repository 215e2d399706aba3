package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.codahale.shamir.Scheme;
import dev.interp.shard.Shamir;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShamirSharesTest {
  private final SecureRandom random = new SecureRandom();
  private final Scheme codahale = new Scheme(random, 5, 3);
  private final Shamir scheme = Shamir.of(3, 5);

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
    Map<Integer, byte[]> ours = scheme.split(secret, random);
    Map<Integer, byte[]> theirs = codahale.split(secret);
    for (int mask = 0; mask < 32; mask++) {
      Map<Integer, byte[]> present = subset(ours, mask);
      if (present.size() < 3) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> scheme.join(present))
            .withMessageStartingWith("too few");
      } else {
        assertThat(scheme.join(present)).isEqualTo(secret);
        assertThat(codahale.join(present)).isEqualTo(secret);
        assertThat(scheme.join(subset(theirs, mask))).isEqualTo(secret);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "20,13", "255,2", "255,128", "255,255"})
  void anyShapeAgreesWithCodahalesLibrary(int count, int threshold) {
    Shamir here = Shamir.of(threshold, count);
    Scheme there = new Scheme(random, count, threshold);
    Map<Integer, byte[]> ours = here.split(secret(32), random);
    ours.keySet().removeIf(id -> id <= count - threshold);
    assertThat(there.join(ours)).isEqualTo(secret(32));
    assertThat(here.join(there.split(secret(32)))).isEqualTo(secret(32));
  }

  @Test
  void twoSharesDoNotGiveTheSecret() {
    byte[] secret = secret(32);
    Map<Integer, byte[]> shares = scheme.split(secret, random);
    assertThat(shares.values()).doesNotContain(secret);
    assertThat(codahale.join(subset(shares, 0b11000)))
        .isNotEqualTo(secret)
        .isEqualTo(Shamir.interpolate(subset(shares, 0b11000), 0));
  }

  @Test
  void aTamperedShareOfCodahalesIsMended() {
    Map<Integer, byte[]> shares = codahale.split(secret(32));
    shares.get(2)[31] ^= 1;
    assertThat(scheme.correct(shares)).containsExactly(2);
    assertThat(codahale.join(subset(shares, 0b00111))).isEqualTo(secret(32));
  }

  @Test
  void inVaultsLayoutTheKeyComesLast() {
    Map<Integer, byte[]> shares = Map.of(200, new byte[] {7, 8});
    assertThat(ShamirShares.toVault(shares)).containsExactly(new byte[] {7, 8, (byte) 200});
    // The line 5 + x, at two keys.
    List<byte[]> parts = List.of(new byte[] {(byte) (5 ^ 200), (byte) 200}, new byte[] {5 ^ 9, 9});
    assertThat(Shamir.of(2, 2).join(ShamirShares.fromVault(parts))).containsExactly(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShamirShares.fromVault(List.of(new byte[] {1, 9}, new byte[] {2, 9})))
        .withMessage("two parts have the key 9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShamirShares.fromVault(List.of(new byte[0])));
  }

  @Test
  void theProgramPrintsTheSharesAndTheSecret() throws IOException {
    assertThat(Printed.by(ShamirShares::main, "open", "sesame"))
        .hasSize(7)
        .endsWith("share 4 is wrong", "the others give: open sesame");
  }
}
