package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lagrange's terms on the nodes a, a + 1 and so on. The factors before and after node i are running
 * products, and the denominator is (-1)^(n-1-i) i! (n-1-i)!.
 */
public final class ConsecutiveForm<E> extends LagrangeForm<E> {
  /** Takes points whose nodes go up by 1. */
  public ConsecutiveForm(Notation<E> notation, Points<E> points) {
    super(notation, points);
  }

  @Override
  public List<Section> derivation() {
    return List.of(
        new Section(
            "Prefix and suffix products: of x - x_j over j < i, and over j > i", formula()));
  }

  @Override
  List<String> definitions(Optional<E> x) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("i", "x_i", "y_i", "prefix_i", "suffix_i", "denominator"));
    for (int i = 0; i < shown(); i++) {
      int after = size - 1 - i;
      String factorials = (after % 2 == 0 ? "" : "-") + i + "! " + after + "!";
      rows.add(
          List.of(
              Integer.toString(i),
              notation.number(xs.get(i)),
              notation.number(ys.get(i)),
              cell(x, xs.subList(0, i)),
              cell(x, xs.subList(i + 1, size)),
              x.isPresent() ? notation.number(denominator(i)) : factorials));
    }
    List<String> lines = new ArrayList<>(Table.of(rows));
    if (shown() < size) {
      lines.add(Table.more(size - shown()));
    }
    return lines;
  }

  @Override
  String term(int i, Optional<E> x) {
    return String.join(
            " * ",
            notation.number(ys.get(i)),
            x.map(at -> notation.operand(product(at, xs.subList(0, i)))).orElse("prefix_" + i),
            x.map(at -> notation.operand(product(at, xs.subList(i + 1, size))))
                .orElse("suffix_" + i))
        + over(i);
  }

  private String cell(Optional<E> x, List<E> nodes) {
    return x.map(at -> notation.number(product(at, nodes)))
        .orElseGet(() -> nodes.isEmpty() ? "1" : factors(notation.variable(), nodes));
  }
}
