package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.EqualSteps;
import dev.interp.cli.number.Notation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sum of the first difference of order k times binomial(t, k), t steps from the first node. */
public final class ForwardForm<E> extends Form<E> {
  private final EqualSteps<E> nodes;
  private final DifferenceTable<E> table;

  public ForwardForm(Notation<E> notation, EqualSteps<E> nodes, int degree) {
    super(notation, Math.max(degree, 0) + 1);
    this.nodes = nodes;
    table = DifferenceTable.plain(notation, nodes, degree);
  }

  /** Returns the table of differences alone. */
  public Section differences() {
    return table.section();
  }

  @Override
  public List<Section> derivation() {
    return List.of(
        differences(),
        new Section("Newton's forward formula, from the first entry of each row", formula()));
  }

  @Override
  List<String> definitions(Optional<E> x) {
    String value = x.map(at -> " = " + notation.number(steps(at))).orElse("");
    String gap = notation.gap(argument(x), nodes.start());
    return List.of("t = " + gap + " / " + notation.operand(nodes.step()) + value);
  }

  @Override
  String term(int k, Optional<E> x) {
    String t = x.map(at -> notation.number(steps(at))).orElse("t");
    return notation.number(table.first(k)) + (k == 0 ? "" : " * binomial(" + t + ", " + k + ")");
  }

  @Override
  E value(int k, E x) {
    List<E> counts = IntStream.range(0, k).mapToObj(field::fromInteger).toList();
    E binomial = field.divide(product(steps(x), counts), product(field.fromInteger(k), counts));
    return field.multiply(table.first(k), binomial);
  }

  private E steps(E x) {
    return field.divide(field.subtract(x, nodes.start()), nodes.step());
  }
}
