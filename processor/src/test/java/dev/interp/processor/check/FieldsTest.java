package dev.interp.processor.check;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.processor.check.expression.PredefinedPrimes;
import dev.interp.processor.model.BasisDeclaration;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields, their elements and their roots of unity, held to {@link BigInteger}. */
class FieldsTest {
  /** Each is written here from its definition, or in decimal, and in the checker in hexadecimal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goldilocks      | 2^64 - 2^32 + 1
          babybear        | 15 * 2^27 + 1
          koalabear       | 2^31 - 2^24 + 1
          mersenne31      | 2^31 - 1
          bn254_fr        | 36*u^4 + 36*u^3 + 18*u^2 + 6*u + 1 const u = 4965661367192848881
          bls12_381_fr    | z^4 - z^2 + 1 const z = -0xd201000000010000
          bandersnatch_fr | 13108968793781547619861935127046491459309155893440570251786403306729687672801
          ed25519_fr      | 2^252 + 27742317777372353535851937790883648493
          secp256k1_fr    | 2^256 - 432420386565659656852420866394968145599
          p256_fr         | 115792089210356248762697446949407573529996955224135760342422259061068512044369
          """)
  void aPredefinedPrimeIsThePublishedOne(String name, String definition) {
    assertThat(Outcome.of("assert " + name + " == " + definition).errors()).isEmpty();
    assertThat(PredefinedPrimes.named(name).orElseThrow().numerator().isProbablePrime(100))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3",
        "2^31-1",
        "2^32+15",
        "2^62+135",
        "2^63-25",
        "2^63+29",
        "2^64-59",
        "2^64+13",
        "2^521-1"
      })
  void aFractionOfAnySizeMapsToItsResidue(String prime) {
    Random random = new Random(prime.hashCode());
    for (int bits : new int[] {1, 31, 32, 61, 62, 63, 64, 65, 600}) {
      for (int sign : new int[] {1, -1}) {
        BigInteger top = new BigInteger(bits, random).setBit(bits - 1);
        Rational exact =
            Rational.of(top.multiply(BigInteger.valueOf(sign)), ONE.shiftLeft(bits % 2));
        BasisDeclaration<?> basis =
            Outcome.of("basis b mod " + prime + " on <" + exact + ">").basis();
        BigInteger p = basis.domain().size().orElseThrow();
        assertThat(nodes(basis))
            .containsExactly(exact.numerator().multiply(exact.denominator().modInverse(p)).mod(p));
      }
    }
  }

  /** The counts are Gauss's: 1/k times the sum of mu(d) 2^(k/d) over the divisors d of k. */
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1", "3, 2", "4, 3", "6, 9", "8, 30"})
  void acceptsExactlyTheIrreduciblePolynomials(int k, int count) {
    assertThat(IntStream.range(1 << k, 2 << k))
        .filteredOn(
            f -> Outcome.of("poly f over GF(2^" + k + ", " + f + ") = 1").errors().isEmpty())
        .hasSize(count);
  }

  /** In each, t^(k-1) times t is the polynomial without its leading term. */
  @ParameterizedTest
  @CsvSource({"17, 0x9", "62, 0x20000001", "63, 0x3", "64, 0x1B", "128, 0x87", "1024, 0x80043"})
  void aBinaryFieldOfAnySizeHoldsJustItsBitPatterns(int k, String rest) {
    String field = " over GF(2^" + k + ", 2^" + k + " + " + rest + ") ";
    Outcome.of("poly f(x)" + field + "= 2x assert f(2^" + (k - 1) + ") == " + rest).sound();
    assertThat(nodes(Outcome.of("basis b" + field + "on <2^" + k + " - 1>").basis()))
        .containsExactly(ONE.shiftLeft(k).subtract(ONE));
    assertThat(Outcome.refusal("basis b" + field + "on <§2^" + k + ">")).contains("NotInField");
    assertThat(Outcome.refusal("basis b" + field + "on §0.." + Limits.binaryNodes(k)))
        .contains("LimitExceeded");
    assertThat(Outcome.refusal("basis b over GF(2^" + k + ", §" + rest + ") on <1>"))
        .contains("with that bit it is");
    assertThat(Outcome.refusal("basis b over GF(2^" + k + ", §x^" + k + " + 1) on <1>"))
        .contains("ReduciblePolynomial");
  }

