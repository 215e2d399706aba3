package dev.interp.poly;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.PolyText;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over any {@link Field}. Immutable.
 *
 * <p>Costs count field operations. M(n), the cost of a product, is O(n log n) over the built-in
 * finite fields, with O(n log^2 n) sums in the large binary ones; O(n^2) over Q and O(n^1.59) over
 * a field of your own. Every element passed in is reduced first. An operation on polynomials over
 * two different fields throws {@link IllegalArgumentException}.
 *
 * @param <E> the type of the coefficients
 */
public final class Poly<E> {
  private final Field<E> field;
  private final Algebra<E> algebra;

  /** With no leading zero, and never written to. */
  private final Vector<E> coefficients;

  /** Threads that race compute equal lists. */
  private volatile @Nullable List<E> boxed;

  private Poly(Field<E> field, Algebra<E> algebra, Vector<E> owned) {
    this.field = field;
    this.algebra = algebra;
    int length = Algebra.degreeOf(owned) + 1;
    coefficients = length == owned.size() ? owned : owned.copy(0, length);
  }

  private Poly<E> with(Vector<E> owned) {
    return new Poly<>(field, algebra, owned);
  }

  /**
   * Makes a polynomial from its coefficients, in O(n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param coefficients the coefficients, lowest power first
   * @return the polynomial, without any leading zeros
   */
  public static <E> Poly<E> of(Field<E> field, List<E> coefficients) {
    Algebra<E> algebra = Algebras.of(field);
    return new Poly<>(field, algebra, algebra.space().of(coefficients));
  }

  /**
   * Interpolates, in O(M(n) log n); over Q in O(n^2).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    ArrayAdapter<E, List<E>> adapter = ArrayAdapter.lists(field);
    Vector<E> values = adapter.values(xs, ys);
    return new Poly<>(
        field, adapter.algebra(), adapter.algebra().interpolate(adapter.nodes(xs), values));
  }

  /**
   * Makes a monic polynomial from its n roots, in O(M(n) log n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param roots the roots, which may repeat
   * @return the product of x - root over the roots
   */
  public static <E> Poly<E> fromRoots(Field<E> field, List<E> roots) {
    Algebra<E> algebra = Algebras.of(field);
    return new Poly<>(field, algebra, algebra.fromRoots(algebra.space().of(roots)));
  }

  /**
   * Gives the field, in O(1).
   *
   * @return the field of the coefficients
   */
  public Field<E> field() {
    return field;
  }

  /**
   * Evaluates at one point, in O(n).
   *
   * @param x any point
   * @return the value at {@code x}
   */
  public E evaluate(E x) {
    return algebra.space().filled(1, field.reduce(x)).valuesOf(coefficients).get(0);
  }

  /**
   * Evaluates at n points, in O(M(n) log n); over Q in O(n^2).
   *
   * @param xs the points, which may repeat
   * @return an immutable list of the value at each point
   */
  public List<E> evaluateAll(List<E> xs) {
    return algebra.evaluateAll(coefficients, algebra.space().of(xs)).asList();
  }

  /**
   * Gives all coefficients, in O(n).
   *
   * @return an immutable list of the {@code degree() + 1} coefficients, lowest power first
   */
  public List<E> coefficients() {
    List<E> known = boxed;
    if (known == null) {
      known = coefficients.asList();
      boxed = known;
    }
    return known;
  }

  /**
   * Gives one coefficient, in O(1).
   *
   * @param power the exponent
   * @return the coefficient of x^power, which is zero above the degree
   * @throws IllegalArgumentException if {@code power} is negative
   */
  public E coefficient(int power) {
    Refusals.requireNonNegative("a power", power);
    return power < coefficients.size() ? coefficients.get(power) : field.zero();
  }

  /**
   * Gives the degree, in O(1).
   *
   * @return the degree, which is -1 for the zero polynomial
   */
  public int degree() {
    return coefficients.size() - 1;
  }

