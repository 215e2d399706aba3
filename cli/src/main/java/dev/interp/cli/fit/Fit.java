package dev.interp.cli.fit;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.explain.BarycentricForm;
import dev.interp.cli.explain.ConsecutiveForm;
import dev.interp.cli.explain.Elimination;
import dev.interp.cli.explain.Explanation;
import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.explain.Form;
import dev.interp.cli.explain.ForwardForm;
import dev.interp.cli.explain.LagrangeForm;
import dev.interp.cli.explain.NewtonForm;
import dev.interp.cli.number.EqualSteps;
import dev.interp.cli.number.Notation;
import dev.interp.field.Field;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.method.Barycentric;
import dev.interp.method.Consecutive;
import dev.interp.method.FiniteDifferences;
import dev.interp.method.Lagrange;
import dev.interp.method.Newton;
import dev.interp.method.Vandermonde;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Interpolates points by one method, or says why that method does not suit them. */
public final class Fit<E> {
  private final Method method;
  private final Domain<E> domain;
  private final Field<E> field;
  private final Points<E> points;
  private @Nullable Poly<E> polynomial;

  public Fit(Method method, Domain<E> domain, Points<E> points) {
    this.method = method;
    this.domain = domain;
    this.field = domain.field();
    this.points = points;
  }

  /** Returns the polynomial through the points. */
  public Poly<E> polynomial() {
    if (polynomial == null) {
      polynomial = interpolate();
    }
    return polynomial;
  }

  /** Returns the degree; -1 for the zero polynomial. */
  public int degree() {
    return polynomial != null
        ? polynomial.degree()
        : Lagrange.degree(field, points.xs(), points.ys());
  }

  private Poly<E> interpolate() {
    Effort.requireBearable(method, domain, points, 0);
    return switch (method) {
      case GAUSS -> Vandermonde.interpolate(field, points.xs(), points.ys());
      case LAGRANGE -> Lagrange.interpolate(field, points.xs(), points.ys());
      case BARYCENTRIC -> barycentric().polynomial();
      case NEWTON -> Newton.interpolate(field, points.xs(), points.ys());
      case FAST -> Poly.interpolate(field, points.xs(), points.ys());
      // The formula for consecutive nodes gives values; their differences give coefficients.
      case DIFFERENCES, CONSECUTIVE -> {
        EqualSteps<E> even = progression();
        yield FiniteDifferences.interpolate(field, even.start(), even.step(), even.points().ys());
      }
    };
  }

  /**
   * Prepares the map from arguments to values, without the coefficients where the method needs
   * none.
   *
   * @param count how many arguments it will be given in all
   */
  public UnaryOperator<List<E>> values(double count) {
    Effort.requireBearable(method, domain, points, count);
    List<E> xs = points.xs();
    List<E> ys = points.ys();
    return switch (method) {
      case DIFFERENCES, GAUSS -> polynomial()::evaluateAll;
      case LAGRANGE -> each(x -> Lagrange.evaluate(field, xs, ys, x));
      case BARYCENTRIC -> each(barycentric()::evaluate);
      case NEWTON -> {
        List<E> differences = Newton.dividedDifferences(field, xs, ys);
        yield each(x -> Newton.evaluate(field, xs, differences, x));
      }
      case CONSECUTIVE -> {
        EqualSteps<E> run = progression();
        yield each(x -> Consecutive.evaluate(field, run.start(), run.points().ys(), x));
      }
      case FAST -> domain instanceof Domain.Rationals ? byWeights() : polynomial()::evaluateAll;
    };
  }

  private UnaryOperator<List<E>> byWeights() {
    List<E> weights = Weights.of(field, points.xs());
    return each(x -> Lagrange.evaluate(field, points.xs(), weights, points.ys(), x));
  }

  private UnaryOperator<List<E>> each(UnaryOperator<E> value) {
    return at -> at.stream().map(value).toList();
  }

  /** Returns the method's working, with each of {@code at} put in to give its value. */
  public Explanation steps(List<E> at, List<E> values) {
    Notation<E> notation = new Notation<>(domain, "f", "x");
    List<Section> sections = new ArrayList<>();
    if (method == Method.FAST && points.xs().size() > 1) {
      EqualSteps.find(domain, points, step -> true)
          .ifPresent(
              even -> sections.add(new ForwardForm<>(notation, even, degree()).differences()));
    }
    Form<E> form =
        switch (method) {
          case DIFFERENCES -> new ForwardForm<>(notation, progression(), degree());
          case GAUSS -> new Elimination<>(notation, points, polynomial());
          // The fast method adds up the same terms, in a tree.
          case LAGRANGE, FAST -> new LagrangeForm<>(notation, points);
          case BARYCENTRIC -> new BarycentricForm<>(notation, points);
          case NEWTON -> new NewtonForm<>(notation, points, degree());
          case CONSECUTIVE -> new ConsecutiveForm<>(notation, progression().points());
        };
    sections.addAll(form.derivation());
    for (int i = 0; i < at.size(); i++) {
      sections.add(form.at(at.get(i), values.get(i)));
    }
    String through = "through " + Notation.count(points.xs().size(), "point");
    return new Explanation("f " + domain.describe() + ", " + through, sections);
  }

  private Barycentric<E> barycentric() {
    Barycentric<E> form = Barycentric.over(field);
    for (int i = 0; i < points.xs().size(); i++) {
      form.add(points.xs().get(i), points.ys().get(i));
    }
    return form;
  }

  private EqualSteps<E> progression() {
    return EqualSteps.find(
            domain, points, step -> method != Method.CONSECUTIVE || step.equals(field.one()))
        .orElseThrow(() -> new BadInput(Tag.UNSUITABLE_METHOD, unevenness()));
  }

  private String unevenness() {
    String need = method == Method.CONSECUTIVE ? "nodes that go up by 1" : "evenly spaced nodes";
    String start = "method " + method + " needs " + need + ", but ";
    String advice = "; method fast takes any nodes";
    if (domain.isBinary()) {
      return start + "in GF(2^k) a second step leads back to the first node" + advice;
    }
    List<E> xs = EqualSteps.sorted(points, x -> Numbers.nearestZero(domain, x)).xs();
    E step = method == Method.CONSECUTIVE ? field.one() : EqualSteps.firstStep(field, xs);
    int i = EqualSteps.firstBreak(field, xs, step).orElseThrow();
    return start
        + "after x = "
        + show(xs.get(i - 1))
        + " comes "
        + show(xs.get(i))
        + " and not "
        + show(field.add(xs.get(i - 1), step))
        + advice;
  }

  private String show(E x) {
    return Characters.clip(Numbers.nearestZero(domain, x).toString());
  }
}