  @ParameterizedTest
  @CsvSource({
    "mod 2, 2",
    "mod 257, 257",
    "'over GF(2^8, 0x11D)', 256",
    "'over GF(2^16, 0x1100B)', 9"
  })
  void asManyNodesAsTheFieldHasAreLegal(String field, int count) {
    assertThat(Outcome.of("basis b " + field + " on 0.." + (count - 1)).basis().nodes())
        .hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1, 1, 3",
    "7, 2, 6, 3",
    "babybear, 31, 8, 31",
    "babybear, -1, 60, 31",
    "goldilocks, 7, 64, 7",
    "bls12_381_fr, 1, 128, 7"
  })
  void rootsArePowersOfOneElement(String prime, long shift, int n, long generator) {
    String text =
        "basis b mod " + prime + " on " + shift + " * roots(" + n + ", " + generator + ")";
    BasisDeclaration<?> basis = Outcome.of(text).basis();
    BigInteger p = basis.domain().size().orElseThrow();
    BigInteger w =
        BigInteger.valueOf(generator).modPow(p.subtract(ONE).divide(BigInteger.valueOf(n)), p);
    assertThat(nodes(basis))
        .isEqualTo(
            IntStream.range(0, n)
                .mapToObj(i -> w.pow(i).multiply(BigInteger.valueOf(shift)).mod(p))
                .toList());
  }

  @Test
  void aGeneratorIsAcceptedExactlyIfItsRootHasTheFullOrder() {
    BigInteger p = BigInteger.valueOf(37);
    for (int n : new int[] {1, 2, 4, 9, 12, 36}) {
      for (int g = 1; g < 37; g++) {
        BigInteger w = BigInteger.valueOf(g).pow(36 / n);
        long order = IntStream.range(0, n).mapToObj(i -> w.pow(i).mod(p)).distinct().count();
        assertThat(Outcome.of("basis b mod 37 on roots(" + n + ", " + g + ")").linesAndTags())
            .isEqualTo(order == n ? List.of() : List.of("1 BadRoots"));
      }
    }
  }

  @Test
  void rootsNeedNoFactorsOfTheGroupsOrder() {
    Random random = new Random(4);
    BigInteger hard =
        BigInteger.probablePrime(128, random).multiply(BigInteger.probablePrime(128, random));
    BigInteger step = hard.shiftLeft(3);
    BigInteger p = step.add(ONE);
    while (!p.isProbablePrime(20)) {
      p = p.add(step);
    }
    BigInteger g = BigInteger.TWO;
    while (g.modPow(p.shiftRight(1), p).equals(ONE)) {
      g = g.add(ONE);
    }
    List<BigInteger> roots =
        nodes(Outcome.of("basis b mod " + p + " on roots(8, " + g + ")").basis());
    assertThat(roots.get(4)).isEqualTo(p.subtract(ONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod 17 on roots(8, 3) bitreversed    | [1, 16, 13, 4, 9, 8, 15, 2]
          mod 17 on 2 * 3 * roots(2, 3)        | [6, 11]
          mod 17 on 0..7 bitreversed           | [0, 4, 2, 6, 1, 5, 3, 7]
          mod 17 on <5> bitreversed            | [5]
          over GF(2^4, 0x13) on roots(5, 2)    | [1, 8, 12, 10, 15]
          over GF(2^4, 0x13) on 2 * roots(3, 2)| [2, 12, 14]
          """)
  void nodesComeInTheDeclaredOrder(String rest, String nodes) {
    assertThat(Outcome.of("basis b " + rest).basis().nodes()).hasToString(nodes);
  }

  private static <E> List<BigInteger> nodes(BasisDeclaration<E> basis) {
    return basis.nodes().stream().map(basis.domain().field()::format).map(BigInteger::new).toList();
  }
}
