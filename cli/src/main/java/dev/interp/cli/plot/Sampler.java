package dev.interp.cli.plot;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.number.Notation;
import dev.interp.cli.number.RationalSize;
import dev.interp.cli.plot.Chart.Point;
import dev.interp.cli.plot.Chart.Series;
import dev.interp.cli.plot.Chart.Style;
import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.method.Weights;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a declaration into a chart. No value is off by as much as a pixel. */
final class Sampler<E> {
  // As many as the legend holds.
  private static final int MOST_TERMS = 24;
  private static final int MOST_BOLD_TERMS = 6;
  private static final int LONGEST_EXACT_LABEL = 7;
  private static final int KEPT_BITS = 256;

  private final Declaration<E> declaration;
  private final View view;
  private final Notation<E> notation;
  private final Domain<E> domain;
  private final Field<E> field;
  private final boolean finite;
  private final Points<E> points;
  private final List<Rational> positions;
  private final List<E> arguments;
  private final List<Series> series = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean hasRounded;

  Sampler(Declaration<E> declaration, View view) {
    this.view = view;
    notation = Notation.of(declaration);
    this.declaration = declaration;
    domain = declaration.domain();
    field = domain.field();
    finite = domain.size().isPresent();
    points = pointsOf(declaration);
    positions =
        finite
            ? Window.residues(domain, points.xs(), view)
            : Window.around(numbers(points.xs()), view);
    if (!finite
        && positions.stream()
            .anyMatch(
                x -> RationalSize.valueBits(points.xs().size(), x) > Limits.RATIONAL_VALUE_BITS)) {
      throw new BadInput(
          Tag.LIMIT_EXCEEDED,
          "between these nodes a value may be longer than the limit of "
              + Limits.RATIONAL_VALUE_BITS
              + " bits; draw a part with --range");
    }
    arguments = positions.stream().map(domain::element).toList();
  }

  /** A basis is drawn as the terms of the constant 1, and a formula through its first values. */
  private static <E> Points<E> pointsOf(Declaration<E> declaration) {
    Domain<E> domain = declaration.domain();
    if (declaration instanceof PolyDeclaration<E> poly) {
      return poly.points()
          .orElseGet(
              () -> {
                int count = domain.size().isPresent() ? 1 : Math.max(poly.degree(), 1) + 1;
                List<E> xs =
                    IntStream.range(0, count).mapToObj(domain.field()::fromInteger).toList();
                return new Points<>(xs, poly.polynomial().evaluateAll(xs));
              });
    }
    List<E> nodes = ((BasisDeclaration<E>) declaration).nodes();
    return new Points<>(nodes, Collections.nCopies(nodes.size(), domain.field().one()));
  }

  Chart chart() {
    String name = declaration.identity().name();
    if (finite) {
      notes.add(
          View.showsWhole(domain) && view.range().isEmpty()
              ? "Every " + notation.variable() + " of the field."
              : positions.size() + " consecutive " + notation.variable() + " of the field.");
    }
    if (declaration instanceof PolyDeclaration<E> poly) {
      poly(poly);
      return chart(notation.function() + " of degree " + poly.degree());
    }
    marks("nodes");
    terms(false);
    if (points.xs().size() > MOST_TERMS) {
      notes.add("The first " + MOST_TERMS + " of " + points.xs().size() + " basis polynomials.");
    }
    notes.add("Each is 1 at its own node and 0 at the others.");
    return chart("The basis " + name);
  }

  private Chart chart(String subject) {
    return new Chart(
        subject + " " + domain.describe(),
        String.join(" ", notes),
        notation.variable(),
        series,
        view.at(),
        finite);
  }

  private void poly(PolyDeclaration<E> poly) {
    String label = notation.function();
    view.at().ifPresent(x -> value(x, poly.evaluate(domain.element(x))));
    if (finite) {
      poly.points().ifPresent(given -> marks("points"));
      series.add(sampled(label, Style.RESIDUES, poly.polynomial().evaluateAll(arguments)));
      return;
    }
    marks(poly.points().isPresent() ? "points" : "samples");
    series.add(sampled(label, Style.CURVE, curve(poly)));
    if (!view.terms()) {
      return;
    }
    if (points.xs().size() <= MOST_TERMS) {
      terms(true);
      notes.add(
          view.range().isPresent()
              ? "The curve is the sum of its Lagrange terms."
              : "The curve is the sum of its Lagrange terms; each is y at its own node and 0 at the others.");
    } else {
      notes.add("The " + points.xs().size() + " Lagrange terms are too many to draw.");
    }
  }

  private void value(Rational x, E y) {
    String label = notation.functionAt(domain.element(x)) + brief(y);
    series.add(new Series(label, Style.VALUE, List.of(new Point(x, number(y)))));
  }

