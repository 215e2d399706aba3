package dev.interp.poly;

import dev.interp.field.Field;
import dev.interp.internal.generic.Algorithms;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.internal.text.PolyText;
import java.util.List;

/**
 * A polynomial over any {@link Field}. Immutable.
 *
 * <p>Costs count field operations. M(n), the cost of a product, is O(n log n) over the built-in
 * finite fields, O(n^2) over Q and O(n^1.59) over a field of your own. Every element passed in is
 * reduced first. An operation on polynomials over two different fields throws {@link
 * IllegalArgumentException}.
 *
 * @param <E> the type of the coefficients
 */
public final class Poly<E> {
  private final Field<E> field;
  private final Algorithms<E> algorithms;
  private final List<E> coefficients;

  private Poly(Field<E> field, List<E> canonical) {
    this.field = field;
    algorithms = Specializations.of(field);
    coefficients = List.copyOf(canonical.subList(0, Dense.degree(field, canonical) + 1));
  }

  /** Returns the polynomial with these coefficients, lowest power first. */
  public static <E> Poly<E> of(Field<E> field, List<E> coefficients) {
    return new Poly<>(field, Arguments.elements(field, coefficients));
  }

  /**
   * Returns the polynomial of degree below n through the n points, in O(M(n) log n); over Q in
   * O(n^2).
   *
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.values(field, xs, ys);
    return new Poly<>(
        field, Specializations.of(field).interpolate(Arguments.nodes(field, xs), values));
  }

  /** Returns the product of {@code x - root} over the roots, which may repeat; O(M(n) log n). */
  public static <E> Poly<E> fromRoots(Field<E> field, List<E> roots) {
    return new Poly<>(field, Specializations.of(field).fromRoots(Arguments.elements(field, roots)));
  }

  /** Returns the field of the coefficients. */
  public Field<E> field() {
    return field;
  }

  /** Returns the value at {@code x}, in O(n). */
  public E evaluate(E x) {
    return evaluateAll(List.of(x)).get(0);
  }

  /** Returns the value at each of {@code xs}: n values in O(M(n) log n), over Q in O(n^2). */
  public List<E> evaluateAll(List<E> xs) {
    return List.copyOf(algorithms.evaluateAll(coefficients, Arguments.elements(field, xs)));
  }

  /** Returns the {@code degree() + 1} coefficients, lowest power first, as an immutable list. */
  public List<E> coefficients() {
    return coefficients;
  }

  /**
   * Returns the coefficient of x^power, which is zero above the degree.
   *
   * @throws IllegalArgumentException if {@code power} is negative
   */
  public E coefficient(int power) {
    Arguments.requireNonNegative("a power", power);
    return power < coefficients.size() ? coefficients.get(power) : field.zero();
  }

  /** Returns the degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** Returns the coefficient of the highest power, or zero for the zero polynomial. */
  public E leadingCoefficient() {
    return coefficient(Math.max(0, degree()));
  }

  /** Returns {@code this + other}, in O(n). */
  public Poly<E> add(Poly<E> other) {
    return new Poly<>(field, Dense.add(field, coefficients, operand(other)));
  }

  /** Returns {@code this - other}, in O(n). */
  public Poly<E> subtract(Poly<E> other) {
    return new Poly<>(field, Dense.subtract(field, coefficients, operand(other)));
  }

  /** Returns {@code -this}, in O(n). */
  public Poly<E> negate() {
    return new Poly<>(field, coefficients.stream().map(field::negate).toList());
  }

  /** Returns {@code this * other}, in M(n). */
  public Poly<E> multiply(Poly<E> other) {
    return new Poly<>(field, algorithms.multiplier().multiply(coefficients, operand(other)));
  }

  /** Returns {@code factor * this}, in O(n). */
  public Poly<E> scale(E factor) {
    return new Poly<>(field, Dense.scale(field, coefficients, field.reduce(factor)));
  }

  /**
   * Returns the quotient of the division by {@code divisor}, in O(M(n)).
   *
   * @throws ArithmeticException if the divisor is zero
   */
  public Poly<E> quotient(Poly<E> divisor) {
    if (operand(divisor).isEmpty()) {
      throw new ArithmeticException(
          "cannot divide a polynomial of degree " + degree() + " by the zero polynomial");
    }
    return new Poly<>(field, algorithms.multiplier().quotient(coefficients, divisor.coefficients));
  }

  /**
   * Returns the remainder of the division by {@code divisor}, in O(M(n)).
   *
   * @throws ArithmeticException if the divisor is zero
   */
  public Poly<E> remainder(Poly<E> divisor) {
    return subtract(quotient(divisor).multiply(divisor));
  }

  /** Returns the formal derivative, in O(n). */
  public Poly<E> derivative() {
    return new Poly<>(field, Dense.derivative(field, coefficients));
  }

  private List<E> operand(Poly<E> other) {
    if (!field.equals(other.field)) {
      throw new IllegalArgumentException(
          "expected a polynomial over " + field + ", but got one over " + other.field);
    }
    return other.coefficients;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Poly<?> that
        && field.equals(that.field)
        && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return coefficients.hashCode();
  }

  /** Returns text such as {@code x^3/3 + x^2/2 + x/6}, highest power first. */
  @Override
  public String toString() {
    return PolyText.of(
        coefficients.stream().map(c -> field.isZero(c) ? "0" : field.format(c)).toList());
  }
}
