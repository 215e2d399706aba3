package dev.interp.benchmarks.cold;

import dev.interp.benchmarks.cold.Points.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds the cells of one kind of field. {@link Points} has the operands that calls may name. */
final class Calls {
  final Kind<?> kind;
  private final List<Cell> cells;
  private final Map<String, Stage> stages = new HashMap<>();

  Calls(Kind<?> kind, List<Cell> cells) {
    this.kind = kind;
    this.cells = cells;
  }

  /** A small and a large size for work that the plain loop does in linear time. */
  List<Integer> linear() {
    return List.of(kind.sizes().get(0), kind.sizes().get(3));
  }

  List<Integer> quadratic() {
    return kind.sizes().subList(0, 3);
  }

  /** Only the ends of those sizes, for a call that shares its path with another. */
  List<Integer> ends() {
    return List.of(kind.sizes().get(0), kind.sizes().get(2));
  }

  List<Integer> small() {
    return kind.sizes().subList(0, 1);
  }

  /** Adds a call of the library, written in its generic form. It makes {@code field} first. */
  void library(String call, List<Integer> sizes, String ours, String plain) {
    String body = ours.endsWith(";") ? ours : "return " + ours + ";";
    String text =
        Stage.mentions(body, "field") ? "var field = " + kind.factory() + "; " + body : body;
    for (int n : sizes) {
      add(inForm(call), stage(Form.LIBRARY, n), inForm(text), plain);
    }
  }

  private String inForm(String text) {
    return kind.isWordPrime() ? text.replaceAll("\\b(Poly|Barycentric)\\b", "Fp$1") : text;
  }

  /**
   * Adds a generated member. The second of the field's sizes has scattered nodes, the others a
   * range.
   */
  void member(String call, List<Integer> sizes, String ours, String plain) {
    for (int n : sizes) {
      Form form = n == kind.sizes().get(1) ? Form.SCATTERED : Form.RANGE;
      add(call, stage(form, n), ours, plain);
    }
  }

  void add(String call, Stage stage, String ours, String plain) {
    cells.add(new Cell(call, stage, ours, plain));
  }

  private Stage stage(Form form, int n) {
    return stages.computeIfAbsent(form + " " + n, key -> Points.stage(kind, form, n));
  }
}
