package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Identity;
import dev.interp.processor.model.PolyDeclaration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What sound statements mean. */
class LanguageTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12                               | 12
          -0010                            | -10
          123456789012345678901234567890   | 123456789012345678901234567890
          1_000 + 0xFF + 0X1e              | 1285
          1e9+7                            | 1000000007
          0.25 + .5 + 25E-2                | 1
          10 - 4 - 3                       | 3
          24 / 4 / 9 * 2                   | 4/3
          -2^2                             | -4
          2^3^2                            | 512
          (-2/3)^-3                        | -27/8
          0^0 + 0^5                        | 1
          (-1)^(10^30+1) + 2 * (-1)^10^30  | 1
          2^65536 / 2^65535                | 2
          (1/2)^-65536 / 4^32768           | 1
          binomial(10, 3)                  | 120
          binomial(10^20, 10^20 - 1)       | 100000000000000000000
          binomial(0, 0) + binomial(3, 4)  | 1
          binomial(3, -1)                  | 0
          binomial(-2, 3)                  | -4
          binomial(1/2, 2)                 | -1/8
          sum(i in 1..100, i^2)            | 338350
          sum(i in 1..3, sum(i in 1..i, i))| 10
          """)
  void numbersAreExact(String text, String value) {
    assertThat(Checker.number(text, diagnostics).orElseThrow()).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod 998244353 through <(1,1),(2,5),(3,14),(4,30),(5,55),(6,91)> | 3 | 100 | 338350
          mod 998244353 through <(1,4),(2,9),(3,16),>                     | 2 | 100 | 10201
          mod 10^9+7 from 1 values <1, 5, 14, 30, 55, 91,> degree 3;      | 3 | 100 | 338350
          over Q through <(1,3),(2,5),(4,8),(5,4)>                        | 3 | 3   | 15/2
          over Q through <(1,3),(2,5),(4,8),(5,4)>                        | 3 | 4   | 8
          over Q from -1/2 values <1, 2>                                  | 1 | 0   | 3/2
          over Q from 0 values <0, 0> degree -1                           | -1| 9   | 0
          mod 7 through <(0, 1/3)>                                        | 0 | 1   | 5
          mod 7 through <(0, 14/7)>                                       | 0 | 1   | 2
          mod 2 from 0 values <1, 0>                                      | 1 | 3   | 0
          mod 7 from 5 values <5, 6, 0, 1, 2, 3, 4>                       | 1 | 10  | 3
          mod 2^64-59 through <(0, -1), (-1, -2^63)>                      | 1 | -1  | 9223372036854775749
          mod 2^64+13 through <(0, -1/2)>                                 | 0 | 1   | 9223372036854775814
          mod 1009 from 0 values <1,200,399>                              | 1 | 3   | 598
          mod 1009 from 0 values <1,200, 399,5>                           | 3 | 3   | 5
          mod 1009 from 0 values <1000,200, 1,1000>                       | 3 | 1   | 200
          mod 1009 from 0 values <1000,200, 1>                            | 2 | 1   | 200
          over GF(2^8, 0x11B) through <(0, 0), (1, 0x57)>                 | 1 | 0x83| 193
          """)
  void aPolyGoesThroughItsPoints(String definition, int degree, String x, String y) {
    PolyDeclaration<?> poly = Outcome.of("poly f " + definition).poly();
    assertThat(poly.degree()).isEqualTo(degree);
    assertThat(valueAt(poly, x)).isEqualTo(y);
    assertThat(Outcome.of("poly f " + definition + " assert f(" + x + ") == " + y).names())
        .containsExactly("f");
  }

  @Test
  void aBasisHasNodesTargetsAndADegree() {
    BasisDeclaration<?> basis = Outcome.of("basis b mod 7 on -2..1 at <5, 9>").basis();
    assertThat(basis.nodes()).hasToString("[5, 6, 0, 1]");
    assertThat(basis.targets()).hasToString("[5, 2]");
    assertThat(basis.degree()).isEqualTo(3);
    assertThat(Outcome.of("basis b mod 7 on 1..5 degree 0 at 6..6").basis().degree()).isZero();
    assertThat(Outcome.of("basis b mod 7 on 1..5 at 6..6 degree 4").basis().degree()).isEqualTo(4);
  }

  @Test
  void aConstantIsVisibleEverywhereAndMayShadowAPredefinedOne() {
    String text =
        """
        poly f(x) mod goldilocks = x + a
        const a = sum(a in b..c, -d * a) + binomial(e, 1)^g
        const b = 1 const c = 2 const d = -1 const e = 2 const g = 3 const x = 100
        const goldilocks = 101
        """;
    PolyDeclaration<?> poly = Outcome.of(text).poly();
    assertThat(poly.domain().describe()).isEqualTo("modulo 101");
    assertThat(poly.polynomial()).hasToString("x + 11");
  }

  @Test
  void anAssertionIsWorkedOutInTheFieldOfItsPolys() {
    String text =
        """
        poly f(x) mod 7 = x + 1
        poly g mod 7 through <(0, 3)>
        assert f(f(1)) == 10
        assert f(1) + g(0) == 5 assert f(1) - g(0) == -1 assert -f(1) == 5
        assert f(1) * g(0) == 6 assert f(1) / g(0) == 3
        assert g(0)^(6 * 10^30 + 2) == 2 assert g(0)^-1 == 5 assert g(0)^0 == 1
        assert binomial(f(4), 2) == 10
        assert sum(i in 1..f(2), i) == 6
        """;
    assertThat(Outcome.of(text).sound().names()).containsExactly("f", "g");
  }

  @Test
  void theClassIsNamedInUpperCamelCaseAndTheSourcesPackageWins() {
    Source source = Source.of("a/b.interp", "package javax.y\npoly _sum_of__sQuares2 mod 7 = 1");
    Identity identity =
        Checker.source(source, "z", name -> source, diagnostics).declarations().get(0).identity();
    assertThat(identity.qualifiedName()).isEqualTo("javax.y.SumOfSQuares2");
    assertThat(identity.sourceName()).isEqualTo("b.interp");
    assertThat(ClassNames.isClassName("record")).isFalse();
    assertThat(ClassNames.isClassName("int")).isFalse();
  }

  @Test
  void aLongChainOfConstantsOrOperatorsNeedsNoStack() {
    StringBuilder text = new StringBuilder("assert c0 == 0" + " + 1".repeat(5000));
    IntStream.range(0, 5000).forEach(i -> text.append(" const c" + i + " = 1 + c" + (i + 1)));
    assertThat(Outcome.of(text + " const c5000 = 0").errors()).isEmpty();
  }

  @Test
  void argumentsOfTheCommandAreCheckedLikeSources() {
    assertThat(Checker.domain("over GF(2^8, 0x11d)", diagnostics).map(Domain::describe))
        .contains("over GF(2^8, 0x11D)");
    assertThat(Checker.domain("mod 9", diagnostics)).isEmpty();
    assertThat(Checker.number("1/0", diagnostics)).isEmpty();
    assertThat(Checker.number("-", diagnostics)).isEmpty();
    assertThat(Checker.number("9".repeat(30_000), diagnostics)).isEmpty();
    assertThat(diagnostics.list())
        .extracting(error -> error.tag().toString())
        .containsExactlyInAnyOrder("CompositeModulus", "DivisionByZero", "Syntax", "LimitExceeded");
  }

  private <E> String valueAt(PolyDeclaration<E> poly, String x) {
    E argument = poly.domain().element(Checker.number(x, diagnostics).orElseThrow());
    return poly.domain().field().format(poly.evaluate(argument));
  }
}
