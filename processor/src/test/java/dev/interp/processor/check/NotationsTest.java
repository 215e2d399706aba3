package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people paste from other systems, and from Interp's own output. */
class NotationsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "over Q through [(1, 4), (2, 9), (3, 16)]",
        "over Q through [[1,4],[2,9],[3,16],]",
        "over Q through {{1, 4}, {2, 9}, {3, 16}}",
        "over Q through ((1, 4), (2, 9), (3, 16))",
        "over Q through (1, 4)\n(2, 9) # two\n(3, 16) degree 2",
        "over Q through [-2 1; -1 0; 1 4]; assert f(9) == 100",
        "over Q through [[-1, 2, 3], [0, 9, 16]]",
        "over Q through [1, 2, 3], [4, 9, 16] // squares",
        "over Q through\n x = np.array([1., 2., 3.])\n y = np.array([4, 9, 16])\nconst a = 1",
        "over Q through [{\"y\": 4, \"x\": 1}, {\"y\": 9, \"x\": 2}, {\"y\": 16, \"x\": 3}]",
        "over Q through {'x': [1, 2, 3], 'y': [4, 9, 16]}",
        "mod 17 from 1 values (4, 9, 16, 25) degree 2",
        "over Q from 1 values np.array([4, 9, 16])",
        "over Q from 1. values [4., 0b1001, 1.6e1, 1.e2/4]",
        "over Q from 0B1 values {2**2, 3**2, 2**2**2}",
        "over Q from 1 values \"terms\"",
        "over GF(17) from 1 values \"terms\" degree 2",
        "over GF(2**127-1) = x**2 + 2x + 1",
        "over GF(2^8, x^8+x^4+x^3+x^2+1) = x^2 + 2x + 1",
        "mod 7through<(1,4),(2,9),(3,16)>degree 2"
      })
  void readsTheSamePolynomial(String rest) {
    Source source = Source.of("t.interp", "poly f(x) " + rest);
    assertThat(Outcome.of(source, name -> Source.of(name, "4\n9\n16\n25\n")).poly().polynomial())
        .hasToString("x^2 + 2x + 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(2)                              | modulo 2
          GF(goldilocks)                     | modulo 18446744069414584321
          GF(2, x + 1)                       | over GF(2^1, 0x3)
          GF(256, 1 + t + t**3 + t**4 + t**8)| over GF(2^8, 0x11B)
          GF(2^4, a^4 - a - 1)               | over GF(2^4, 0x13)
          GF(2^4, two^4 + two + 1)           | over GF(2^4, 0x13)
          GF(2^4, 0b1_0011)                  | over GF(2^4, 0x13)
          """)
  void readsAField(String clause, String field) {
    assertThat(
            Outcome.of("const two = 2 poly f over " + clause + " = 1").poly().domain().describe())
        .isEqualTo(field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poly f(n) over Q = n*(n+1)//2                 | poly f(n) over Q = n*(n+1)/2
          poly f(n) over Q = n // 2                     | poly f(n) over Q = n / 2
          basis b over Q on <3 -1 -4 1/2 5>             | basis b over Q on <3, -1, -4, 1/2, 5>
          basis b over Q on [1 2 -3]                    | basis b over Q on [1, 2, -3]
          basis b over Q on <1/2 -1/3>                  | basis b over Q on <1/2, -1/3>
          poly f over Q through <(1 4)>                 | poly f over Q through <(1, 4)>
          poly f over Q through <(1,4) (2,9)>           | poly f over Q through <(1,4), (2,9)>
          poly f(x) over Q = 1/2x                       | poly f(x) over Q = 1/2*x
          poly f(x) over Q = x/-2x^0                    | poly f(x) over Q = x/-2*x^0
          poly f(x) over Q = 2^3x                       | poly f(x) over Q = 2^3*x
          poly f(x) over Q = 5 x^3                      | poly f(x) over Q = 5*x^3
          poly f(x) over Q = (x+1)(x+2)                 | poly f(x) over Q = (x+1)*(x+2)
          poly f(x) over Q = 2x(x+1)                    | poly f(x) over Q = 2x*(x+1)
          poly f(x) over Q = x¹²                        | poly f(x) over Q = x^12
          poly f over Q = 2x + 1                        | poly f(x) over Q = 2x + 1
          poly f mod (1<<61)-1 = 1                      | poly f mod (2^61)-1 = 1
          const a = 1 << 8                              | const a = 2^8
          poly f mod 1000000007LL = 1                   | poly f mod 1000000007 = 1
          poly f mod Goldilocks = 1                     | poly f mod goldilocks = 1
          poly f over Q from 0 values <4CCB>            | poly f over Q from 0 values <0x4CCB>
          poly f over GF(2^8, 11D) = 1                  | poly f over GF(2^8, 0x11D) = 1
          poly f over GF(2^8, 0x1B) = 1                 | poly f over GF(2^8, 0x11B) = 1
          poly f over Q through [1 1; 2 2; 3 7; 4 4] degree 1 | poly f over Q through [1 1; 2 2; 3 3; 4 4] degree 1
          assert 1 = 1                                  | assert 1 == 1
          poly f(x) mod 7 = x^2 degree 2 - 1 # a        | poly f(x) mod 7 = x^2 degree 2 # a
          poly f(n) over Q = Sum(m**2, (m, 1, n)) + 1   | poly f(n) over Q = sum(m in 1..n, m**2) + 1
          poly f(n) over Q = summation(m, (m,0,(n+1)))  | poly f(n) over Q = sum(m in 0..(n+1), m)
          poly f(n) over Q = Sum[m^2, {m, 1, n}]        | poly f(n) over Q = sum(m in 1..n, m^2)
          poly f(n) over Q = sp.Sum(m, (m, 1, n))       | poly f(n) over Q = sum(m in 1..n, m)
          poly f(n) over Q = symsum(m^2, m, 1, n)       | poly f(n) over Q = sum(m in 1..n, m^2)
          poly f(n) over Q = sum(m=1,n,binomial(m,2))   | poly f(n) over Q = sum(m in 1..n, binomial(m,2))
          poly f(n) over Q = sum(m^2, m, 1, n)          | poly f(n) over Q = sum(m in 1..n, m^2)
          poly f(n) over Q = sum(m^2, m = 1 .. n)       | poly f(n) over Q = sum(m in 1..n, m^2)
          """)
  void aFixGivesOurSpelling(String text, String fixed) {
    assertThat(Outcome.of(text).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.fix().orElseThrow().applyTo(text)).isEqualTo(fixed));
    Outcome.of(fixed).sound();
  }

  @Test
  void aShiftBesideAnOperatorGetsNoFix() {
    for (String shift : List.of("1<<61-1", "2 + 1<<3")) {
      assertThat(Outcome.of("const a = " + shift).errors().get(0).fix()).isEmpty();
    }
  }

  @Property(tries = 60, seed = "17", shrinking = ShrinkingMode.OFF)
  void aPrintedPolynomialReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    for (String field :
        List.of(
            "over Q",
            "mod 13",
            "mod 2^64-59",
            "mod bn254_fr",
            "over GF(2^8, 0x11D)",
            "over GF(2^64, 2^64 + 0x1B)")) {
      assertReadsBack(
          field,
          Checker.domain(field, new Diagnostics()).orElseThrow(),
          random.nextInt(13),
          70,
          random);
    }
  }

  @Test
  void aLongPrintedPolynomialReadsBack() {
    Random random = new Random(1);
    assertReadsBack("over Q", new Domain.Rationals(), 600, 5000, random);
    assertReadsBack("mod 998244353", new Domain.WordPrime(Fp.of(998244353)), 30_000, 30, random);
  }

  @Test
  void aLongTableOverQKeepsThePointsThatDetermineIt() {
    String file =
        IntStream.rangeClosed(0, 20_000)
            .mapToObj(n -> n + " " + (long) n * n * n + "\n")
            .collect(joining());
    String list =
        IntStream.rangeClosed(0, 700).mapToObj(n -> n + "^3").collect(joining(", ", "<", ">"));
    for (String definition : List.of("through \"b.txt\"", "from 0 values " + list)) {
      Source source = Source.of("t.interp", "poly f over Q " + definition + " degree 3");
      PolyDeclaration<?> poly = Outcome.of(source, name -> Source.of(name, file)).poly();
      assertThat(poly.points().orElseThrow().xs()).hasToString("[0, 1, 2, 3]");
      assertThat(poly.polynomial()).hasToString("x^3");
    }
    assertThat(
            Checker.points(Source.of("b.txt", file), new Domain.Rationals(), new Diagnostics())
                .orElseThrow()
                .ys())
        .hasToString("[0, 1, 8, 27]");
    assertThat(Outcome.refusal("poly f over Q from 0 values " + list.replace(" 650^3", " §1")))
        .startsWith("[LimitExceeded]")
        .contains("which is 274625000 here");
  }

  private static <E> void assertReadsBack(
      String field, Domain<E> domain, int length, int bits, Random random) {
    List<E> coefficients = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      BigInteger numerator = new BigInteger(random.nextBoolean() ? 1 : bits, random);
      coefficients.add(
          domain.element(
              domain.isBinary()
                  ? Rational.of(numerator.mod(domain.size().orElseThrow()))
                  : Rational.of(
                      numerator,
                      BigInteger.valueOf(
                          (random.nextBoolean() ? 1 : -1) * (1L + random.nextInt(3))))));
    }
    Poly<E> printed = Poly.of(domain.field(), coefficients);
    assertThat(Outcome.of("poly f(x) " + field + " = " + printed).poly().polynomial())
        .isEqualTo(printed);
  }
}
