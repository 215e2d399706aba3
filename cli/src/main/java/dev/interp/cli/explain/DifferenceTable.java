package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.EqualSteps;
import dev.interp.cli.number.Notation;
import dev.interp.field.Field;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;

/** Shows the rows of differences, plain or divided, down to the first that is all zero. */
final class DifferenceTable<E> {
  /** How many points the largest table that is shown depends on. */
  static final int POINTS_NEEDED = 24;

  private static final int COLUMNS = 12;
  private static final int FEWEST_COLUMNS = 3;
  private static final int ORDERS = POINTS_NEEDED - COLUMNS;
  private static final int WIDTH = 98;

  private final Notation<E> notation;
  private final String heading;
  private final int degree;
  private final int size;

  /** The nodes, the values, and then each order. */
  private final List<List<E>> rows = new ArrayList<>();

  private boolean showsFractions;

  private DifferenceTable(
      Notation<E> notation, String heading, Points<E> points, int degree, boolean divided) {
    this.notation = notation;
    this.heading = heading;
    this.degree = degree;
    Field<E> field = notation.domain().field();
    List<E> xs = points.xs();
    size = xs.size();
    rows.add(xs);
    rows.add(points.ys().subList(0, Math.min(size, POINTS_NEEDED)));
    for (int order = 1; order <= Math.min(orders(), ORDERS); order++) {
      List<E> above = rows.get(order);
      List<E> row = new ArrayList<>();
      for (int i = 0; i + 1 < above.size(); i++) {
        E rise = field.subtract(above.get(i + 1), above.get(i));
        row.add(divided ? field.divide(rise, field.subtract(xs.get(i + order), xs.get(i))) : rise);
      }
      rows.add(row);
    }
  }

  static <E> DifferenceTable<E> plain(Notation<E> notation, EqualSteps<E> nodes, int degree) {
    String heading = "Differences, at a step of " + notation.number(nodes.step());
    return new DifferenceTable<>(notation, heading, nodes.points(), degree, false);
  }

  static <E> DifferenceTable<E> divided(Notation<E> notation, Points<E> points, int degree) {
    String heading =
        "Divided differences: entry i of order k is a difference in the row above, over x_(i+k) - x_i";
    return new DifferenceTable<>(notation, heading, points, degree, true);
  }

  /** Returns the first entry of an order, which is at most the degree and at most 12. */
  E first(int order) {
    return rows.get(1 + order).get(0);
  }

  Section section() {
    List<String> lines = new ArrayList<>(widest());
    if (orders() > ORDERS) {
      lines.add(Table.more(orders() - ORDERS));
    }
    lines.add(conclusion());
    if (showsFractions) {
      String field = notation.domain().describe();
      lines.add("A number after * is a small fraction that equals the entry " + field + ".");
    }
    return new Section(heading, lines);
  }

  private int orders() {
    return Math.min(degree + 1, size - 1);
  }

  private List<String> widest() {
    for (int columns = COLUMNS; ; columns--) {
      List<String> lines = layOut(columns);
      if (columns == FEWEST_COLUMNS || lines.stream().allMatch(line -> line.length() <= WIDTH)) {
        return lines;
      }
    }
  }

  private List<String> layOut(int columns) {
    showsFractions = false;
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int order = Math.max(i - 1, 0);
      List<String> row = new ArrayList<>();
      row.add(i == 0 ? notation.variable() : i == 1 ? "y" : "order " + order);
      rows.get(i).stream().limit(columns).forEach(entry -> row.add(cell(entry)));
      if (size - order > columns) {
        row.add(Notation.CUT);
      }
      cells.add(row);
    }
    return Table.of(cells);
  }

  private String cell(E entry) {
    boolean isFraction = Numbers.smallFraction(notation.domain(), entry).isPresent();
    showsFractions |= isFraction;
    return (isFraction ? "*" : "") + notation.number(entry);
  }

  private String conclusion() {
    if (degree <= 0) {
      return degree < 0 ? "Every value is zero." : "The values do not change, so the degree is 0.";
    }
    return degree < size - 1
        ? "Order " + degree + " is constant, so the degree is " + degree + "."
        : "No order is all zero, so the degree is "
            + degree
            + ", the most that "
            + size
            + " points allow.";
  }
}
