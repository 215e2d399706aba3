package dev.interp.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.interp.field.Rational;
import dev.interp.processor.model.Points;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundedCurveTest {
  private static final Rational FAR = Rational.of(10).pow(400);

  @Test
  void followsACurveBeyondTheRangeOfDoubles() {
    UnaryOperator<Rational> f = x -> x.subtract(FAR).pow(3).multiply(FAR).negate();
    List<Rational> xs = IntStream.range(0, 60).mapToObj(i -> FAR.add(Rational.of(i))).toList();
    RoundedCurve curve = new RoundedCurve(new Points<>(xs, xs.stream().map(f).toList()));
    Rational between = FAR.add(Rational.of(1, 3));

    assertThat(curve.at(xs.get(7))).isEqualTo(f.apply(xs.get(7)));
    assertThat(curve.at(between).divide(f.apply(between)).doubleValue())
        .isCloseTo(1, within(1e-10));
  }

  @Test
  void isRightWhereTheCurveDwarfsItsPoints() {
    List<Rational> xs = List.of(Rational.ZERO, FAR.inverse(), Rational.ONE);
    List<Rational> ys = List.of(Rational.ZERO, Rational.ONE, Rational.ZERO);
    Rational half = Rational.of(1, 2);
    Rational exact =
        half.multiply(half).divide(xs.get(1).multiply(Rational.ONE.subtract(xs.get(1))));

    assertThat(new RoundedCurve(new Points<>(xs, ys)).at(half).subtract(exact).doubleValue())
        .isCloseTo(0, within(1e-18));
  }
}
