package dev.interp.internal.algorithm.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.nodes.GrowthTest.Shape;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.algorithm.poly.Decoder;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import dev.interp.support.Fields;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Names the strategy on each side of each threshold: at the very size where it is a constant, and a
 * factor of two or more away where it comes from measured costs.
 */
class StrategyTest {
  private static final Algebra<Long> WORDS = Algebras.of(CountingSpace.FIELD.boxed());

  private static Vector<Long> points(Shape shape, int n) {
    return WORDS.space().of(shape.nodes(n));
  }

  private static NodeSet<Long> nodes(Shape shape, int n) {
    return NodeSet.of(WORDS, points(shape, n));
  }

  private static String name(Object strategy) {
    return strategy.getClass().getSimpleName();
  }

  @ParameterizedTest
  @CsvSource({
    "EVEN, 3, NodeSet, NodeSet",
    "EVEN, 4, Progression, NodeSet",
    "EVEN, 24, Progression, NodeSet",
    "EVEN, 25, Progression, Progression",
    "GEOMETRIC, 32, Progression, Progression",
    "COSET, 4, Coset, NodeSet",
    "COSET, 32, Coset, Coset",
    "COSET, 28, Progression, Progression",
    "SCATTERED, 32, NodeSet, NodeSet"
  })
  void shapes(Shape shape, int n, String reused, String once) {
    assertThat(name(nodes(shape, n))).isEqualTo(reused);
    assertThat(name(NodeSet.once(WORDS, points(shape, n)))).isEqualTo(once);
  }

  /** The targets go on from the nodes, or for a coset fill the next larger one. */
  @ParameterizedTest
  @CsvSource({
    "SCATTERED, 8, 8, false, ByFormula",
    "SCATTERED, 8, 8, true, ByMatrix",
    "SCATTERED, 50, 50, false, ByFormula",
    "SCATTERED, 1024, 1024, true, ByMatrix",
    "SCATTERED, 1025, 1024, true, ByCoefficients",
    "SCATTERED, 4000, 4000, false, ByCoefficients",
    "SCATTERED, 4000, 2, false, ByFormula",
    "EVEN, 24, 24, false, ByFormula",
    "EVEN, 32, 32, true, ByMatrix",
    "EVEN, 200, 200, false, ByConvolution",
    "EVEN, 1000, 1000, true, ByConvolution",
    "GEOMETRIC, 1000, 1000, true, ByConvolution",
    "COSET, 4, 8, true, ByCosets",
    "COSET, 1024, 2048, false, ByCosets"
  })
  void extrapolation(Shape shape, int n, int count, boolean reused, String strategy) {
    Vector<Long> all = points(shape, shape == Shape.COSET ? count : n + count);
    NodeSet<Long> nodes =
        shape == Shape.COSET ? nodes(shape, n) : NodeSet.of(WORDS, all.copy(0, n));
    Vector<Long> targets = all.copy(all.size() - count, all.size());
    assertThat(name(Extrapolation.of(nodes, targets, reused))).isEqualTo(strategy);
  }

  @ParameterizedTest
  @CsvSource({
    "SCATTERED, 64, true",
    "SCATTERED, 1025, false",
    "COSET, 4, true",
    "COSET, 64, false"
  })
  void coefficientsByMatrix(Shape shape, int n, boolean matrix) {
    assertThat(Coefficients.prepared(nodes(shape, n)) instanceof DeferredMap).isEqualTo(matrix);
  }

  @ParameterizedTest
  @CsvSource({"SCATTERED, 400, true", "SCATTERED, 401, false", "EVEN, 4000, true"})
  void coefficientsOnceByWeights(Shape shape, int n, boolean weights) {
    assertThat(nodes(shape, n).hasCheapWeights()).isEqualTo(weights);
  }

  @ParameterizedTest
  @CsvSource({"GEOMETRIC, 8, false", "GEOMETRIC, 500, true", "EVEN, 500, false"})
  void coefficientsByChirp(Shape shape, int n, boolean chirp) {
    assertThat(((Progression<Long>) nodes(shape, n)).interpolatesByChirp()).isEqualTo(chirp);
  }

  @ParameterizedTest
  @CsvSource({"24, 4000, false", "4000, 24, false", "64, 64, false", "4000, 4000, true"})
  void evaluationByAKeptTree(int n, int length, boolean tree) {
    assertThat(nodes(Shape.SCATTERED, n).keepsTree(length)).isEqualTo(tree);
  }

  /** The base is the first half of the nodes, or else every third of them and a few more. */
  @ParameterizedTest
  @CsvSource({
    "EVEN, 48, true, ByFormula",
    "EVEN, 4096, true, ByConvolution",
    "EVEN, 4096, false, Completion",
    "COSET, 4096, false, Completion",
    "SCATTERED, 52, false, ByFormula",
    "SCATTERED, 8000, false, ByCoefficients"
  })
  void subsets(Shape shape, int n, boolean run, String strategy) {
    NodeSet<Long> nodes = nodes(shape, n);
    int[] base = IntStream.range(0, n).filter(i -> run ? i < n / 2 : i % 3 == 0 || i < 9).toArray();
    Vector<Long> others = nodes.points().gather(Indices.complement(base, n));
    assertThat(name(new SubsetRecovery<>(nodes, base.length).prediction(base, others, null, false)))
        .isEqualTo(strategy);
  }

  @Test
  void smallIntegersModuloAHugePrimeLeaveTheFormulaToo() {
    Field<BigInteger> field = Fields.prime(BigInteger.TWO.pow(4253).subtract(BigInteger.ONE));
    Algebra<BigInteger> algebra = Algebras.of(field);
    for (int n : new int[] {64, 2304}) {
      Vector<BigInteger> all =
          algebra
              .space()
              .of(
                  IntStream.range(0, 2 * n)
                      .mapToObj(i -> BigInteger.valueOf(3 * i + i % 3))
                      .toList());
      assertThat(
              name(
                  Extrapolation.of(NodeSet.of(algebra, all.copy(0, n)), all.copy(n, 2 * n), false)))
          .isEqualTo(n == 64 ? "ByFormula" : "ByCoefficients");
    }
  }

  @ParameterizedTest
  @CsvSource({"255, 32, true", "1048576, 4000, true", "100000, 50000, false", "2000, 1000, true"})
  void syndromesByWeights(int n, int surplus, boolean weights) {
    assertThat(Decoder.usesWeights(WORDS, n, n - surplus)).isEqualTo(weights);
    assertThat(Decoder.usesWeights(Algebras.of(Rational.FIELD), n, n - surplus)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "COSET, 4096, 24, false",
    "COSET, 4096, 2048, true",
    "EVEN, 4096, 2048, true",
    "SCATTERED, 4096, 2048, false",
    "SCATTERED, 4096, 4090, true"
  })
  void aCheckBeforeDecoding(Shape shape, int n, int surplus, boolean checks) {
    assertThat(new SubsetRecovery<>(nodes(shape, n), n - surplus).checksFirst(Indices.range(n)))
        .isEqualTo(checks);
  }
}
