package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.processor.model.Points;
import java.util.List;
import java.util.Optional;

/** The sum of the first divided difference of order k times (x - x_0) ... (x - x_(k-1)). */
public final class NewtonForm<E> extends Form<E> {
  private final List<E> xs;
  private final DifferenceTable<E> table;

  public NewtonForm(Notation<E> notation, Points<E> points, int degree) {
    super(notation, Math.max(degree, 0) + 1);
    xs = points.xs();
    table = DifferenceTable.divided(notation, points, degree);
  }

  @Override
  public List<Section> derivation() {
    return List.of(
        table.section(), new Section("Newton's form, from the first entry of each row", formula()));
  }

  @Override
  String term(int k, Optional<E> x) {
    return (notation.number(table.first(k)) + " " + factors(argument(x), xs.subList(0, k))).strip();
  }

  @Override
  E value(int k, E x) {
    return field.multiply(table.first(k), product(x, xs.subList(0, k)));
  }
}
