package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The constants that need no declaration: well-known moduli, and orders of elliptic curves. */
public final class PredefinedPrimes {
  private static final Map<String, String> HEX =
      Map.of(
          "goldilocks", "ffffffff00000001",
          "babybear", "78000001",
          "koalabear", "7f000001",
          "mersenne31", "7fffffff",
          "bn254_fr", "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001",
          "bls12_381_fr", "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
          "bandersnatch_fr", "1cfb69d4ca675f520cce760202687600ff8f87007419047174fd06b52876e7e1",
          "ed25519_fr", "1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed",
          "secp256k1_fr", "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
          "p256_fr", "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551");

  private PredefinedPrimes() {}

  public static Optional<Rational> named(String name) {
    return Optional.ofNullable(HEX.get(name)).map(hex -> Rational.of(new BigInteger(hex, 16)));
  }

  public static Set<String> names() {
    return HEX.keySet();
  }
}
