package dev.interp.processor.check.points;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.model.Points;
import dev.interp.processor.table.LongTable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The points of a poly as they were given, with the places of their values. */
public final class PointTable<E> {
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
    return new Points<>(
        rows.stream().map(xs.elements()::get).toList(),
        rows.stream().map(ys.elements()::get).toList());
  }

  static List<Rational> exact(List<?> elements) {
    return elements.stream().map(Rational.class::cast).toList();
  }
}
