package dev.interp.internal.algorithm.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A bound that is too tight would show in a result only rarely, so the balls are opened here. */
class BallTest {
  private final Random random = new Random(21);

  private record Interval(Rational center, Rational radius, int exponent) {
    boolean holds(Rational x) {
      Rational error = x.multiply(Rational.of(2).pow(-exponent)).subtract(center);
      return error.compareTo(radius) <= 0 && error.negate().compareTo(radius) <= 0;
    }
  }

  @Test
  void doubleBallsHoldTheExactValue() {
    check(
        DoubleBall::of,
        ball ->
            new Interval(
                Rational.ofDouble(ball.high()).add(Rational.ofDouble(ball.low())),
                Rational.ofDouble(ball.radius()),
                ball.exponent()));
  }

  @Test
  void bigBallsHoldTheExactValue() {
    check(
        x -> BigBall.of(x, 80),
        ball ->
            new Interval(Rational.of(ball.center()), Rational.of(ball.radius()), ball.exponent()));
  }

  private <T extends Ball<T>> void check(
      Function<Rational, T> enclose, Function<T, Interval> open) {
    for (int round = 0; round < 500; round++) {
      Rational a = number();
      Rational b = number();
      // The sum cancels all of a * b but a part that may lie far below the precision.
      Rational c = a.multiply(b).negate().add(number().multiply(a).multiply(b));
      T product = enclose.apply(a).multiply(enclose.apply(b));
      T sum = product.add(enclose.apply(c));
      Rational exact = a.multiply(b).add(c);
      assertTrue(open.apply(product).holds(a.multiply(b)));
      assertTrue(open.apply(sum).holds(exact));
      assertTrue(open.apply(sum.multiply(sum)).holds(exact.pow(2)));
      assertEquals(a.multiply(b).doubleValue(), product.rounded());
      assertTrue(Double.isNaN(sum.rounded()) || sum.rounded() == exact.doubleValue());
    }
  }

  private Rational number() {
    Rational x =
        Rational.of(
            new BigInteger(random.nextInt(400), random).setBit(0),
            new BigInteger(random.nextInt(400), random).shiftLeft(2).add(BigInteger.valueOf(3)));
    return random.nextBoolean() ? x : x.negate();
  }
}
