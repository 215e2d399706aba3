package dev.interp.field;

import java.math.BigInteger;
import java.util.List;

/**
 * The primes of widely used elliptic curves. Testing one takes a new JVM some 25 ms, which is
 * longer than most work modulo it.
 */
final class StandardPrimes {
  static final List<String> HEXADECIMAL =
      List.of(
          // BN254: the scalar and the base field.
          "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001",
          "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47",
          // BLS12-381: the scalar and the base field; the scalars of Bandersnatch.
          "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
          "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf"
              + "6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
          "1cfb69d4ca675f520cce760202687600ff8f87007419047174fd06b52876e7e1",
          // Ed25519: the scalar and the base field.
          "1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed",
          "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed",
          // The same of secp256k1.
          "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
          "fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f",
          // The same of P-256.
          "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551",
          "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff");

  private StandardPrimes() {}

  static boolean contains(BigInteger n) {
    String lowest = Long.toHexString(n.longValue());
    for (String prime : HEXADECIMAL) {
      if (prime.endsWith(lowest) && new BigInteger(prime, 16).equals(n)) {
        return true;
      }
    }
    return false;
  }
}
