package dev.interp.processor.check.points;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** The points of a poly as they were given, with the places of their values. */
public final class PointTable<E> {
  private static final int LONGEST_LISTING = 200;

  private final Mapping<E> mapping;
  private final Reporter reporter;
  private final ElementList<E> xs;
  private final ElementList<E> ys;
  private final IntFunction<Optional<Span>> spanOfValue;

  /** The places are in the source of {@code reporter}; a value without a span gets no fix. */
  PointTable(
      Mapping<E> mapping,
      Reporter reporter,
      ElementList<E> xs,
      ElementList<E> ys,
      IntFunction<Optional<Span>> spanOfValue) {
    this.mapping = mapping;
    this.reporter = reporter;
    this.xs = xs;
    this.ys = ys;
    this.spanOfValue = spanOfValue;
  }

  /** Returns whether a table of so many rows is allowed only if fewer determine its polynomial. */
  static boolean isLong(Mapping<?> mapping, int rows) {
    return mapping.isExact() && rows > mapping.domain.nodeLimit();
  }

  public boolean isLong() {
    return isLong(mapping, xs.elements().size());
  }

  /** Returns the points; of a long table over Q, the lowest ones that determine the rest. */
  public Points<E> points() {
    return Reporter.required(
        reporter.attempt(() -> isLong() ? shortened() : new Points<>(xs.bounded(), ys.bounded())));
  }

  private Points<E> shortened() {
    LongTable.Verdict verdict =
        LongTable.of(
            exact(xs.elements()),
            exact(ys.elements()),
            mapping.domain.nodeLimit(),
            mapping.budget::spend);
    if (verdict instanceof LongTable.Misfit misfit) {
      throw new Refusal(Tag.LIMIT_EXCEEDED, ys.offsets()[misfit.row()], misfit.reason());
    }
    List<Integer> rows = ((LongTable.Fits) verdict).rows();
    xs.requireShort(rows);
    ys.requireShort(rows);
    mapping.budget.reserve(mapping.domain, rows.size());
    return all().select(rows);
  }

  private Points<E> all() {
    return new Points<>(xs.elements(), ys.elements());
  }

  /**
   * Reports the values that alone keep the polynomial from {@code degree}, if there are few and
   * {@code advice} can pay for finding them, and then abandons the declaration.
   *
   * @param finding begins the message
   */
  public void refuseWrongValues(int degree, Budget advice, String finding) {
    Optional<SortedMap<Integer, E>> found =
        advice.ifAffordable(
            budget -> WrongValues.find(new Mapping<>(mapping.domain, budget), all(), degree));
    if (found.isPresent()) {
      SortedMap<Integer, E> right = found.get();
      String reason = finding + "; it would be " + degree + " with " + describe(right);
      reporter.report(
          new Refusal(Tag.WRONG_DEGREE, ys.offsets()[right.firstKey()], reason, fix(right)));
      throw Refusal.alreadyReported();
    }
  }

  private String describe(SortedMap<Integer, E> right) {
    StringBuilder text = new StringBuilder();
    int left = right.size();
    for (Map.Entry<Integer, E> entry : right.entrySet()) {
      if (text.length() > LONGEST_LISTING) {
        return text + " and " + left + " more";
      }
      left--;
      text.append(text.isEmpty() ? "" : left == 0 ? " and " : ", ")
          .append(show(spelling(entry.getValue())))
          .append(" in place of ")
          .append(show(spelling(ys.elements().get(entry.getKey()))))
          .append(" at x = ")
          .append(show(spelling(xs.elements().get(entry.getKey()))));
    }
    return text.toString();
  }

  private Optional<Fix> fix(SortedMap<Integer, E> right) {
    List<Fix.Edit> edits = new ArrayList<>();
    right.forEach(
        (row, value) ->
            spanOfValue
                .apply(row)
                .ifPresent(span -> edits.add(new Fix.Edit(span, spelling(value)))));
    if (edits.size() < right.size()) {
      return Optional.empty();
    }
    String title =
        edits.size() == 1
            ? "Change to " + show(edits.get(0).replacement())
            : "Correct " + edits.size() + " values";
    return Optional.of(new Fix(title, edits));
  }

  /** Modulo a prime, people write -1 and 1/2 rather than their residues. */
  private String spelling(E element) {
    return Numbers.smallFraction(mapping.domain, element)
        .map(Rational::toString)
        .orElse(mapping.field.format(element));
  }

  static List<Rational> exact(List<?> elements) {
    return elements.stream().map(Rational.class::cast).toList();
  }
}
