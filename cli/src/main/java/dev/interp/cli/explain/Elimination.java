package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The coefficients as the solution of a linear system. No rows are swapped, since every leading
 * minor of a Vandermonde matrix is one itself. So the first rows and columns of a large system
 * change just as they do in the whole, and they alone are worked out.
 */
public final class Elimination<E> extends PowerForm<E> {
  private static final int MOST_EQUATIONS = 8;
  private static final int FIRST_EQUATIONS = 4;

  private final Points<E> points;
  private final int equations;
  private final int left;

  /** Takes the points and the polynomial through them. */
  public Elimination(Notation<E> notation, Points<E> points, Poly<E> solution) {
    super(notation, solution);
    this.points = points;
    int all = points.xs().size();
    equations = all <= MOST_EQUATIONS ? all : FIRST_EQUATIONS;
    left = all - equations;
  }

  @Override
  public List<Section> derivation() {
    List<List<E>> rows = new ArrayList<>();
    List<List<String>> system = new ArrayList<>(List.of(header()));
    for (int i = 0; i < equations; i++) {
      List<E> row = new ArrayList<>();
      for (int k = 0; k < equations; k++) {
        row.add(field.power(points.xs().get(i), k));
      }
      row.add(points.ys().get(i));
      rows.add(row);
      system.add(cells("R" + i, row));
    }
    List<Section> sections = new ArrayList<>();
    sections.add(section("Linear system: c_0 + c_1 x + c_2 x^2 + ... = y at each point", system));
    for (int k = 0; k < equations - 1; k++) {
      sections.add(eliminate(k, rows));
    }
    if (left == 0) {
      sections.add(new Section("Back substitution", backSubstitution(rows)));
    }
    return sections;
  }

  private Section eliminate(int k, List<List<E>> rows) {
    List<E> pivot = rows.get(k);
    List<List<String>> table = new ArrayList<>(List.of(header()));
    for (int i = k + 1; i < equations; i++) {
      List<E> row = rows.get(i);
      E factor = field.divide(row.get(k), pivot.get(k));
      for (int j = k; j < row.size(); j++) {
        row.set(j, field.subtract(row.get(j), field.multiply(factor, pivot.get(j))));
      }
      String multiple = factor.equals(field.one()) ? "" : notation.number(factor) + " ";
      table.add(cells("R" + i + " = R" + i + " " + Notation.minus(multiple + "R" + k), row));
    }
    return section("Eliminating c_" + k, table);
  }

  private List<String> backSubstitution(List<List<E>> rows) {
    List<String> lines = new ArrayList<>();
    for (int k = equations - 1; k >= 0; k--) {
      List<E> row = rows.get(k);
      StringBuilder sum = new StringBuilder(notation.number(row.get(equations)));
      for (int j = k + 1; j < equations; j++) {
        sum.append(' ').append(Notation.minus(notation.number(row.get(j))));
        sum.append(" * ").append(notation.operand(coefficient(j)));
      }
      String dividend = k == equations - 1 ? sum.toString() : "(" + sum + ")";
      String quotient = dividend + " / " + notation.operand(row.get(k));
      lines.add("c_" + k + " = " + quotient + " = " + result(coefficient(k)));
    }
    return lines;
  }

  private List<String> header() {
    return cells("", k -> "c_" + k, "y");
  }

  private List<String> cells(String label, List<E> row) {
    return cells(label, k -> notation.number(row.get(k)), notation.number(row.get(equations)));
  }

  private List<String> cells(String label, IntFunction<String> entry, String y) {
    List<String> cells = new ArrayList<>(List.of(label));
    IntStream.range(0, equations).mapToObj(entry).forEach(cells::add);
    cells.add(left == 0 ? "|" : Notation.CUT + " |");
    cells.add(y);
    return cells;
  }

  private Section section(String heading, List<List<String>> table) {
    List<String> lines = new ArrayList<>(Table.of(table));
    if (left > 0) {
      lines.add(Table.more(left));
    }
    return new Section(heading, lines);
  }
}
