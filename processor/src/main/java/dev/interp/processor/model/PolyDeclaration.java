package dev.interp.processor.model;

import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial that is known at compile time. What is costly is computed at most once, on demand.
 *
 * <p>Over Q the coefficients can be enormous where the points are modest, so there the degree and
 * the values come from the points.
 *
 * @param <E> the type of the field's elements
 */
public final class PolyDeclaration<E> implements Declaration<E> {
  private final Identity identity;
  private final String parameter;
  private final Domain<E> domain;
  private final Optional<Points<E>> points;
  private final Supplier<Poly<E>> interpolation;
  private @Nullable Poly<E> polynomial;
  private @Nullable List<E> weights;
  private @Nullable Integer degree;

  private PolyDeclaration(
      Identity identity,
      String parameter,
      Domain<E> domain,
      Optional<Points<E>> points,
      Supplier<Poly<E>> interpolation) {
    this.identity = identity;
    this.parameter = parameter;
    this.domain = domain;
    this.points = points;
    this.interpolation = interpolation;
  }

  /** Returns the polynomial of least degree through the points. */
  public static <E> PolyDeclaration<E> through(
      Identity identity, Domain<E> domain, Points<E> points) {
    return new PolyDeclaration<>(
        identity,
        "x",
        domain,
        Optional.of(points),
        () -> Poly.interpolate(domain.field(), points.xs(), points.ys()));
  }

  /** Returns a polynomial given by a formula, which has no points. */
  public static <E> PolyDeclaration<E> of(Identity identity, Domain<E> domain, Poly<E> polynomial) {
    return new PolyDeclaration<>(identity, "x", domain, Optional.empty(), () -> polynomial);
  }

  /** Returns the same polynomial, with its variable called {@code name}. */
  public PolyDeclaration<E> withParameter(String name) {
    return new PolyDeclaration<>(identity, name, domain, points, interpolation);
  }

  /** Returns the name of the variable, which is x unless the declaration gives one. */
  public String parameter() {
    return parameter;
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public Domain<E> domain() {
    return domain;
  }

  /** Returns the declared points, or nothing for a formula. */
  public Optional<Points<E>> points() {
    return points;
  }

  /** Returns the number of points, or for a formula of coefficients; it takes no work. */
  public int length() {
    return points.isPresent() ? points.get().xs().size() : polynomial().degree() + 1;
  }

  /** Returns the true degree; -1 for the zero polynomial. */
  public synchronized int degree() {
    if (degree == null) {
      degree =
          avoidsCoefficients()
              ? Lagrange.degree(
                  domain.field(), points.orElseThrow().xs(), points.orElseThrow().ys())
              : polynomial().degree();
    }
    return degree;
  }

  /** Returns the value at {@code x}. */
  public synchronized E evaluate(E x) {
    if (!avoidsCoefficients()) {
      return polynomial().evaluate(x);
    }
    Points<E> given = points.orElseThrow();
    int node = given.xs().indexOf(x);
    if (node >= 0) {
      return given.ys().get(node);
    }
    if (weights == null) {
      weights = Weights.of(domain.field(), given.xs());
    }
    return Lagrange.evaluate(domain.field(), given.xs(), weights, given.ys(), x);
  }

  /** Returns the polynomial with its coefficients. */
  public synchronized Poly<E> polynomial() {
    if (polynomial == null) {
      polynomial = interpolation.get();
    }
    return polynomial;
  }

  private boolean avoidsCoefficients() {
    return points.isPresent() && domain instanceof Domain.Rationals;
  }
}
