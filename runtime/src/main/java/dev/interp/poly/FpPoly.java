package dev.interp.poly;

import dev.interp.field.Fp;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.ntt.FpAlgorithms;
import dev.interp.internal.kernel.ntt.Products;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import dev.interp.internal.text.PolyText;
import dev.interp.internal.text.Refusals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An immutable polynomial over a prime field below 2^64.
 *
 * <p>Arguments are reduced as by {@link Fp#reduce} and never changed, and returned arrays are
 * copies. The stated costs hold for every prime; at small sizes a quadratic algorithm takes over
 * where it is faster. An operation on polynomials over two different fields throws {@link
 * IllegalArgumentException}.
 */
public final class FpPoly {
  private final Fp field;
  private final Modulus modulus;

  /** Canonical, lowest power first, with no leading zero. */
  private final long[] coefficients;

  private FpPoly(Fp field, Modulus modulus, long[] owned) {
    int length = owned.length;
    while (length > 0 && owned[length - 1] == 0) {
      length--;
    }
    this.field = field;
    this.modulus = modulus;
    coefficients = length == owned.length ? owned : Arrays.copyOf(owned, length);
  }

  /**
   * Makes a polynomial from its coefficients, in O(n).
   *
   * @param field the field
   * @param coefficients the coefficients, lowest power first
   * @return the polynomial, without any leading zeros
   */
  public static FpPoly of(Fp field, long... coefficients) {
    Modulus modulus = new Modulus(field.modulus());
    return new FpPoly(field, modulus, modulus.reduceAll(coefficients));
  }

  /**
   * Makes a monic polynomial from its n roots, in O(n log^2 n).
   *
   * @param field the field
   * @param roots the roots, which may repeat
   * @return the product of x - root over the roots
   */
  public static FpPoly fromRoots(Fp field, long[] roots) {
    Modulus modulus = new Modulus(field.modulus());
    return new FpPoly(field, modulus, FpAlgorithms.fromRoots(modulus, modulus.reduceAll(roots)));
  }

  /**
   * Interpolates, in O(n log^2 n).
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    return interpolate(field, xs, ys, Execution.SEQUENTIAL);
  }

  private static FpPoly interpolate(Fp field, long[] xs, long[] ys, Execution execution) {
    Refusals.requirePoints(xs.length, ys.length);
    Modulus modulus = new Modulus(field.modulus());
    long[] f =
        FpAlgorithms.interpolate(modulus, modulus.reduceAll(xs), modulus.reduceAll(ys), execution);
    if (f == null) {
      // This throws, and names the nodes that are equal.
      ArrayAdapter.longs(field.boxed()).nodes(xs);
    }
    return new FpPoly(field, modulus, Objects.requireNonNull(f));
  }

  /**
   * Interpolates, in O(n log^2 n), on the fork-join pool where there are enough points.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolateParallel(Fp field, long[] xs, long[] ys) {
    return interpolate(field, xs, ys, Execution.PARALLEL);
  }

  /**
   * Gives the field, in O(1).
   *
   * @return the field of the coefficients
   */
  public Fp field() {
    return field;
  }

  /**
   * Gives the degree, in O(1).
   *
   * @return the degree, which is -1 for the zero polynomial
   */
  public int degree() {
    return coefficients.length - 1;
  }

  /**
   * Gives all coefficients, in O(n).
   *
   * @return a new array of the {@code degree() + 1} coefficients, lowest power first
   */
  public long[] coefficients() {
    return coefficients.clone();
  }

  /**
   * Gives one coefficient, in O(1).
   *
   * @param power the exponent
   * @return the coefficient of x^power, which is zero above the degree
   * @throws IllegalArgumentException if {@code power} is negative
   */
  public long coefficient(int power) {
    Refusals.requireNonNegative("a power", power);
    return power < coefficients.length ? coefficients[power] : 0;
  }

  /**
   * Gives the coefficient of the highest power, in O(1).
   *
   * @return that coefficient, or zero for the zero polynomial
   */
  public long leadingCoefficient() {
    return coefficient(Math.max(0, degree()));
  }

  /**
   * Evaluates at one point, in O(n).
   *
   * @param x any point
   * @return the value at {@code x}
   */
  public long evaluate(long x) {
    return Schoolbook.evaluate(modulus, coefficients, modulus.reduce(x));
  }

  /**
   * Evaluates at m points, in O((n + m) log^2 n).
   *
   * @param xs the points, which may repeat
   * @param out a place for the value at each point; it may be {@code xs}
   * @throws IllegalArgumentException if the lengths differ
   */
  public void evaluateAll(long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    FpAlgorithms.evaluateAll(modulus, coefficients, xs, out, Execution.SEQUENTIAL);
  }

  /**
   * Evaluates at m points, in O((n + m) log^2 n), on the fork-join pool where there is enough work.
   *
   * @param xs the points, which may repeat
   * @param out a place for the value at each point; it may be {@code xs}
   * @throws IllegalArgumentException if the lengths differ
   */
  public void evaluateAllParallel(long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    FpAlgorithms.evaluateAll(modulus, coefficients, xs, out, Execution.PARALLEL);
  }

  /**
   * Adds, in O(n).
   *
   * @param other a polynomial over the same field
   * @return {@code this + other}
   * @throws IllegalArgumentException if the fields differ
   */
  public FpPoly add(FpPoly other) {
    return subtract(other.negate());
  }

  /**
   * Subtracts, in O(n).
   *
   * @param other a polynomial over the same field
   * @return {@code this - other}
   * @throws IllegalArgumentException if the fields differ
   */
  public FpPoly subtract(FpPoly other) {
    requireSameField(other);
    long[] result = Arrays.copyOf(coefficients, Math.max(degree(), other.degree()) + 1);
    for (int i = 0; i < other.coefficients.length; i++) {
      result[i] = modulus.subtract(result[i], other.coefficients[i]);
    }
    return with(result);
  }

  /**
   * Negates, in O(n).
   *
   * @return {@code -this}
   */
  public FpPoly negate() {
    return scale(modulus.value() - 1);
  }

  /**
   * Multiplies by a constant, in O(n).
   *
   * @param factor the constant
   * @return {@code factor * this}
   */
  public FpPoly scale(long factor) {
    long residue = modulus.reduce(factor);
    long[] result = new long[coefficients.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = modulus.multiply(coefficients[i], residue);
    }
    return with(result);
  }

  /**
   * Multiplies, in O(n log n).
   *
   * @param other a polynomial over the same field
   * @return {@code this * other}
   * @throws IllegalArgumentException if the fields differ
   */
  public FpPoly multiply(FpPoly other) {
    requireSameField(other);
    if (degree() < 0 || other.degree() < 0) {
      return with(new long[0]);
    }
    return with(Products.multiply(modulus, coefficients, other.coefficients));
  }

  /**
   * Divides with remainder, in O(n log n).
   *
   * @param divisor a polynomial over the same field
   * @return the quotient
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the fields differ
   */
  public FpPoly quotient(FpPoly divisor) {
    requireSameField(divisor);
    if (divisor.degree() < 0) {
      throw new ArithmeticException(
          "cannot divide a polynomial of degree " + degree() + " by the zero polynomial");
    }
    if (degree() < divisor.degree()) {
      return with(new long[0]);
    }
    return with(Products.quotient(modulus, coefficients, divisor.coefficients));
  }

  /**
   * Divides with remainder, in O(n log n).
   *
   * @param divisor a polynomial over the same field
   * @return the remainder, whose degree is below the divisor's
   * @throws ArithmeticException if the divisor is zero
   * @throws IllegalArgumentException if the fields differ
   */
  public FpPoly remainder(FpPoly divisor) {
    return subtract(quotient(divisor).multiply(divisor));
  }

  /**
   * Differentiates, in O(n).
   *
   * @return the formal derivative
   */
  public FpPoly derivative() {
    return with(Schoolbook.derivative(modulus, coefficients));
  }

  /**
   * Shifts the variable, in O(n log n); in O(n log^2 n) where the characteristic is below n.
   *
   * @param c the shift
   * @return f(x + c)
   */
  public FpPoly taylorShift(long c) {
    ArrayAdapter<Long, long[]> adapter = ArrayAdapter.longs(field.boxed());
    return new FpPoly(
        field,
        modulus,
        adapter.export(adapter.algebra().taylorShift(adapter.view(coefficients), field.reduce(c))));
  }

  private FpPoly with(long[] owned) {
    return new FpPoly(field, modulus, owned);
  }

  private void requireSameField(FpPoly other) {
    if (!field.equals(other.field)) {
      throw new IllegalArgumentException(
          "expected a polynomial over " + field + ", but got one over " + other.field);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FpPoly that
        && field.equals(that.field)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * field.hashCode() + Arrays.hashCode(coefficients);
  }

  /** Returns the polynomial as text, highest power first: {@code 3x^2 + x + 5}. */
  @Override
  public String toString() {
    List<String> printed = new ArrayList<>(coefficients.length);
    for (long coefficient : coefficients) {
      printed.add(Long.toUnsignedString(coefficient));
    }
    return PolyText.of(printed);
  }
}
