package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sum of y_i times the product of (x - x_j) / (x_i - x_j) over the other nodes. */
public class LagrangeForm<E> extends Form<E> {
  final List<E> xs;
  final List<E> ys;

  public LagrangeForm(Notation<E> notation, Points<E> points) {
    super(notation, points.xs().size());
    xs = points.xs();
    ys = points.ys();
  }

  @Override
  public List<Section> derivation() {
    List<String> lines = new ArrayList<>();
    String left = notation.function();
    if (size > 1 && size <= MOST_FACTORS) {
      lines.addAll(column(left, i -> numerator(i, Optional.empty()) + " / " + gaps(i)));
      left = " ".repeat(left.length());
    }
    lines.addAll(column(left, i -> term(i, Optional.empty())));
    return List.of(
        new Section("Lagrange's terms: each is y_i at its own node and 0 at the others", lines));
  }

  @Override
  String term(int i, Optional<E> x) {
    return size == 1 ? notation.number(ys.get(0)) : numerator(i, x) + over(i);
  }

  @Override
  final E value(int i, E x) {
    return field.multiply(ys.get(i), basisValue(i, x));
  }

  /** Writes l_i, which is term i without its y_i. */
  final String basisPolynomial(int i, Optional<E> x) {
    return size == 1 ? "1" : factors(argument(x), others(i)) + over(i);
  }

  final E basisValue(int i, E x) {
    return field.divide(product(x, others(i)), denominator(i));
  }

  final E denominator(int i) {
    return product(xs.get(i), others(i));
  }

  /** Returns " / -12". */
  final String over(int i) {
    String denominator = notation.number(denominator(i));
    return " / " + (denominator.contains("/") ? "(" + denominator + ")" : denominator);
  }

  private String numerator(int i, Optional<E> x) {
    return notation.number(ys.get(i)) + " " + factors(argument(x), others(i));
  }

  private String gaps(int i) {
    String gaps = factors(notation.number(xs.get(i)), others(i));
    return size == 2 ? gaps : "(" + gaps + ")";
  }

  private List<E> others(int i) {
    List<E> others = new ArrayList<>(xs);
    others.remove(i);
    return others;
  }
}
