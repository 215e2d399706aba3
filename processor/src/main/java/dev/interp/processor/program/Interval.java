package dev.interp.processor.program;

import java.math.BigInteger;
import java.util.function.BinaryOperator;

/** The integers from {@code low} to {@code high}, both included. */
public record Interval(BigInteger low, BigInteger high) {
  /** What a signed long holds. */
  public static final Interval LONG =
      new Interval(BigInteger.valueOf(Long.MIN_VALUE), BigInteger.valueOf(Long.MAX_VALUE));

  /** Returns the interval of one number. */
  public static Interval of(BigInteger only) {
    return new Interval(only, only);
  }

  /** Returns the interval from {@code -size} to {@code size}. */
  public static Interval upTo(BigInteger size) {
    return new Interval(size.negate(), size);
  }

  /** Returns the interval from 0 to {@code end - 1}. */
  public static Interval below(BigInteger end) {
    return new Interval(BigInteger.ZERO, end.subtract(BigInteger.ONE));
  }

  public boolean contains(Interval other) {
    return low.compareTo(other.low) <= 0 && other.high.compareTo(high) <= 0;
  }

  /** Returns the smallest interval that contains both. */
  public Interval union(Interval other) {
    return new Interval(low.min(other.low), high.max(other.high));
  }

  /** Returns the largest absolute value. */
  public BigInteger size() {
    return low.abs().max(high.abs());
  }

  /** Returns the image under a function that is monotone in each argument while the other rests. */
  Interval map(BinaryOperator<BigInteger> function, Interval other) {
    return of(function.apply(low, other.low))
        .union(of(function.apply(low, other.high)))
        .union(of(function.apply(high, other.low)))
        .union(of(function.apply(high, other.high)));
  }
}
