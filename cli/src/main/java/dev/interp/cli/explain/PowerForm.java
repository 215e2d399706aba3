package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.poly.Poly;
import java.util.List;
import java.util.Optional;

/** The sum of c_k x^k. */
class PowerForm<E> extends Form<E> {
  private final List<E> coefficients;

  PowerForm(Notation<E> notation, Poly<E> polynomial) {
    super(notation, Math.max(polynomial.degree(), 0) + 1);
    coefficients = polynomial.coefficients();
  }

  @Override
  public List<Section> derivation() {
    return List.of();
  }

  @Override
  final String term(int k, Optional<E> x) {
    String base = x.map(notation::operand).orElse(notation.variable());
    return notation.number(coefficient(k)) + (k == 0 ? "" : " * " + base) + (k <= 1 ? "" : "^" + k);
  }

  @Override
  final E value(int k, E x) {
    return field.multiply(coefficient(k), field.power(x, k));
  }

  final E coefficient(int k) {
    return k < coefficients.size() ? coefficients.get(k) : field.zero();
  }
}
