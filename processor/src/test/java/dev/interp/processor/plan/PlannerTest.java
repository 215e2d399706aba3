package dev.interp.processor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.check.Checker;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
  private static Plan<?> plan(String text) {
    Source source = Source.of("plan.interp", text);
    return Planner.plan(
        Checker.source(source, "", DataFiles.beside(Path.of("x")), new Diagnostics())
            .declarations()
            .get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod 2               | carry-less products
          mod 2^31 - 1        | in one word, since the modulus is below 2^31
          mod 2^31 + 11       | in two words
          mod 2^61 - 1        | in two words, since the modulus is below 2^62; up to 6 products
          mod 2^62 - 57       | in two words, since the modulus is below 2^62; up to 2 products
          mod 2^62 + 135      | fills the word
          mod 2^64 + 13       | 2 limbs of 37 bits, unrolled
          mod bls12_381_fr    | 5 limbs of 53 bits, unrolled
          mod 2^521 - 1       | 10 limbs of 53 bits, unrolled
          mod 2^2203 - 1      | 41 limbs of 54 bits, in loops
          over GF(2^8, 0x11D) | no table indexed by the data
          over Q              | exact fractions
          """)
  void theFieldDecidesTheArithmetic(String field, String reason) {
    assertThat(plan("basis b " + field + " on 0..1").reasons().get(0)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod 998244353 on <2, 3, 5, 7>                      | SCATTERED          | STRAIGHT_LINE
          mod 998244353 on <1, 2, 3, 4, 5, 6, 7, 8, 10>      | SCATTERED          | TRIPLES
          mod 11 on <9, 1, 4, 7, 10, 2, 5, 8, 0>             | PROGRESSION        | TRIPLES
          mod 998244353 on 0..4096                           | PROGRESSION        | MIRROR
          mod 17 on <3, 12, 14, 5>                           | COSET              | STRAIGHT_LINE
          mod 17 on <1, 2, 4, 8, 16>                         | GEOMETRIC          | STRAIGHT_LINE
          mod babybear on roots(15, 31)                      | COSET              | TRIPLES
          mod goldilocks on 7 * roots(30, 7)                 | COSET              | MIRROR
          mod goldilocks on roots(16, 7) bitreversed         | BIT_REVERSED_COSET | MIRROR
          mod bls12_381_fr on roots(16, 7) bitreversed       | BIT_REVERSED_COSET | FOLDING
          mod bls12_381_fr on roots(12, 7)                   | COSET              | FRACTIONS
          over GF(2^8, 0x11D) on 0..9                        | COUNTING           | FRACTIONS
          over Q on <1/2, 1, 3/2>                            | PROGRESSION        | RUNTIME
          """)
  void structureIsRecognizedFromTheValues(String text, Spacing spacing, NodePlan.Scheme scheme) {
    NodePlan<?> nodes = plan("basis b " + text).nodes().orElseThrow();
    assertThat(nodes.spacing()).isEqualTo(spacing);
    assertThat(nodes.scheme()).isEqualTo(scheme);
  }

  @ParameterizedTest
  @CsvSource({
    "998244353, 62, 7, false",
    "998244353, 63, 5, true",
    "998244353, 4000, 9, true",
    "2^31 - 1, 4000, 4, true",
    "goldilocks, 4000, 9, false",
    "2^62 - 57, 4000, 2, false"
  })
  void longPolynomialsTakeTheirBlocksInPairsIfTheSumHasRoom(
      String prime, int degree, int block, boolean paired) {
    Evaluation<?> evaluation =
        plan("poly f(x) mod " + prime + " = x^" + degree).evaluation().orElseThrow();
    assertThat(evaluation.block()).isEqualTo(block);
    assertThat(evaluation.paired()).isEqualTo(paired);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod babybear on 0..7 at 8..15                          | STRAIGHT_LINE | STRAIGHT_LINE | true
          mod babybear on 0..8 at 9..17                          | MATRIX        | MATRIX        | true
          mod babybear on roots(32, 31) at 31 * roots(256, 31)   | HALVES        | RUNTIME       | true
          mod babybear on roots(64, 31) at 31 * roots(256, 31)   | RUNTIME       | RUNTIME       | false
          mod babybear on 0..31 at 32..2079                      | MATRIX        | RUNTIME       | true
          mod babybear on 0..31 at 32..2080                      | RUNTIME       | RUNTIME       | true
          mod bls12_381_fr on 0..3 at 4..5                       | RUNTIME       | RUNTIME       | false
          """)
  void theSizesDecideWhatABasisComputesItself(
      String text, BasisPlan.Scheme extend, BasisPlan.Scheme coefficients, boolean ownSubsets) {
    BasisPlan<?> basis = plan("basis b " + text).basis().orElseThrow();
    assertThat(basis.extend()).isEqualTo(extend);
    assertThat(basis.coefficients()).isEqualTo(coefficients);
    assertThat(basis.subsets().isPresent()).isEqualTo(ownSubsets);
  }

  @Test
  void geometricNodesAreNamedInTheReasons() {
    assertThat(plan("basis b over Q on <3, 6, 12, 24>").reasons())
        .anyMatch(reason -> reason.contains("the nodes are geometric"));
  }
}
