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

  /** Returns the polynomial with these coefficients, lowest power first. */
  public static FpPoly of(Fp field, long... coefficients) {
    Modulus modulus = new Modulus(field.modulus());
    return new FpPoly(field, modulus, modulus.reduceAll(coefficients));
  }

  /** Returns the product of x - root over the roots, which may repeat, in O(n log^2 n). */
  public static FpPoly fromRoots(Fp field, long[] roots) {
    Modulus modulus = new Modulus(field.modulus());
    return new FpPoly(field, modulus, FpAlgorithms.fromRoots(modulus, modulus.reduceAll(roots)));
  }

  /**
   * Returns the polynomial of degree below n through the n points, in O(n log^2 n).
   *
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    return interpolate(field, xs, ys, Execution.SEQUENTIAL);
  }

  private static FpPoly interpolate(Fp field, long[] xs, long[] ys, Execution execution) {
    Refusals.requirePoints(xs.length, ys.length);
    Modulus modulus = new Modulus(field.modulus());
    long[] nodes = modulus.reduceAll(xs);
    Runnable refuse =
        new Runnable() {
          @Override
          public void run() {
            ArrayAdapter.longs(field.boxed()).nodes(xs);
          }
        };
    long[] values = modulus.reduceAll(ys);
    return new FpPoly(
        field, modulus, FpAlgorithms.interpolate(modulus, nodes, values, execution, refuse));
  }

  /** Does what {@link #interpolate} does, on the fork-join pool where there are enough points. */
  public static FpPoly interpolateParallel(Fp field, long[] xs, long[] ys) {
    return interpolate(field, xs, ys, Execution.PARALLEL);
  }

  /** Returns the field of the coefficients. */
  public Fp field() {
    return field;
  }

  /** Returns the degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns the {@code degree() + 1} coefficients, lowest power first. */
  public long[] coefficients() {
    return coefficients.clone();
  }

  /**
   * Returns the coefficient of x^power, which is zero above the degree.
   *
   * @throws IllegalArgumentException if the power is negative
   */
  public long coefficient(int power) {
    Refusals.requireNonNegative("a power", power);
    return power < coefficients.length ? coefficients[power] : 0;
  }

  /** Returns the coefficient of the highest power, or 0 for the zero polynomial. */
  public long leadingCoefficient() {
    return coefficient(Math.max(0, degree()));
  }

  /** Returns the value at {@code x}, in O(n). */
  public long evaluate(long x) {
    return Schoolbook.evaluate(modulus, coefficients, modulus.reduce(x));
  }

  /**
   * Writes the value at each of m points to {@code out}, which may be {@code xs}, in O((n + m)
   * log^2 n).
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public void evaluateAll(long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    FpAlgorithms.evaluateAll(modulus, coefficients, xs, out, Execution.SEQUENTIAL);
  }

  /** Does what {@link #evaluateAll} does, on the fork-join pool where there is enough work. */
  public void evaluateAllParallel(long[] xs, long[] out) {
    Refusals.requireLength("out", xs.length, out.length);
    FpAlgorithms.evaluateAll(modulus, coefficients, xs, out, Execution.PARALLEL);
  }

  /** Returns the sum, in O(n). */
  public FpPoly add(FpPoly other) {
    return subtract(other.negate());
  }

  /** Returns the difference, in O(n). */
  public FpPoly subtract(FpPoly other) {
    requireSameField(other);
    long[] result = Arrays.copyOf(coefficients, Math.max(degree(), other.degree()) + 1);
    for (int i = 0; i < other.coefficients.length; i++) {
      result[i] = modulus.subtract(result[i], other.coefficients[i]);
    }
    return with(result);
  }

  /** Returns the negation, in O(n). */
  public FpPoly negate() {
    return scale(modulus.value() - 1);
  }

  /** Returns the product with a constant, in O(n). */
  public FpPoly scale(long factor) {
    long residue = modulus.reduce(factor);
    long[] result = new long[coefficients.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = modulus.multiply(coefficients[i], residue);
    }
    return with(result);
  }

  /** Returns the product, in O(n log n). */
  public FpPoly multiply(FpPoly other) {
    requireSameField(other);
    if (degree() < 0 || other.degree() < 0) {
      return with(new long[0]);
    }
    return with(Products.multiply(modulus, coefficients, other.coefficients));
  }

  /**
   * Returns the quotient of a division with remainder, in O(n log n).
   *
   * @throws ArithmeticException if the divisor is zero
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
   * Returns the remainder, whose degree is below the divisor's, in O(n log n).
   *
   * @throws ArithmeticException if the divisor is zero
   */
  public FpPoly remainder(FpPoly divisor) {
    return subtract(quotient(divisor).multiply(divisor));
  }

  /** Returns the formal derivative, in O(n). */
  public FpPoly derivative() {
    return with(Schoolbook.derivative(modulus, coefficients));
  }

  /** Returns f(x + c), in O(n log n); in O(n log^2 n) where the prime is below n. */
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
