package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The linear-time operations on lists of canonical coefficients, lowest power first. */
public final class Dense {
  private Dense() {}

  /** Returns {@code a + b}. */
  public static <E> List<E> add(Field<E> field, List<E> a, List<E> b) {
    List<E> sum = new ArrayList<>(a);
    addShifted(field, sum, b, 0);
    return sum;
  }

  /** Returns {@code a - b}. */
  public static <E> List<E> subtract(Field<E> field, List<E> a, List<E> b) {
    return add(field, a, b.stream().map(field::negate).toList());
  }

  /** Adds {@code x^shift * term} to {@code sum}, which grows as needed. */
  static <E> void addShifted(Field<E> field, List<E> sum, List<E> term, int shift) {
    while (sum.size() < shift + term.size()) {
      sum.add(field.zero());
    }
    for (int i = 0; i < term.size(); i++) {
      sum.set(shift + i, field.add(sum.get(shift + i), term.get(i)));
    }
  }

  /** Returns {@code factor * a}. */
  public static <E> List<E> scale(Field<E> field, List<E> a, E factor) {
    return a.stream().map(c -> field.multiply(c, factor)).toList();
  }

  /** Returns the products {@code a[i] * b[i]} of two lists of one length. */
  public static <E> List<E> pointwise(Field<E> field, List<E> a, List<E> b) {
    List<E> products = new ArrayList<>(a.size());
    for (int i = 0; i < a.size(); i++) {
      products.add(field.multiply(a.get(i), b.get(i)));
    }
    return products;
  }

  /** Returns the derivative. */
  public static <E> List<E> derivative(Field<E> field, List<E> a) {
    List<E> result = new ArrayList<>(a.size());
    E exponent = field.zero();
    for (int i = 1; i < a.size(); i++) {
      exponent = field.add(exponent, field.one());
      result.add(field.multiply(exponent, a.get(i)));
    }
    return result;
  }

  /** Returns {@code a(x)} by Horner's rule. */
  static <E> E evaluate(Field<E> field, List<E> a, E x) {
    E value = field.zero();
    for (int i = a.size() - 1; i >= 0; i--) {
      value = field.add(field.multiply(value, x), a.get(i));
    }
    return value;
  }

  /** Returns the quotient of a nonempty {@code a} by {@code x - root}, by synthetic division. */
  static <E> List<E> withoutRoot(Field<E> field, List<E> a, E root) {
    List<E> quotient = new ArrayList<>(a.subList(1, a.size()));
    for (int i = quotient.size() - 2; i >= 0; i--) {
      quotient.set(i, field.add(quotient.get(i), field.multiply(quotient.get(i + 1), root)));
    }
    return quotient;
  }

  /** Returns the highest power with a nonzero coefficient, or -1 if there is none. */
  public static <E> int degree(Field<E> field, List<E> a) {
    int degree = a.size() - 1;
    while (degree >= 0 && field.isZero(a.get(degree))) {
      degree--;
    }
    return degree;
  }

  /** Returns a view of the first {@code length} coefficients, or of all if there are fewer. */
  static <E> List<E> head(List<E> a, int length) {
    return a.subList(0, Math.min(length, a.size()));
  }

  /** Returns a view of the coefficients from {@code start} on, which may be none. */
  static <E> List<E> tail(List<E> a, int start) {
    return a.subList(Math.min(start, a.size()), a.size());
  }

  static <E> List<E> reversed(List<E> a) {
    List<E> copy = new ArrayList<>(a);
    Collections.reverse(copy);
    return copy;
  }
}
