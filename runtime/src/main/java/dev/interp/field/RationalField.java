package dev.interp.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The field behind {@link Rational#FIELD}. */
final class RationalField implements Field<Rational> {
  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational one() {
    return Rational.ONE;
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return a.add(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return a.multiply(b);
  }

  @Override
  public Rational divide(Rational a, Rational b) {
    return a.divide(b);
  }

  @Override
  public Rational inverse(Rational a) {
    return a.inverse();
  }

  /** Inverts one by one: that is free here, while a running product would grow long. */
  @Override
  public List<Rational> batchInverse(List<Rational> values) {
    int zero = values.indexOf(Rational.ZERO);
    if (zero >= 0) {
      throw new ArithmeticException("cannot invert values[" + zero + "], which is zero in Q");
    }
    List<Rational> inverses = new ArrayList<>(values.size());
    for (Rational value : values) {
      inverses.add(value.inverse());
    }
    return Collections.unmodifiableList(inverses);
  }

  @Override
  public Rational power(Rational a, long exponent) {
    return exponent == (int) exponent ? a.pow((int) exponent) : Field.super.power(a, exponent);
  }

  @Override
  public Rational fromInteger(long n) {
    return Rational.of(n);
  }

  @Override
  public String toString() {
    return "Q";
  }
}
