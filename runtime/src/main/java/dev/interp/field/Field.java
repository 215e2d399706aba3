package dev.interp.field;

import java.util.ArrayList;
import java.util.Collections;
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
  /**
   * Returns the additive identity.
   *
   * @return 0
   */
  E zero();

  /**
   * Returns the multiplicative identity.
   *
   * @return 1
   */
  E one();

  /**
   * Adds two elements.
   *
   * @param a a term
   * @param b the other term
   * @return {@code a + b}
   */
  E add(E a, E b);

  /**
   * Negates an element.
   *
   * @param a the element
   * @return {@code -a}
   */
  E negate(E a);

  /**
   * Multiplies two elements.
   *
   * @param a a factor
   * @param b the other factor
   * @return {@code a * b}
   */
  E multiply(E a, E b);

  /**
   * Inverts an element.
   *
   * @param a the element
   * @return {@code 1 / a}
   * @throws ArithmeticException if {@code a} is zero
   */
  E inverse(E a);

  /**
   * Brings an element into its canonical form. The algorithms pass every argument through this.
   *
   * @param a the element in any form that the field accepts
   * @return its canonical form; by default {@code a} itself
   * @throws IllegalArgumentException if {@code a} names no element
   */
  default E reduce(E a) {
    return a;
  }

  /**
   * Subtracts one element from another.
   *
   * @param a the minuend
   * @param b the subtrahend
   * @return {@code a - b}
   */
  default E subtract(E a, E b) {
    return add(a, negate(b));
  }

  /**
   * Divides one element by another, with one inversion.
   *
   * @param a the dividend
   * @param b the divisor
   * @return {@code a / b}
   * @throws ArithmeticException if {@code b} is zero
   */
  default E divide(E a, E b) {
    return multiply(a, inverse(b));
  }

  /**
   * Inverts n elements with one inversion and 3n multiplications.
   *
   * @param values the elements, which stay unchanged
   * @return an unmodifiable list of their inverses, in the same order
   * @throws ArithmeticException if a value is zero
   */
  default List<E> batchInverse(List<E> values) {
    List<E> factors = new ArrayList<>(values);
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
    return Collections.unmodifiableList(result);
  }

  /**
   * Tests an element for zero.
   *
   * @param a the element, canonical or not
   * @return whether it is zero
   */
  default boolean isZero(E a) {
    return reduce(a).equals(zero());
  }

  /**
   * Raises an element to a power, in O(log |exponent|) multiplications.
   *
   * @param a the base
   * @param exponent the exponent, which may be negative
   * @return {@code a} to that power; 0^0 is 1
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

  /**
   * Maps an integer into the field, in O(log |n|) additions at most.
   *
   * @param n the integer, which may be negative
   * @return the sum of {@code n} ones; in GF(2^k) that is 0 or 1, and not a bit pattern
   */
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

  /**
   * Writes an element as text, for messages and for printing polynomials.
   *
   * @param a the element
   * @return the text; by default that of {@code toString}
   */
  default String format(E a) {
    return String.valueOf(a);
  }
}
