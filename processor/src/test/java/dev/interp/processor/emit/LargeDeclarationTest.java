package dev.interp.processor.emit;

import static dev.interp.processor.emit.DifferentialTest.BLS;
import static dev.interp.processor.emit.DifferentialTest.GOLDILOCKS;
import static dev.interp.processor.emit.DifferentialTest.NTT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.Evaluation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemes and the table forms that only large declarations reach. */
class LargeDeclarationTest {
  private final Random random = new Random(2);

  static Stream<Arguments> polys() {
    return Stream.of(
        Arguments.of(NTT, 2000),
        Arguments.of(NTT, 32),
        Arguments.of(NTT, 33),
        Arguments.of(Textbook.below(31), 300),
        Arguments.of(Textbook.below(61), 300),
        Arguments.of(GOLDILOCKS, 300),
        Arguments.of(BLS, 150));
  }

  @ParameterizedTest
  @MethodSource("polys")
  void arbitraryPointsAgreeWithTheOracle(Textbook field, int size) {
    List<Rational> f = Sample.polynomial(field, size - 1, random);
    Sample.verifyAll(List.of(new Sample.Points(field, field.distinct(size, random), f)), random);
  }

  static Stream<Arguments> nodesTooManyToTabulate() {
    Textbook.Prime tight = Textbook.below(31);
    return Stream.of(
        Arguments.of(NTT, Sample.list(NTT.distinct(4097, new Random(7)))),
        Arguments.of(NTT, "-5..4092"),
        Arguments.of(tight, "10^9..10^9 + 4098"),
        Arguments.of(tight, "roots(6138, 7)"),
        Arguments.of(DifferentialTest.BABY_BEAR, "31 * roots(8192, 31) bitreversed"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void nodesTooManyToTabulate(Textbook field, String declared) {
    Generated basis = Generated.one("basis b " + field.clause() + " on " + declared);
    List<Rational> nodes = basis.values("nodes");
    int last = nodes.size() - 1;
    List<Rational> low = field.elements(3, random);
    List<Rational> values = nodes.stream().map(x -> sparse(field, low, last, x)).toList();
    for (Rational x : List.of(field.argument(random), nodes.get(last), nodes.get(last / 2))) {
      assertThat(basis.value("interpolate", values, x)).isEqualTo(sparse(field, low, last, x));
    }
  }

  @Test
  void tablesPastEveryClassFileLimitCompile() {
    Generated f = Generated.one("poly f(n) mod goldilocks = (n + 1)^40000");
    List<Rational> xs = GOLDILOCKS.arguments(5000, random);
    BigInteger exponent = BigInteger.valueOf(40000);
    List<Rational> expected =
        xs.stream()
            .map(x -> x.numerator().add(BigInteger.ONE).modPow(exponent, GOLDILOCKS.p()))
            .map(Rational::of)
            .toList();
    assertThat(f.value("evaluate", xs.get(0))).isEqualTo(expected.get(0));
    assertThat(f.written("evaluateAll", xs, xs.size())).isEqualTo(expected);
    assertThat(f.written("evaluateAllParallel", xs, xs.size())).isEqualTo(expected);
  }

  static Stream<Textbook> fieldsWithGenericTrees() {
    return Stream.of(new Textbook.Binary(16, 0x1100B), Textbook.above(64));
  }

  @ParameterizedTest
  @MethodSource("fieldsWithGenericTrees")
  void longBatchesOfAHighDegreeGoThroughTrees(Textbook field) {
    Generated f = Generated.one("poly f(x) " + field.clause() + " = x^8192 + x");
    List<Rational> low = List.of(Rational.ZERO, Rational.ONE);
    List<Rational> xs = field.arguments(8193, random);
    List<Rational> expected = xs.stream().map(x -> sparse(field, low, 8192, x)).toList();
    assertThat(f.written("evaluateAll", xs, xs.size())).isEqualTo(expected);
    Object both = f.raw(xs);
    f.call("evaluateAllParallel", both, both);
    assertThat(Generated.list(both)).isEqualTo(expected);
  }

  @Test
  void oneEntryMayBeLongerThanAStringConstant() {
    Generated basis = Generated.one("basis q over Q on <0, 1, 2, 3, 4, 5, 6, -(2^65000)>");
    assertThat(basis.values("weights"))
        .isEqualTo(new Textbook.Fractions().weights(basis.values("nodes")));
    assertThat(basis.values("nodes")).endsWith(Rational.of(2).pow(65000).negate());
  }

  static Stream<Arguments> extensions() {
    Textbook binary = new Textbook.Binary(16, 0x1100B);
    return Stream.of(
        Arguments.of(NTT, "0..999 at 990..2000", BasisPlan.Scheme.RUNTIME),
        Arguments.of(NTT, "5..1004 at -500..499", BasisPlan.Scheme.RUNTIME),
        Arguments.of(GOLDILOCKS, "0..399 at 400..799", BasisPlan.Scheme.RUNTIME),
        Arguments.of(BLS, "0..999 at 1000..1999", BasisPlan.Scheme.RUNTIME),
        Arguments.of(NTT, "0..19999 at <-1, 7, 10^8, 3/2>", BasisPlan.Scheme.RUNTIME),
        Arguments.of(BLS, "0..199 at 7 * roots(96, 7)", BasisPlan.Scheme.RUNTIME),
        Arguments.of(binary, "0..299 at 300..599", BasisPlan.Scheme.RUNTIME),
        Arguments.of(binary, "0..2999 at 3000..5999", BasisPlan.Scheme.RUNTIME),
        Arguments.of(NTT, "roots(1024, 3) at 1..2000", BasisPlan.Scheme.RUNTIME),
        Arguments.of(NTT, "roots(512, 3) at 3 * roots(2048, 3)", BasisPlan.Scheme.RUNTIME),
        Arguments.of(BLS, "roots(256, 7) at 7 * roots(64, 7)", BasisPlan.Scheme.RUNTIME),
        Arguments.of(BLS, "0..99 at 100..104", BasisPlan.Scheme.RUNTIME),
        Arguments.of(Textbook.below(31), "0..199 at 200..299", BasisPlan.Scheme.MATRIX));
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void everyWayToExtendAgreesWithTheOracle(Textbook field, String nodes, BasisPlan.Scheme scheme) {
    String text = "basis b " + field.clause() + " on " + nodes;
    BasisPlan<?> plan = Planner.plan(Generated.check("b", text).get(0)).basis().orElseThrow();
    assertThat(plan.extend()).isEqualTo(scheme);
    Generated basis = Generated.one(text);
    List<Rational> targets = basis.values("targets");
    List<Rational> xs = basis.values("nodes");
    // A few terms keep the oracle quick, and the top one makes the degree full.
    List<Rational> low = field.elements(3, random);
    List<Rational> values = xs.stream().map(x -> sparse(field, low, xs.size() - 1, x)).toList();
    assertThat(basis.written("extend", values, targets.size()))
        .isEqualTo(targets.stream().map(x -> sparse(field, low, xs.size() - 1, x)).toList());
  }

  private static Rational sparse(Textbook field, List<Rational> low, int degree, Rational x) {
    Rational power = Rational.ONE;
    for (int bit = Integer.highestOneBit(degree); bit > 0; bit /= 2) {
      power = field.multiply(power, power);
      power = (degree & bit) == 0 ? power : field.multiply(power, x);
    }
    return field.add(power, field.horner(low, x));
  }

  @Test
  void rationalPointsWithHugeCoefficientsKeepTheBarycentricForm() {
    int n = 200;
    List<Rational> xs =
        IntStream.range(0, n)
            .mapToObj(i -> Math.round(1e9 * Math.cos(Math.PI * (i + 0.5) / n)))
            .map(x -> Rational.of(x, 1_000_000_000))
            .toList();
    List<String> points = xs.stream().map(x -> "(" + x + ", 1/(1 + 25*(" + x + ")^2))").toList();
    String text = "poly runge over Q through " + Sample.list(points);
    assertThat(Planner.plan(Generated.check("r", text).get(0)).evaluation().orElseThrow().scheme())
        .isEqualTo(Evaluation.Scheme.BARYCENTRIC);
    Generated runge = Generated.one(text);
    Rational node = xs.get(7);
    assertThat(runge.value("evaluate", node))
        .isEqualTo(Rational.ONE.add(Rational.of(25).multiply(node).multiply(node)).inverse());
    for (double x : new double[] {0, 0.3, -0.999, Math.nextUp(node.doubleValue())}) {
      assertThat((double) runge.call("approximate", x) * (1 + 25 * x * x))
          .isBetween(1 - 1e-14, 1 + 1e-14);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nodesWithAClosedFormAreNotStored(boolean standalone) {
    List<GeneratedClass> written =
        Generated.write(
            "basis b mod goldilocks on roots(2^19, 7) at 7 * roots(2^20, 7)", standalone, 8);
    assertThat(written.get(0).source().length()).isLessThan(40_000);
    Generated basis = Generated.load(written, standalone).get(0);
    long[] nodes = (long[]) basis.call("nodes");
    long[] targets = (long[]) basis.call("targets");
    assertThat(targets).hasSize(1 << 20).startsWith(7);
    // The polynomial x has the nodes for its values.
    assertThat(basis.call("interpolate", nodes, targets[12345])).isEqualTo(targets[12345]);
    if (!standalone) {
      long[] out = new long[targets.length];
      basis.call("extend", nodes, out);
      assertThat(Arrays.equals(out, targets)).isTrue();
    }
  }

  @Test
  void aStandaloneClassHoldsTablesPastEveryLimitAndExtendsWithoutAMatrix() {
    List<Generated> classes =
        Generated.all(
            "poly f(n) mod goldilocks = (n + 1)^40000 basis b mod 998244353 on 0..299 at 300..599",
            true);
    assertThat(classes.get(0).value("evaluate", 2L))
        .isEqualTo(
            Rational.of(BigInteger.valueOf(3).modPow(BigInteger.valueOf(40000), GOLDILOCKS.p())));
    Generated basis = classes.get(1);
    List<Rational> f = Sample.polynomial(NTT, 299, random);
    Object both = basis.raw(NTT.at(f, basis.values("nodes")));
    basis.call("extend", both, both);
    assertThat(Generated.list(both)).isEqualTo(NTT.at(f, basis.values("targets")));
  }
}