  /** Returns " = 15/2" or, for a rounded value or one too long for the legend, " ≈ 1.924". */
  private String brief(E y) {
    String exact = notation.canonical(y);
    if (finite || (!hasRounded && exact.length() <= LONGEST_EXACT_LABEL)) {
      return " = " + exact;
    }
    BigDecimal numerator = new BigDecimal(number(y).numerator());
    return " ≈ " + numerator.divide(new BigDecimal(number(y).denominator()), new MathContext(4));
  }

  private List<E> curve(PolyDeclaration<E> poly) {
    if (poly.points().isEmpty() || points.xs().size() <= MOST_TERMS) {
      return arguments.stream().map(poly::evaluate).map(this::rough).toList();
    }
    RoundedCurve curve = new RoundedCurve(new Points<>(numbers(points.xs()), numbers(points.ys())));
    return arguments.stream().map(x -> domain.element(curve.at(number(x)))).toList();
  }

  private void marks(String label) {
    Map<E, E> values = new HashMap<>();
    for (int i = 0; i < points.xs().size(); i++) {
      values.put(points.xs().get(i), points.ys().get(i));
    }
    List<Point> shown = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      E y = values.get(arguments.get(i));
      if (y != null) {
        shown.add(new Point(positions.get(i), number(y)));
      }
    }
    series.add(new Series(label, Style.MARKS, shown));
    if (shown.size() < values.size()) {
      notes.add(
          (finite ? "They hold " : "The range holds ")
              + shown.size()
              + " of the "
              + values.size()
              + " "
              + label
              + ".");
    }
  }

  private void terms(boolean scaled) {
    int count = Math.min(points.xs().size(), MOST_TERMS);
    Style line = scaled && count > MOST_BOLD_TERMS ? Style.FAINT_TERM : Style.TERM;
    Style style = finite ? Style.TERM_RESIDUES : line;
    List<E> weights =
        Weights.of(field, points.xs()).stream().limit(count).map(this::rough).toList();
    List<List<E>> rows = arguments.stream().map(x -> basisAt(x, weights)).toList();
    for (int i = 0; i < count; i++) {
      E y = rough(points.ys().get(i));
      List<E> values = new ArrayList<>();
      for (List<E> row : rows) {
        values.add(field.multiply(y, row.get(i)));
      }
      String name = (scaled ? "y" + subscript(i) + " · " : "") + "ℓ" + subscript(i);
      String label =
          view.at()
              .map(x -> brief(values.get(positions.indexOf(x))))
              .orElse("(" + notation.variable() + ")");
      series.add(sampled(name + label, style, values));
    }
  }

  /** Returns l_i(x) = w_i M(x) / (x - x_i) for the few weights given, of maybe a million nodes. */
  private List<E> basisAt(E x, List<E> weights) {
    List<E> nodes = points.xs();
    int node = nodes.indexOf(x);
    if (node >= 0) {
      return IntStream.range(0, weights.size())
          .mapToObj(i -> i == node ? field.one() : field.zero())
          .toList();
    }
    E product =
        nodes.stream()
            .map(other -> gap(x, other))
            .reduce(field.one(), (a, b) -> rough(field.multiply(a, b)));
    return IntStream.range(0, weights.size())
        .mapToObj(i -> field.divide(field.multiply(weights.get(i), product), gap(x, nodes.get(i))))
        .toList();
  }

  private E gap(E x, E node) {
    return rough(field.subtract(x, node));
  }

  /**
   * Cuts a long fraction to its leading bits. Nothing cancels in a product or a final value, and
   * reducing the exact ones would take minutes.
   */
  private E rough(E element) {
    if (!(element instanceof Rational exact) || RationalSize.valueBits(1, exact) <= KEPT_BITS) {
      return element;
    }
    hasRounded = true;
    int shift = KEPT_BITS - exact.numerator().bitLength() + exact.denominator().bitLength();
    BigInteger kept =
        exact
            .numerator()
            .shiftLeft(Math.max(shift, 0))
            .divide(exact.denominator().shiftLeft(Math.max(-shift, 0)));
    return domain.element(
        shift >= 0
            ? Rational.of(kept, BigInteger.ONE.shiftLeft(shift))
            : Rational.of(kept.shiftLeft(-shift)));
  }

  private Series sampled(String label, Style style, List<E> values) {
    List<Point> samples =
        IntStream.range(0, values.size())
            .mapToObj(i -> new Point(positions.get(i), number(values.get(i))))
            .toList();
    return new Series(label, style, samples);
  }

  private List<Rational> numbers(List<E> elements) {
    return elements.stream().map(this::number).toList();
  }

  private Rational number(E element) {
    return Numbers.canonical(domain, element);
  }

  private static String subscript(int index) {
    StringBuilder text = new StringBuilder();
    Integer.toString(index).chars().forEach(digit -> text.appendCodePoint('₀' + digit - '0'));
    return text.toString();
  }
}