  /**
   * Gives the coefficient of the highest power, in O(1).
   *
   * @return that coefficient, or zero for the zero polynomial
   */
  public E leadingCoefficient() {
    return coefficient(Math.max(0, degree()));
  }

  /**
   * Adds, in O(n).
   *
   * @param other a polynomial over the same field
   * @return {@code this + other}
   * @throws IllegalArgumentException if the fields differ
   */
  public Poly<E> add(Poly<E> other) {
    int length = Math.max(coefficients.size(), operand(other).size());
    return with(coefficients.copy(0, length).add(other.coefficients.copy(0, length)));
  }

  /**
   * Subtracts, in O(n).
   *
   * @param other a polynomial over the same field
   * @return {@code this - other}
   * @throws IllegalArgumentException if the fields differ
   */
  public Poly<E> subtract(Poly<E> other) {
    int length = Math.max(coefficients.size(), operand(other).size());
    return with(coefficients.copy(0, length).subtract(other.coefficients.copy(0, length)));
  }

  /**
   * Negates, in O(n).
   *
   * @return {@code -this}
   */
  public Poly<E> negate() {
    return with(coefficients.copy().subtractFrom(field.zero()));
  }

  /**
   * Multiplies, in O(M(n)).
   *
   * @param other a polynomial over the same field
   * @return {@code this * other}
   * @throws IllegalArgumentException if the fields differ
   */
  public Poly<E> multiply(Poly<E> other) {
    return with(algebra.multiply(coefficients, operand(other)));
  }

  /**
   * Multiplies by a constant, in O(n).
   *
   * @param factor the constant
   * @return {@code factor * this}
   */
  public Poly<E> scale(E factor) {
    return with(coefficients.copy().scale(field.reduce(factor)));
  }

  /**
   * Divides with remainder, in O(M(n)).
   *
   * @param divisor a polynomial over the same field
   * @return the quotient
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the fields differ
   */
  public Poly<E> quotient(Poly<E> divisor) {
    if (operand(divisor).size() == 0) {
      throw new ArithmeticException(
          "cannot divide a polynomial of degree " + degree() + " by the zero polynomial");
    }
    return with(algebra.quotient(coefficients, divisor.coefficients));
  }

  /**
   * Divides with remainder, in O(M(n)).
   *
   * @param divisor a polynomial over the same field
   * @return the remainder, whose degree is below the divisor's
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the fields differ
   */
  public Poly<E> remainder(Poly<E> divisor) {
    return subtract(quotient(divisor).multiply(divisor));
  }

  /**
   * Differentiates, in O(n).
   *
   * @return the formal derivative
   */
  public Poly<E> derivative() {
    return with(algebra.derivative(coefficients));
  }

  /**
   * Shifts the variable, in O(M(n)); in O(M(n) log n) where the characteristic is below n.
   *
   * @param c the shift
   * @return f(x + c)
   */
  public Poly<E> taylorShift(E c) {
    return with(algebra.taylorShift(coefficients, field.reduce(c)));
  }

  private Vector<E> operand(Poly<E> other) {
    if (!field.equals(other.field)) {
      throw new IllegalArgumentException(
          "expected a polynomial over " + field + ", but got one over " + other.field);
    }
    return other.coefficients;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Poly<?> that && field.equals(that.field) && sameCoefficients(that);
  }

  @SuppressWarnings("unchecked") // The fields are equal.
  private boolean sameCoefficients(Poly<?> that) {
    return degree() == that.degree() && coefficients.matches((Vector<E>) that.coefficients);
  }

  @Override
  public int hashCode() {
    return coefficients().hashCode();
  }

  /** Returns text such as {@code x^3/3 + x^2/2 + x/6}, highest power first. */
  @Override
  public String toString() {
    List<String> printed = new ArrayList<>(coefficients.size());
    for (E c : coefficients()) {
      printed.add(field.isZero(c) ? "0" : field.format(c));
    }
    return PolyText.of(printed);
  }
}
