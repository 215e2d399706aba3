package dev.interp.cli.explain;

import static dev.interp.cli.number.Notation.count;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.EqualSteps;
import dev.interp.cli.number.Notation;
import dev.interp.cli.number.RationalSize;
import dev.interp.field.Field;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.ClassWriter;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the sections that apply to one poly or basis. */
final class Explainer<E> {
  static final String WEIGHTS = "Weights: w_i = 1 / product of (x_i - x_j) over j != i";

  private static final int LINE = 160;
  private static final int MOST_TERMS_IN_A_LINE = 16;
  private static final int MOST_BASIS_POLYNOMIALS = 6;
  private static final double MOST_COEFFICIENT_BITS = 50_000;
  private static final String FRACTION_NOTE = "  (small fractions recognized)";

  private final Declaration<E> declaration;
  private final Domain<E> domain;
  private final Field<E> field;
  private final Notation<E> notation;
  private final List<E> arguments;
  private final List<Section> sections = new ArrayList<>();

  Explainer(Declaration<E> declaration, List<E> arguments) {
    this.arguments = arguments;
    this.declaration = declaration;
    domain = declaration.domain();
    field = domain.field();
    notation = Notation.of(declaration);
  }

  Explanation explanation() {
    String title =
        declaration instanceof PolyDeclaration<E> poly
            ? poly(poly)
            : basis((BasisDeclaration<E>) declaration);
    sections.add(new Section("Plan for class " + declaration.identity().qualifiedName(), plan()));
    return new Explanation(title, sections);
  }

  private List<String> plan() {
    return ClassWriter.explain(declaration);
  }

  private String poly(PolyDeclaration<E> poly) {
    Optional<Points<E>> points = poly.points();
    points
        .or(() -> samples(poly))
        .filter(given -> given.xs().size() > 1)
        .flatMap(given -> EqualSteps.find(domain, given, step -> true))
        .ifPresent(
            even -> sections.add(DifferenceTable.plain(notation, even, poly.degree()).section()));
    points.ifPresent(given -> weights(given.xs(), given.ys()));
    Form<E> form =
        points.isPresent()
            ? new LagrangeForm<>(notation, points.get())
            : new PowerForm<>(notation, poly.polynomial());
    sections.addAll(form.derivation());
    sections.add(new Section("Polynomial", polynomial(poly)));
    arguments.forEach(x -> sections.add(form.at(x, poly.evaluate(x))));
    return title("poly")
        + points
            .map(given -> ", through " + count(given.xs().size(), "point"))
            .orElse(", from a formula")
        + ", degree "
        + poly.degree();
  }

  /** Returns a formula's values at 0, 1, 2 and on, if they are few enough to show its degree. */
  private Optional<Points<E>> samples(PolyDeclaration<E> poly) {
    int count = poly.degree() + 3;
    if (domain.isBinary()
        || count > DifferenceTable.POINTS_NEEDED
        || domain
            .size()
            .filter(size -> size.compareTo(BigInteger.valueOf(count)) < 0)
            .isPresent()) {
      return Optional.empty();
    }
    List<E> xs = IntStream.range(0, count).mapToObj(field::fromInteger).toList();
    return Optional.of(new Points<>(xs, poly.polynomial().evaluateAll(xs)));
  }

  private String basis(BasisDeclaration<E> basis) {
    List<E> nodes = basis.nodes();
    weights(nodes, List.of());
    basisPolynomials(nodes);
    List<E> targets = basis.targets();
    if (!targets.isEmpty()) {
      List<String> table =
          Table.clipped(
              List.of("i", "target"),
              targets.size(),
              i -> List.of(Integer.toString(i), notation.canonical(targets.get(i))));
      sections.add(new Section("Targets of extend", table));
    }
    return title("basis")
        + ", on "
        + count(nodes.size(), "node")
        + ", degree "
        + basis.degree()
        + " (recovery needs "
        + count(basis.degree() + 1, "value")
        + ")";
  }

