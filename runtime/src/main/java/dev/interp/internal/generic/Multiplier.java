package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Multiplies and divides lists of canonical coefficients. This class serves any field, by
 * Karatsuba's method; a subclass supplies a faster product for one kind of field.
 */
public class Multiplier<E> {
  final Field<E> field;
  private final int schoolbookLimit;

  /** Factors of up to {@code schoolbookLimit} coefficients are multiplied term by term. */
  Multiplier(Field<E> field, int schoolbookLimit) {
    this.field = field;
    this.schoolbookLimit = schoolbookLimit;
  }

  /** Returns {@code a * b}. */
  public final List<E> multiply(List<E> a, List<E> b) {
    return a.isEmpty() || b.isEmpty() ? List.of() : slice(a, b, 0, a.size() + b.size() - 1);
  }

  /** Returns the coefficients of {@code a * b} from {@code from} to before {@code to}. */
  public final List<E> slice(List<E> a, List<E> b, int from, int to) {
    List<E> left = Dense.head(a, to);
    List<E> right = Dense.head(b, to);
    int end = left.isEmpty() || right.isEmpty() ? 0 : Math.min(to, left.size() + right.size() - 1);
    List<E> result = new ArrayList<>(to - from);
    if (Math.min(end - from, Math.min(left.size(), right.size())) > schoolbookLimit) {
      result.addAll(longProduct(left, right, from, end));
    }
    for (int k = from + result.size(); k < to; k++) {
      result.add(coefficient(left, right, k));
    }
    return result;
  }

  /** Returns the quotient of {@code a} by {@code b}, whose last coefficient is not zero. */
  public final List<E> quotient(List<E> a, List<E> b) {
    int length = a.size() - b.size() + 1;
    if (length <= 0) {
      return List.of();
    }
    E unit = field.inverse(b.get(b.size() - 1));
    List<E> monic = Dense.scale(field, Dense.reversed(b), unit);
    return Dense.scale(field, Dense.reversed(series(Dense.reversed(a), monic, length)), unit);
  }

  /** Returns {@code length} terms of the power series {@code a / b}, where b(0) = 1. */
  final List<E> series(List<E> a, List<E> b, int length) {
    if (Math.min(length, b.size()) > Math.max(1, schoolbookLimit)) {
      // Newton's step: the first half of 1/b yields the quotient's halves one after the other.
      int half = (length + 1) / 2;
      List<E> inverse = series(List.of(field.one()), b, half);
      List<E> result = new ArrayList<>(slice(a, inverse, 0, half));
      List<E> rest = Dense.subtract(field, Dense.tail(a, half), slice(b, result, half, length));
      result.addAll(slice(rest, inverse, 0, length - half));
      return result;
    }
    List<E> result = new ArrayList<>(length);
    for (int k = 0; k < length; k++) {
      result.add(field.subtract(k < a.size() ? a.get(k) : field.zero(), coefficient(result, b, k)));
    }
    return result;
  }

  /** Returns the coefficient of x^k in {@code a * b}. */
  E coefficient(List<E> a, List<E> b, int k) {
    E sum = field.zero();
    for (int i = Math.max(0, k - b.size() + 1); i <= k && i < a.size(); i++) {
      sum = field.add(sum, field.multiply(a.get(i), b.get(k - i)));
    }
    return sum;
  }

  /** As {@link #slice}, for long factors and a range that lies within their product. */
  List<E> longProduct(List<E> a, List<E> b, int from, int to) {
    int half = (Math.max(a.size(), b.size()) + 1) / 2;
    List<E> a0 = new ArrayList<>(Dense.head(a, half));
    List<E> a1 = new ArrayList<>(Dense.tail(a, half));
    List<E> b0 = new ArrayList<>(Dense.head(b, half));
    List<E> b1 = new ArrayList<>(Dense.tail(b, half));
    List<E> product = new ArrayList<>(multiply(a0, b0));
    if (a1.isEmpty() || b1.isEmpty()) {
      Dense.addShifted(field, product, a1.isEmpty() ? multiply(a0, b1) : multiply(a1, b0), half);
    } else {
      List<E> high = multiply(a1, b1);
      List<E> all = multiply(Dense.add(field, a0, a1), Dense.add(field, b0, b1));
      List<E> middle = Dense.subtract(field, all, Dense.add(field, product, high));
      Dense.addShifted(field, product, middle, half);
      Dense.addShifted(field, product, high, 2 * half);
    }
    return product.subList(from, to);
  }
}
