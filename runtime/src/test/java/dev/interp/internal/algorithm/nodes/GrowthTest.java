package dev.interp.internal.algorithm.nodes;

import static dev.interp.internal.algorithm.nodes.CountingSpace.FIELD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.InconsistentValuesException;
import dev.interp.field.BigFp;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four times the nodes take 16 times the products where a quadratic way has been chosen. */
class GrowthTest {
  /** The costs at 521 bits, where transforms and trees take over at a few hundred nodes. */
  private static final Costs COSTS =
      Algebras.of(BigFp.of(BigInteger.TWO.pow(521).subtract(BigInteger.ONE))).space().costs();

  private static final int NODES = 2048;

  enum Shape {
    SCATTERED,
    EVEN,
    GEOMETRIC,
    COSET;

    List<Long> nodes(int n) {
      IntFunction<Long> node =
          this == EVEN
              ? i -> i + 1L
              : i -> FIELD.power(3, this == COSET ? (Primes.NTT - 1) / n * i : i);
      return this == SCATTERED
          ? Subject.word(Primes.NTT).nodes(n, new Random(n))
          : IntStream.range(0, n).mapToObj(node).toList();
    }
  }

  enum Work {
    WEIGHTS,
    COEFFICIENTS,
    EXTEND,
    RECOVER,
    RECOVER_SHUFFLED,
    CHECK,
    CORRECT
  }

  /** The bounds are for n, n log n and n log^2 n, with room for a change of strategy. */
  @ParameterizedTest
  @CsvSource({
    "WEIGHTS, SCATTERED, 7",
    "WEIGHTS, EVEN, 4.1",
    "WEIGHTS, GEOMETRIC, 4.1",
    "WEIGHTS, COSET, 4.1",
    "COEFFICIENTS, SCATTERED, 7",
    "COEFFICIENTS, GEOMETRIC, 5",
    "COEFFICIENTS, COSET, 5",
    "EXTEND, SCATTERED, 7",
    "EXTEND, EVEN, 5",
    "EXTEND, GEOMETRIC, 5",
    "RECOVER, SCATTERED, 7",
    "RECOVER, EVEN, 5",
    "RECOVER_SHUFFLED, EVEN, 7",
    "RECOVER_SHUFFLED, COSET, 7",
    "CHECK, EVEN, 5",
    "CHECK, COSET, 5",
    "CORRECT, SCATTERED, 7",
    "CORRECT, EVEN, 7"
  })
  void fourTimesTheNodes(Work work, Shape shape, double bound) {
    assertThat((double) products(work, shape, 4 * NODES) / products(work, shape, NODES))
        .isBetween(3.0, bound);
  }

  @ParameterizedTest
  @CsvSource({"SCATTERED", "EVEN", "COSET"})
  void oneErrorCostsLessThanTwoInterpolations(Shape shape) {
    assertThat(products(Work.CORRECT, shape, NODES))
        .isLessThan(2 * products(Work.COEFFICIENTS, Shape.SCATTERED, NODES));
  }

  @ParameterizedTest
  @CsvSource({"SCATTERED, 0", "EVEN, 0", "EVEN, 299"})
  void theShortCutsStillRefuseAWrongValue(Shape shape, int wrong) {
    Algebra<Long> algebra = Algebras.of(FIELD.boxed());
    Vector<Long> xs = algebra.space().of(shape.nodes(300));
    Vector<Long> values = xs.copy();
    values.set(wrong, 0L);
    assertThatThrownBy(() -> subsets(algebra, xs).recover(Indices.range(300), values, 0L))
        .isInstanceOf(InconsistentValuesException.class);
  }

  /** Does the work on the values of x + 5, and checks the result. */
  private static long products(Work work, Shape shape, int n) {
    CountingSpace space = new CountingSpace(COSTS);
    Algebra<Long> algebra = new Algebra<>(space);
    Vector<Long> xs = space.of(shape.nodes(n));
    Vector<Long> right = xs.copy().add(space.filled(n, 5L));
    int[] all = Indices.range(n);
    switch (work) {
      case WEIGHTS -> assertThat(NodeSet.of(algebra, xs).weights().dot(right)).isZero();
      case COEFFICIENTS ->
          assertThat(Algebra.degreeOf(NodeSet.of(algebra, xs).coefficientsOnce(right))).isOne();
      case EXTEND -> {
        NodeSet<Long> half = NodeSet.of(algebra, xs.copy(0, n / 2));
        Vector<Long> rest = Extrapolation.once(half, right.copy(0, n / 2), xs.copy(n / 2, n));
        assertThat(rest.matches(right.copy(n / 2, n))).isTrue();
      }
      case RECOVER, RECOVER_SHUFFLED -> {
        int[] present =
            work == Work.RECOVER ? all : new Random(1).ints(0, n).distinct().limit(n - 1).toArray();
        assertThat(subsets(algebra, xs).recover(present, right.gather(present), 0L)).isEqualTo(5);
      }
      case CHECK -> assertThat(subsets(algebra, xs).correct(all, right)).isEmpty();
      case CORRECT -> {
        Vector<Long> received = right.copy();
        received.set(7, 0L);
        assertThat(subsets(algebra, xs).correct(all, received)).containsExactly(7);
        assertThat(received.matches(right)).isTrue();
      }
    }
    return space.products();
  }

  private static SubsetRecovery<Long> subsets(Algebra<Long> algebra, Vector<Long> xs) {
    return new SubsetRecovery<>(NodeSet.of(algebra, xs), xs.size() / 2);
  }
}