  private void basisPolynomials(List<E> nodes) {
    LagrangeForm<E> form =
        new LagrangeForm<>(
            notation, new Points<>(nodes, Collections.nCopies(nodes.size(), field.one())));
    List<String> more =
        form.shown() < nodes.size() ? List.of(Table.more(nodes.size() - form.shown())) : List.of();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < form.shown(); i++) {
      String name = "l_" + i + "(x)";
      lines.add(name + " = " + form.basisPolynomial(i, Optional.empty()));
      if (nodes.size() > 1 && nodes.size() <= MOST_BASIS_POLYNOMIALS) {
        Poly<E> expanded = Lagrange.basisPolynomial(field, nodes, i);
        lines.addAll(written(name, expanded));
      }
    }
    lines.addAll(more);
    sections.add(new Section("Basis polynomials: l_i is 1 at x_i and 0 at the other nodes", lines));
    for (E x : arguments) {
      List<String> values = new ArrayList<>();
      for (int i = 0; i < form.shown(); i++) {
        values.add(
            String.join(
                " = ",
                "l_" + i + "(" + notation.number(x) + ")",
                form.basisPolynomial(i, Optional.of(x)),
                form.result(form.basisValue(i, x))));
      }
      values.addAll(more);
      sections.add(new Section(form.heading(x), values));
    }
  }

  private void weights(List<E> xs, List<E> ys) {
    List<E> weights = Weights.of(field, xs);
    List<String> header =
        ys.isEmpty() ? List.of("i", "x_i", "w_i") : List.of("i", "x_i", "y_i", "w_i");
    List<String> table =
        withFractions(
            header,
            weights,
            i ->
                ys.isEmpty()
                    ? List.of(notation.canonical(xs.get(i)))
                    : List.of(notation.canonical(xs.get(i)), notation.canonical(ys.get(i))));
    sections.add(new Section(WEIGHTS, table));
  }

  private List<String> polynomial(PolyDeclaration<E> poly) {
    String name = notation.function();
    if (!(domain instanceof Domain.Rationals) || poly.points().isEmpty()) {
      return written(name, poly.polynomial());
    }
    // Any degree + 1 of the points give the same polynomial, and more cheaply.
    Points<E> all = poly.points().orElseThrow();
    int needed = Math.max(poly.degree() + 1, 1);
    Points<E> enough = new Points<>(all.xs().subList(0, needed), all.ys().subList(0, needed));
    if (RationalSize.coefficientBits(domain, enough) > MOST_COEFFICIENT_BITS) {
      return List.of("The coefficients are left out: they may run to many thousands of digits.");
    }
    return written(name, Poly.interpolate(field, enough.xs(), enough.ys()));
  }

  /** Returns the polynomial on a line or, if that would be too long, as a table. */
  private List<String> written(String name, Poly<E> polynomial) {
    List<E> coefficients = polynomial.coefficients();
    if (coefficients.size() > MOST_TERMS_IN_A_LINE || polynomial.toString().length() > LINE) {
      String k = notation.variable().equals("k") ? "j" : "k";
      String sum = "sum over %1$s of c_%1$s * %2$s^%1$s".formatted(k, notation.variable());
      List<String> lines = new ArrayList<>(List.of(name + " = " + sum));
      if (coefficients.size() <= MOST_TERMS_IN_A_LINE) {
        asFractions(name, polynomial).filter(line -> line.length() <= LINE).ifPresent(lines::add);
      }
      lines.addAll(withFractions(List.of(k, "c_" + k), coefficients, i -> List.of()));
      return lines;
    }
    List<String> lines = new ArrayList<>(List.of(name + " = " + notation.polynomial(polynomial)));
    asFractions(name, polynomial).ifPresent(lines::add);
    return lines;
  }

  private Optional<String> asFractions(String name, Poly<E> polynomial) {
    return notation
        .withFractions(polynomial)
        .map(text -> " ".repeat(name.length()) + " = " + text + FRACTION_NOTE);
  }

  /** Returns a table of an index, some cells, a value and, where one is found, its fraction. */
  private List<String> withFractions(
      List<String> header, List<E> values, IntFunction<List<String>> cells) {
    return Table.clipped(
        Stream.concat(header.stream(), Stream.of("as a small fraction")).toList(),
        values.size(),
        i -> {
          List<String> row = new ArrayList<>(List.of(Integer.toString(i)));
          row.addAll(cells.apply(i));
          row.add(notation.canonical(values.get(i)));
          Numbers.smallFraction(domain, values.get(i)).ifPresent(f -> row.add(f.toString()));
          return row;
        });
  }

  private String title(String kind) {
    return kind + " " + declaration.identity().name() + " " + domain.describe();
  }
}
