package dev.interp.field;

import java.util.ArrayList;
import java.util.List;

/**
 * A field whose elements are immutable objects. Implement it to run the generic algorithms over a
 * field of your own.
 *
 * <p>Every operation returns a canonical element, and two canonical elements are the same element
 * exactly when they are {@link Object#equals equal}, and then they have the same hash code.
 * Implementations are safe to share between threads.
 *
 * @param <E> the type of the elements
 */
public interface Field<E> {
  /** Returns the additive identity. */
  E zero();

  /** Returns the multiplicative identity. */
  E one();

  /** Returns {@code a + b}. */
  E add(E a, E b);

  /** Returns {@code -a}. */
  E negate(E a);

  /** Returns {@code a * b}. */
  E multiply(E a, E b);

  /**
   * Returns {@code 1 / a}.
   *
   * @throws ArithmeticException if {@code a} is zero
   */
  E inverse(E a);

  /**
   * Returns the canonical form of {@code a}. The algorithms pass every argument through it.
   *
   * @throws IllegalArgumentException if {@code a} names no element
   */
  default E reduce(E a) {
    return a;
  }

  /** Returns {@code a - b}. */
  default E subtract(E a, E b) {
    return add(a, negate(b));
  }

  /**
   * Returns {@code a / b}.
   *
   * @throws ArithmeticException if {@code b} is zero
   */
  default E divide(E a, E b) {
    return multiply(a, inverse(b));
  }

  /**
   * Returns the inverse of each value, with one inversion and 3n multiplications.
   *
   * @throws ArithmeticException if a value is zero
   */
  default List<E> batchInverse(List<E> values) {
    List<E> factors = List.copyOf(values);
    List<E> result = new ArrayList<>(factors.size());
    E product = one();
    for (E factor : factors) {
      if (isZero(factor)) {
        throw new ArithmeticException(
            "cannot invert values[" + result.size() + "], which is zero in " + this);
      }
      result.add(product);
      product = multiply(product, reduce(factor));
    }
    E inverse = inverse(product);
    for (int i = factors.size() - 1; i >= 0; i--) {
      result.set(i, multiply(result.get(i), inverse));
      inverse = multiply(inverse, reduce(factors.get(i)));
    }
    return List.copyOf(result);
  }

  /** Returns whether {@code a} is zero. */
  default boolean isZero(E a) {
    return reduce(a).equals(zero());
  }

  /**
   * Returns {@code a} to the power {@code exponent}, which may be negative; 0^0 is 1.
   *
   * @throws ArithmeticException if {@code a} is zero and the exponent negative
   */
  default E power(E a, long exponent) {
    E square = exponent < 0 ? inverse(a) : reduce(a);
    E result = one();
    // The magnitude is read as unsigned, which is right for Long.MIN_VALUE too.
    for (long rest = exponent < 0 ? -exponent : exponent; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      if (rest != 1) {
        square = multiply(square, square);
      }
    }
    return result;
  }

  /** Returns the sum of {@code n} ones. In GF(2^k) that is 0 or 1, and not a bit pattern. */
  default E fromInteger(long n) {
    E doubled = n < 0 ? negate(one()) : one();
    E result = zero();
    for (long rest = n < 0 ? -n : n; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = add(result, doubled);
      }
      doubled = add(doubled, doubled);
    }
    return result;
  }

  /** Returns {@code a} as text, for messages and for printing polynomials. */
  default String format(E a) {
    return String.valueOf(a);
  }
}
