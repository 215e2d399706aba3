package dev.interp.internal;

import static dev.interp.testing.Words.boxed;
import static dev.interp.testing.Words.unboxed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.method.Consecutive;
import dev.interp.method.Lagrange;
import dev.interp.method.Newton;
import dev.interp.method.PreparedNodes;
import dev.interp.method.Recovery;
import dev.interp.method.Weights;
import dev.interp.poly.FpPoly;
import dev.interp.support.Basis;
import dev.interp.support.Tables;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
        long[] weights = Weights.of(field, unboxed(xs));
        assertThat(Lagrange.evaluate(field, unboxed(xs), weights, ys, x)).isEqualTo(right[0]);
        assertThat(Lagrange.basisAt(field, unboxed(xs), weights, x))
            .isEqualTo(unboxed(Lagrange.basisAt(field.boxed(), xs, boxed(weights), x)));
        assertThat(Weights.ofProgression(field.boxed(), 1L, xs.size() - 1))
            .isEqualTo(Weights.of(field.boxed(), run(oracle, 0, xs.size()).subList(1, xs.size())));
        long[] c = Newton.coefficients(FpPoly.of(field, unboxed(f)), unboxed(xs));
        assertThat(Newton.evaluate(field, unboxed(xs), c, x)).isEqualTo(right[0]);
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

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void shortCallsGiveWhatTheTunedPathGives(Subject<E> subject) {
    Field<E> field = subject.field();
    List<E> all = subject.nodes(7, new Random(1));
    int n = (all.size() + 1) / 2;
    E[] xs = array(all.subList(0, n));
    E[] targets = array(all.subList(n, all.size()));
    E[] every = array(all);
    E[] right = array(subject.oracle().values(subject.elements(n, new Random(2)), all));
    E[] wrong = right.clone();
    wrong[0] = field.add(wrong[0], field.one());
    E[] ys = Arrays.copyOf(right, n);
    E[] twice = every.clone();
    twice[1] = twice[0];
    E[] strange = array(subject.elements(n, new Random(3)));
    List<E> weights = Weights.of(field, List.of(xs));
    Basis<E, E[]> basis = Basis.of(field, xs).at(targets);
    List<Supplier<Object>> calls = new ArrayList<>();
    calls.add(basis::weights);
    calls.add(() -> basis.correct(every, wrong, wrong.clone()));
    calls.add(() -> Lagrange.degree(field, all, List.of(right)));
    for (int count : new int[] {0, 1, 2, 3, 6}) {
      calls.add(() -> Weights.ofProgression(field, every[1], count));
    }
    for (E[] values : List.of(ys, right, wrong)) {
      calls.add(() -> written(targets.clone(), out -> basis.extend(values, out)));
      for (E[] present : List.of(xs, every, twice, strange, Arrays.copyOf(xs, n - 1))) {
        calls.add(() -> Weights.of(field, List.of(present)));
        calls.add(
            () -> written(every.clone(), out -> basis.recoverAll(present, values, every, out)));
        calls.add(() -> written(xs.clone(), out -> basis.recoverAll(present, values, every, out)));
        for (E x : List.of(every[1], subject.element(new Random(4)))) {
          calls.add(() -> basis.interpolate(values, x));
          calls.add(() -> basis.weights(array(weights)).lagrange(x));
          calls.add(() -> basis.lagrange(present, x));
          calls.add(() -> basis.recover(present, values, x));
          calls.add(() -> Lagrange.evaluate(field, List.of(present), List.of(values), x));
          calls.add(() -> Lagrange.evaluate(field, List.of(present), weights, List.of(values), x));
          calls.add(() -> Lagrange.basisAt(field, List.of(present), weights, x));
        }
      }
    }
    calls.forEach(WarmUpTest::assertBothPathsAgree);
  }

  @Test
  void theQuadraticLoopsThatStandInForTreesAgreeWithTheOracle() {
    Subject<Long> subject = Subject.word(Primes.NTT);
    Field<Long> field = subject.field();
    List<Long> all = LongStream.range(0, 900).boxed().toList();
    List<Long> f = subject.elements(400, new Random(1));
    long[] right = unboxed(subject.oracle().values(f, all));
    long[] present = new Random(2).longs(0, 900).distinct().limit(450).toArray();
    long[] values = LongStream.of(present).map(x -> right[(int) x]).toArray();
    for (WarmUp.Path path : WarmUp.Path.values()) {
      WarmUp.force(path);
      Recovery<long[]> recovery = Recovery.of(Fp.of(Primes.NTT), present, unboxed(all));
      for (int call = 0; call < 3; call++) {
        assertThat(written(new long[900], out -> recovery.apply(values, out))).isEqualTo(right);
      }
      Basis<Long, long[]> basis = Basis.of(field, unboxed(all)).degree(399);
      assertThat(
              written(
                  new long[900], out -> basis.recovery(present, unboxed(all)).apply(values, out)))
          .isEqualTo(right);
      long[] received = values.clone();
      received[449]++;
      assertThat(basis.correct(present, received, received)).containsExactly(449);
      assertThat(received).isEqualTo(values);
      assertThat(Newton.interpolate(field, boxed(present), boxed(values)).coefficients())
          .isEqualTo(f);
    }
  }

  @Test
  void aCosetsProductsStartOnButterfliesAndCarryOnInSimdLoops() {
    BigFp field = BigFp.of(BigInteger.valueOf(3).shiftLeft(189).add(BigInteger.ONE));
    Oracle<BigInteger> oracle = Oracle.modulo(field.modulus());
    BigInteger root =
        BigInteger.valueOf(5).modPow(BigInteger.valueOf(3).shiftLeft(178), field.modulus());
    BigInteger[] all =
        Tables.recurrence(field, new BigInteger[2048], BigInteger.ONE, root, BigInteger.ZERO);
    BigInteger[] xs = IntStream.range(0, 1024).mapToObj(i -> all[2 * i]).toArray(BigInteger[]::new);
    List<BigInteger> f = LongStream.of(7, 1, 4).mapToObj(BigInteger::valueOf).toList();
    BigInteger[] ys = oracle.values(f, List.of(xs)).toArray(BigInteger[]::new);
    assertThat(all[1025]).isEqualTo(oracle.power(root, 1025));
    WarmUp.force(WarmUp.Path.TUNED);
    Basis<BigInteger, BigInteger[]> basis = Basis.of(field, xs).at(all);
    List<BigInteger> right = oracle.values(f, List.of(all));
    Recovery<BigInteger[]> prepared = basis.recovery(xs, all);
    for (WarmUp.Path path : List.of(WarmUp.Path.PLAIN, WarmUp.Path.TUNED, WarmUp.Path.PLAIN)) {
      WarmUp.force(path);
      assertThat(written(all.clone(), out -> prepared.apply(ys, out)))
          .containsExactlyElementsOf(right);
    }
  }

  @Test
  void parallelRangesStayOnTheCallerAtFirstAndForkWhatIsLeft() {
    WarmUp.force(WarmUp.Path.PLAIN);
    Thread caller = Thread.currentThread();
    AtomicIntegerArray visits = new AtomicIntegerArray(1000);
    Execution.PARALLEL.forRanges(
        visits.length(),
        7,
        (from, to) -> {
          assertThat(from % 7).isZero();
          IntStream.range(from, to).forEach(visits::incrementAndGet);
          if (from <= 70) {
            assertThat(Thread.currentThread()).isSameAs(caller);
            WarmUp.force(from < 70 ? WarmUp.Path.PLAIN : WarmUp.Path.TUNED);
          }
        });
    assertThat(IntStream.range(0, visits.length()).map(visits::get)).containsOnly(1);
  }

  @Test
  void andSoOnLongs() {
    for (Field<Long> field : List.of(Fp.of(101).boxed(), BinaryField.of(8, 0x11D))) {
      Basis<Long, long[]> basis = Basis.of(field, new long[] {1, 2, 3}).degree(1);
      for (long[] present : new long[][] {{3, 1}, {3, 102}, {3, 1, 2}, {3, -1}, {1, 102}}) {
        long[] values = LongStream.of(present).map(x -> 7 * x).toArray();
        assertBothPathsAgree(() -> basis.recover(present, values, 0L));
        assertBothPathsAgree(() -> basis.lagrange(present, 300L));
        assertBothPathsAgree(
            () -> written(values.clone(), out -> basis.recoverAll(present, out, values, out)));
      }
    }
  }

  private static void assertBothPathsAgree(Supplier<Object> call) {
    assertThat(outcome(WarmUp.Path.PLAIN, call)).isEqualTo(outcome(WarmUp.Path.TUNED, call));
  }

  private static String outcome(WarmUp.Path path, Supplier<Object> call) {
    WarmUp.force(path);
    try {
      Object result = call.get();
      return result.getClass().getComponentType() + Arrays.deepToString(new Object[] {result});
    } catch (IllegalArgumentException refusal) {
      return refusal.toString();
    }
  }

  private static <A> A written(A out, Consumer<A> writer) {
    writer.accept(out);
    return out;
  }

  @SuppressWarnings("unchecked") // The array never leaves generic code.
  private static <E> E[] array(List<E> elements) {
    return (E[]) elements.toArray();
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
