package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimalityTest {
  /** Carmichael numbers, squares, and the least strong pseudoprimes to the first k primes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "1",
        "4",
        "561",
        "1681",
        "2047",
        "1194649",
        "1373653",
        "25326001",
        "3215031751",
        "4294967297",
        "4759123141",
        "2152302898747",
        "3474749660383",
        "341550071728321",
        "3825123056546413051",
        "9223372036854775808",
        "18446744030759878681",
        "18446744073709551615",
        "18446744073709551617",
        "318665857834031151167461",
        "3317044064679887385961981",
        "340282366920938463463374607431768211457"
      })
  void refusesComposites(BigInteger n) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BigFp.of(n))
        .withMessage("the modulus " + n + " is not prime");
    if (n.bitLength() <= Long.SIZE) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Fp.of(n.longValue()))
          .withMessageContainingAll(n.toString(), "not prime");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11, 31, 32, 63, 64, 128})
  void agreesWithBigIntegerAroundPowersOfTwo(int bits) {
    for (int offset = -700; offset <= 700; offset++) {
      BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
      assertEquals(n.signum() > 0 && n.isProbablePrime(60), BigFp.isPrime(n), n::toString);
    }
  }

  @Test
  void theStandardPrimesArePrimeAndVouchForNoNumberThatEndsAlike() {
    for (String hex : StandardPrimes.HEXADECIMAL) {
      BigInteger p = new BigInteger(hex, 16);
      assertThat(p.isProbablePrime(100)).as(hex).isTrue();
      assertThat(StandardPrimes.contains(p)).as(hex).isTrue();
      assertThat(BigFp.isPrime(p.add(p.shiftLeft(64)))).as(hex).isFalse();
    }
  }

  @Test
  void acceptsAPrimeWithALongRunOfSquarings() {
    BigInteger stark = new BigInteger("800000000000011" + "0".repeat(47) + "1", 16);
    assertThat(BigFp.of(stark).modulus()).isEqualTo(stark);
  }
}
