package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PreparedNodesTest {
  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void agreesWithTheOracleInEveryField(Subject<E> subject) {
    for (int n : new int[] {1, 2, 9, 34}) {
      agree(subject, subject.nodes(n, new Random(n)));
    }
  }

  static Stream<List<Long>> shapes() {
    Fp field = Fp.of(Primes.NTT);
    long root = field.power(3, (Primes.NTT - 1) / 256);
    return Stream.of(
        IntStream.range(0, 256)
            .mapToObj(i -> field.multiply(7, field.power(root, 5L * i)))
            .toList(),
        IntStream.range(0, 500).mapToObj(i -> field.power(3, i)).toList(),
        IntStream.range(0, 500).mapToObj(i -> 3L * i).toList(),
        Subject.word(Primes.NTT).nodes(700, new Random(1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void agreesWithTheOracleOnEveryShape(List<Long> xs) {
    agree(Subject.word(Primes.NTT), xs);
  }

  /** The threads share the nodes, and race to build their tables. */
  private static <E> void agree(Subject<E> subject, List<E> xs) {
    int n = xs.size();
    PreparedNodes<List<E>> nodes = PreparedNodes.of(subject.field(), xs);
    IntStream.of(0, 1, n / 2, n - 1, n, 2 * n + 1)
        .parallel()
        .forEach(
            length -> {
              List<E> f = subject.elements(length, new Random(length));
              List<E> values = subject.oracle().values(f, xs);
              assertThat(nodes.values(f)).isEqualTo(values);
              if (length <= n) {
                Stream<E> zeros = Stream.generate(subject.oracle()::zero).limit(n - length);
                assertThat(nodes.coefficients(values))
                    .isEqualTo(Stream.concat(f.stream(), zeros).toList());
              }
            });
    assertThat(nodes.weights()).isEqualTo(Weights.of(subject.field(), xs));
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    long[] xs = {1, 2, 3};
    PreparedNodes<long[]> nodes = PreparedNodes.of(Fp.of(101), xs);
    xs[0] = 77;
    nodes.weights()[0] = 77;
    long[] values = {4, 9, 16 - 101};
    assertThat(nodes.weights()).containsExactly(51, 100, 51);
    assertThat(nodes.coefficients(values)).containsExactly(1, 2, 1);
    assertThat(values).containsExactly(4, 9, -85);
  }

  @Test
  void refusesBadArguments() {
    Fp field = Fp.of(7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PreparedNodes.of(field, new long[] {1, 8}))
        .withMessage("repeated node: xs[0] = 1 and xs[1] = 8 are equal in GF(7)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PreparedNodes.of(field, new long[0]))
        .withMessage("expected at least one point, but got none");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PreparedNodes.of(field, new long[1]).coefficients(new long[2]))
        .withMessage("expected 1 elements in values, but got 2");
  }
}
