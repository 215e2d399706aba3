package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.EqualSteps;
import dev.interp.cli.number.RationalSize;
import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.Planner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the sections that apply to one declaration. */
final class Explainer<E> {
  // Enough for a 256-bit element.
  private static final int DIGITS = 80;
  private static final int LINE = 160;
  private static final int MOST_TERMS_IN_A_LINE = 16;
  private static final int MOST_BASIS_POLYNOMIALS = 6;
  private static final double MOST_COEFFICIENT_BITS = 50_000;
  private static final String FRACTION_NOTE = "  (small fractions recognized)";

  private final Declaration<E> declaration;
  private final Domain<E> domain;
  private final Field<E> field;
  private final Plan<E> plan;
  private final List<Section> sections = new ArrayList<>();

  Explainer(Declaration<E> declaration) {
    this.declaration = declaration;
    domain = declaration.domain();
    field = domain.field();
    plan = Planner.plan(declaration);
  }

  Explanation explanation() {
    String title =
        declaration instanceof PolyDeclaration<E> poly
            ? poly(poly)
            : basis((BasisDeclaration<E>) declaration);
    String className = declaration.identity().qualifiedName();
    sections.add(new Section("Plan for class " + className, plan.reasons()));
    return new Explanation(title, sections);
  }

  private String poly(PolyDeclaration<E> poly) {
    Optional<Points<E>> points = poly.points();
    points
        .or(() -> samples(poly))
        .filter(given -> given.xs().size() > 1)
        .flatMap(given -> EqualSteps.find(domain, given, step -> true))
        .ifPresent(
            even -> sections.add(new DifferenceTable<>(domain, even, poly.degree()).section()));
    points.ifPresent(given -> weights(given.xs(), given.ys()));
    sections.add(new Section("Polynomial", polynomial(poly)));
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
    if (nodes.size() <= MOST_BASIS_POLYNOMIALS) {
      List<String> lines = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        lines.addAll(written("l_" + i + "(x)", Lagrange.basisPolynomial(field, nodes, i)));
      }
      sections.add(
          new Section("Basis polynomials: l_i is 1 at x_i and 0 at the other nodes", lines));
    }
    List<E> targets = basis.targets();
    if (!targets.isEmpty()) {
      List<String> table =
          Table.clipped(
              List.of("i", "target"),
              targets.size(),
              i -> List.of(Integer.toString(i), show(targets.get(i))));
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
                    ? List.of(show(xs.get(i)))
                    : List.of(show(xs.get(i)), show(ys.get(i))));
    sections.add(new Section("Weights: w_i = 1 / product of (x_i - x_j) over j != i", table));
  }

  private List<String> polynomial(PolyDeclaration<E> poly) {
    String name = poly.identity().name() + "(x)";
    if (!(domain instanceof Domain.Rationals) || poly.points().isEmpty()) {
      return written(name, poly.polynomial());
    }
    // Any degree + 1 of the points give the same polynomial, and more cheaply.
    Points<E> all = poly.points().orElseThrow();
    int needed = Math.max(poly.degree() + 1, 1);
    Points<E> enough = new Points<>(all.xs().subList(0, needed), all.ys().subList(0, needed));
    if (RationalSize.coefficientBits(domain, enough) > MOST_COEFFICIENT_BITS) {
      return List.of(
          name + " = sum over i of y_i * w_i * product of (x - x_j) over j != i",
          "The coefficients are left out: they may run to many thousands of digits.");
    }
    return written(name, Poly.interpolate(field, enough.xs(), enough.ys()));
  }

  /** Returns the polynomial on a line or, if that would be too long, as a table. */
  private List<String> written(String name, Poly<E> polynomial) {
    List<E> coefficients = polynomial.coefficients();
    if (coefficients.size() > MOST_TERMS_IN_A_LINE || polynomial.toString().length() > LINE) {
      List<String> lines = new ArrayList<>(List.of(name + " = sum over k of c_k * x^k"));
      if (coefficients.size() <= MOST_TERMS_IN_A_LINE) {
        asFractions(name, coefficients).filter(line -> line.length() <= LINE).ifPresent(lines::add);
      }
      lines.addAll(withFractions(List.of("k", "c_k"), coefficients, k -> List.of()));
      return lines;
    }
    List<String> lines = new ArrayList<>(List.of(name + " = " + polynomial));
    asFractions(name, coefficients).ifPresent(lines::add);
    return lines;
  }

  private Optional<String> asFractions(String name, List<E> coefficients) {
    if (coefficients.stream().allMatch(c -> Numbers.smallFraction(domain, c).isEmpty())) {
      return Optional.empty();
    }
    List<Rational> fractions =
        coefficients.stream()
            .map(c -> Numbers.smallFraction(domain, c).orElse(Numbers.canonical(domain, c)))
            .toList();
    return Optional.of(
        " ".repeat(name.length()) + " = " + Poly.of(Rational.FIELD, fractions) + FRACTION_NOTE);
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
          row.add(show(values.get(i)));
          Numbers.smallFraction(domain, values.get(i)).ifPresent(f -> row.add(f.toString()));
          return row;
        });
  }

  private String title(String kind) {
    return kind + " " + declaration.identity().name() + " " + domain.describe();
  }

  private String show(E element) {
    return Table.clip(field.format(element), DIGITS);
  }

  private static String count(int n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }
}
