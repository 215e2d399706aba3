package dev.interp.internal;

import static dev.interp.testing.Words.unboxed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import dev.interp.method.Consecutive;
import dev.interp.method.Lagrange;
import dev.interp.method.PreparedNodes;
import dev.interp.method.Recovery;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Isolated
class WarmUpTest {
  /** Loading the test fields forces a path, which must not happen in the middle of a test. */
  @BeforeAll
  static void loadTheFields() {
    assertThat(Primes.boundary()).isNotEmpty();
  }

  @AfterEach
  void restore() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  @Test
  void plainLoopsServeUntilTheyHaveCostTheStart() {
    WarmUp.force(WarmUp.Path.CHEAPER);
    WarmUp warmUp = new WarmUp(10);
    assertThat(warmUp.staysPlain(4e6)).isTrue();
    assertThat(warmUp.staysPlain(4e6)).isTrue();
    assertThat(warmUp.staysPlain(4e6)).isFalse();
    assertThat(warmUp.staysPlain(1)).isFalse();
    assertThat(new WarmUp(10).staysPlain(11e6)).isFalse();
  }

  @Test
  void evenTheShortestCallsEndIt() {
    WarmUp.force(WarmUp.Path.CHEAPER);
    WarmUp warmUp = new WarmUp(200);
    assertThat(LongStream.range(0, 300_000).filter(i -> warmUp.staysPlain(0)).count())
        .isBetween(190_000L, 210_000L);
  }

  @ParameterizedTest
  @MethodSource("dev.interp.testing.Primes#boundary")
  void theWordMethodsAgreeWithTheOracleOnEveryPath(long p) {
    Subject<Long> subject = Subject.word(p);
    Oracle<Long> oracle = subject.oracle();
    Fp field = Fp.of(p);
    List<Long> xs = subject.nodes(27, new Random(p));
    List<Long> f = subject.elements(xs.size(), new Random(p));
    long[] ys = unboxed(oracle.values(f, xs));
    long[] counted = unboxed(oracle.values(f, run(oracle, 0, xs.size())));
    for (long x : Primes.extremes(p)) {
      List<Long> targets = run(oracle, oracle.add(x, 0L), 30);
      long[] right = unboxed(oracle.values(f, targets));
      for (WarmUp.Path path : WarmUp.Path.values()) {
        WarmUp.force(path);
        assertThat(Lagrange.evaluate(field, unboxed(xs), ys, x)).isEqualTo(right[0]);
        assertThat(Consecutive.shift(field, counted, x, right.length)).isEqualTo(right);
        assertThat(Consecutive.shift(field, counted, x, 0)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void aMapGivesTheSameBeforeAndAfterItsMatrixIsFilled(Subject<E> subject) {
    WarmUp.force(WarmUp.Path.CHEAPER);
    List<E> xs = subject.nodes(12, new Random(1));
    List<E> points = subject.probes(5, new Random(2));
    Recovery<List<E>> recovery = Recovery.of(subject.field(), xs, points);
    PreparedNodes<List<E>> nodes = PreparedNodes.of(subject.field(), xs);
    for (int call = 0; call < 3; call++) {
      List<E> f = subject.elements(xs.size(), new Random(call));
      List<E> values = subject.oracle().values(f, xs);
      List<E> out = new ArrayList<>(points);
      recovery.apply(values, out);
      assertThat(out).isEqualTo(subject.oracle().values(f, points));
      assertThat(nodes.coefficients(values)).isEqualTo(f);
    }
  }

  @Test
  void thePlainPathRefusesInTheSameWords() {
    WarmUp.force(WarmUp.Path.PLAIN);
    Fp field = Fp.of(7);
    long[] clash = {8, 2, -6};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lagrange.evaluate(field, clash, clash, 0))
        .withMessage("repeated node: xs[0] = 8 and xs[2] = -6 are equal in GF(7)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lagrange.evaluate(field, clash, new long[1], 0))
        .withMessage("expected as many y values as x values, but got 3 x and 1 y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Consecutive.shift(field, new long[8], 0, 1))
        .withMessage("8 nodes with step 1 are not distinct in GF(7): they repeat after 7");
  }

  private static List<Long> run(Oracle<Long> oracle, long first, int count) {
    return LongStream.iterate(first, x -> oracle.add(x, 1L)).limit(count).boxed().toList();
  }
}
