package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.EqualSteps;
import dev.interp.field.Rational;
import dev.interp.method.FiniteDifferences;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shows the rows of differences down to the first that is all zero. */
final class DifferenceTable<E> {
  /** How many points the largest table that is shown depends on. */
  static final int POINTS_NEEDED = 24;

  private static final int COLUMNS = 12;
  private static final int FEWEST_COLUMNS = 3;
  private static final int ORDERS = POINTS_NEEDED - COLUMNS;
  private static final int WIDTH = 98;
  private static final int DIGITS = 21;

  private final Domain<E> domain;
  private final EqualSteps<E> progression;
  private final int degree;
  private final int size;
  private boolean showsFractions;

  DifferenceTable(Domain<E> domain, EqualSteps<E> progression, int degree) {
    this.domain = domain;
    this.progression = progression;
    this.degree = degree;
    size = progression.points().xs().size();
  }

  Section section() {
    List<List<E>> rows = new ArrayList<>(List.of(progression.points().xs()));
    rows.add(progression.points().ys().subList(0, Math.min(size, POINTS_NEEDED)));
    List<List<E>> table = FiniteDifferences.table(domain.field(), rows.get(1));
    int orders = Math.min(degree + 1, size - 1);
    rows.addAll(table.subList(1, 1 + Math.min(orders, ORDERS)));

    List<String> lines = new ArrayList<>(widest(rows));
    if (orders > ORDERS) {
      lines.add(Table.CUT + " " + (orders - ORDERS) + " more rows");
    }
    lines.add(conclusion());
    if (showsFractions) {
      lines.add(
          "A number after * is a small fraction that equals the entry " + domain.describe() + ".");
    }
    return new Section("Differences, at a step of " + cell(progression.step(), false), lines);
  }

  private List<String> widest(List<List<E>> rows) {
    for (int columns = COLUMNS; ; columns--) {
      List<String> lines = layOut(rows, columns);
      if (columns == FEWEST_COLUMNS || lines.stream().allMatch(line -> line.length() <= WIDTH)) {
        return lines;
      }
    }
  }

  private List<String> layOut(List<List<E>> rows, int columns) {
    showsFractions = false;
    List<List<String>> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int order = Math.max(i - 1, 0);
      List<String> row = new ArrayList<>();
      row.add(i == 0 ? "x" : i == 1 ? "y" : "order " + order);
      rows.get(i).stream().limit(columns).forEach(entry -> row.add(cell(entry, true)));
      if (size - order > columns) {
        row.add(Table.CUT);
      }
      cells.add(row);
    }
    return Table.of(cells);
  }

  private String cell(E entry, boolean inTable) {
    Optional<Rational> fraction = Numbers.smallFraction(domain, entry);
    showsFractions |= inTable && fraction.isPresent();
    return Table.clip(
        fraction.map(f -> (inTable ? "*" : "") + f).orElse(domain.field().format(entry)), DIGITS);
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
