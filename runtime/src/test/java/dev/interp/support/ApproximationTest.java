package dev.interp.support;

import static dev.interp.field.Rational.FIELD;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Rational;
import dev.interp.method.Weights;
import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproximationTest {
  private static final Oracle<Rational> EXACT = Oracle.rationals();
  private final Random random = new Random(20);

  @Test
  void roundsCorrectlyAtNextToBetweenAndBeyondTheNodes() {
    Subject<Rational> q = Subject.rationals();
    for (int n = 1; n <= 12; n++) {
      List<Rational> xs = q.nodes(n, random);
      check(
          q.elements(n, random),
          xs,
          DoubleStream.concat(
              around(xs),
              DoubleStream.concat(
                  random.doubles(20, -200, 200), DoubleStream.of(0, Double.MIN_VALUE, -1e300))));
    }
  }

  @Test
  void survivesCancellationNearARootOfHighOrder() {
    for (Rational root : q("1", "1/3")) {
      List<Rational> f = q("1");
      for (int i = 0; i < 12; i++) {
        f = EXACT.convolve(f, List.of(root.negate(), Rational.ONE));
      }
      DoubleStream closer =
          IntStream.range(1, 53).mapToDouble(i -> root.doubleValue() + Math.scalb(1.0, -i));
      check(f, integers(13), DoubleStream.concat(closer, around(List.of(root))));
    }
  }

  @Test
  void copesWithALineOnManyEvenlySpacedNodes() {
    check(q("1/7", "3"), integers(300), DoubleStream.of(0.5, 150.25, 298.5, 299, 1e6));
  }

  @Test
  void copesWithNodesAndValuesBeyondTheRangeOfDoubles() {
    Rational huge = Rational.of(10).pow(400);
    List<Rational> xs = List.of(huge.inverse(), Rational.ZERO, huge);
    check(List.of(Rational.ONE, huge.inverse(), Rational.of(3)), xs, DoubleStream.of(0, 2, 1e200));
    check(List.of(Rational.ZERO, huge), xs, DoubleStream.of(0, Double.MIN_VALUE, -1));
    check(q("0", "1/3"), xs, DoubleStream.of(-Double.MIN_VALUE, 1e-310, 3 * Double.MIN_NORMAL));
  }

  @Test
  void breaksAnExactTieToEven() {
    Rational half = Rational.of(2).pow(-53);
    check(List.of(half, Rational.of(1, 3)), q("1/7", "5"), DoubleStream.of(3, 3 + 0x3p-50));
    check(
        List.of(half.multiply(Rational.of(3)), Rational.of(1, 3)),
        q("1/7", "5"),
        DoubleStream.of(3));
  }

  @Test
  void isAccurateOn200ChebyshevNodes() {
    List<Rational> xs =
        IntStream.range(0, 200)
            .mapToObj(i -> Rational.ofDouble(StrictMath.cos(Math.PI * i / 199)))
            .toList();
    List<Rational> ys = xs.stream().map(ApproximationTest::runge).toList();
    Approximation f = through(xs, ys);
    for (int i = 0; i < xs.size(); i++) {
      assertEquals(ys.get(i).doubleValue(), f.at(xs.get(i).doubleValue()));
    }
    MathContext digits = new MathContext(80);
    List<BigDecimal> nodes = xs.stream().map(x -> decimal(x, digits)).toList();
    for (double x :
        new double[] {Math.nextDown(1.0), Math.nextUp(xs.get(77).doubleValue()), 0.3, 1.01}) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int i = 0; i < nodes.size(); i++) {
        BigDecimal above = decimal(ys.get(i), digits);
        BigDecimal below = BigDecimal.ONE;
        for (int j = 0; j < nodes.size(); j++) {
          if (j != i) {
            above = above.multiply(new BigDecimal(x).subtract(nodes.get(j)), digits);
            below = below.multiply(nodes.get(i).subtract(nodes.get(j)), digits);
          }
        }
        sum = sum.add(above.divide(below, digits));
      }
      assertEquals(Double.parseDouble(sum.toString()), f.at(x));
    }
  }

  @Test
  void givesTheLimitAtInfinity() {
    checkLimits(q(), 0, 0);
    checkLimits(q("-1/2"), -0.5, -0.5);
    checkLimits(q("5", "-1/2"), POSITIVE_INFINITY, NEGATIVE_INFINITY);
    checkLimits(q("5", "-9", "1/3"), POSITIVE_INFINITY, POSITIVE_INFINITY);
  }

  @Test
  void refusesBadPoints() {
    Rational[] one = {Rational.ONE};
    Rational[] twice = {Rational.ONE, Rational.ONE};
    assertThatIllegalArgumentException().isThrownBy(() -> Approximation.of(twice, twice, twice));
    assertThatIllegalArgumentException().isThrownBy(() -> Approximation.of(one, twice, one));
    assertThatIllegalArgumentException().isThrownBy(() -> Approximation.of(one, one, twice));
  }

  private static void checkLimits(List<Rational> coefficients, double left, double right) {
    for (Approximation f : bothForms(coefficients, integers(4))) {
      assertEquals(left, f.at(NEGATIVE_INFINITY));
      assertEquals(right, f.at(POSITIVE_INFINITY));
      assertEquals(Double.NaN, f.at(Double.NaN));
    }
  }

  private static void check(List<Rational> coefficients, List<Rational> xs, DoubleStream points) {
    List<Approximation> forms = bothForms(coefficients, xs);
    for (double x : points.toArray()) {
      double expected = EXACT.horner(coefficients, Rational.ofDouble(x)).doubleValue() + 0.0;
      forms.forEach(f -> assertEquals(expected, f.at(x), () -> "at " + x));
    }
  }

  private static List<Approximation> bothForms(List<Rational> coefficients, List<Rational> xs) {
    return List.of(
        Approximation.of(array(coefficients)), through(xs, EXACT.values(coefficients, xs)));
  }

  private static Approximation through(List<Rational> xs, List<Rational> ys) {
    return Approximation.of(array(xs), array(Weights.of(FIELD, xs)), array(ys));
  }

  private static DoubleStream around(List<Rational> xs) {
    return xs.stream()
        .mapToDouble(Rational::doubleValue)
        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
  }

  private static Rational runge(Rational x) {
    return x.pow(2).multiply(Rational.of(25)).add(Rational.ONE).inverse();
  }

  private static BigDecimal decimal(Rational x, MathContext digits) {
    return new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), digits);
  }

  private static List<Rational> integers(int count) {
    return EXACT.progression(Rational.ZERO, Rational.ONE, count);
  }

  private static List<Rational> q(String... numbers) {
    return Arrays.stream(numbers).map(Rational::parse).toList();
  }

  private static Rational[] array(List<Rational> numbers) {
    return numbers.toArray(Rational[]::new);
  }
}
