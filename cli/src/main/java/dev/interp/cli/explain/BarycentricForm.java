package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.processor.model.Points;
import java.util.List;
import java.util.Optional;

/** Lagrange's terms as y_i w_i M(x) / (x - x_i), where M is the product of all x - x_i. */
public final class BarycentricForm<E> extends LagrangeForm<E> {
  public BarycentricForm(Notation<E> notation, Points<E> points) {
    super(notation, points);
  }

  @Override
  public List<Section> derivation() {
    List<String> weights =
        Table.clipped(
            List.of("i", "x_i", "y_i", "w_i"),
            size,
            i ->
                List.of(
                    Integer.toString(i),
                    notation.number(xs.get(i)),
                    notation.number(ys.get(i)),
                    notation.number(weight(i))));
    return List.of(
        new Section(Explainer.WEIGHTS, weights),
        new Section("Barycentric form: the sum of y_i w_i M / (x - x_i)", formula()));
  }

  @Override
  List<String> definitions(Optional<E> x) {
    String value = x.map(at -> " = " + notation.number(product(at, xs))).orElse("");
    return List.of("M = " + factors(argument(x), xs) + value);
  }

  @Override
  String term(int i, Optional<E> x) {
    return String.join(
            " * ",
            notation.number(ys.get(i)),
            notation.operand(weight(i)),
            x.map(at -> notation.operand(product(at, xs))).orElse("M"))
        + " / "
        + notation.gap(argument(x), xs.get(i));
  }

  @Override
  public Section at(E x, E total) {
    if (!xs.contains(x)) {
      return super.at(x, total);
    }
    return new Section(
        heading(x),
        List.of(
            "The form would divide by 0 at a node, where the value is given.",
            notation.functionAt(x) + " = " + result(total)));
  }

  private E weight(int i) {
    return field.inverse(denominator(i));
  }
}
