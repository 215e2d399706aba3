package dev.interp.cli.fit;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.number.EqualSteps;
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
import java.util.List;

/** Interpolates points by one method, or says why that method does not suit them. */
public final class Fit<E> {
  private final Method method;
  private final Domain<E> domain;
  private final Field<E> field;
  private final Points<E> points;

  public Fit(Method method, Domain<E> domain, Points<E> points) {
    this.method = method;
    this.domain = domain;
    this.field = domain.field();
    this.points = points;
  }

  /** Returns the polynomial through the points. */
  public Poly<E> polynomial() {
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

  /** Returns the polynomial's values, without its coefficients where the method needs none. */
  public List<E> valuesAt(List<E> at) {
    Effort.requireBearable(method, domain, points, at.size());
    List<E> xs = points.xs();
    List<E> ys = points.ys();
    return switch (method) {
      case DIFFERENCES, GAUSS -> polynomial().evaluateAll(at);
      case LAGRANGE -> at.stream().map(x -> Lagrange.evaluate(field, xs, ys, x)).toList();
      case BARYCENTRIC -> at.stream().map(barycentric()::evaluate).toList();
      case NEWTON -> {
        List<E> differences = Newton.dividedDifferences(field, xs, ys);
        yield at.stream().map(x -> Newton.evaluate(field, xs, differences, x)).toList();
      }
      case CONSECUTIVE -> {
        EqualSteps<E> run = progression();
        yield at.stream()
            .map(x -> Consecutive.evaluate(field, run.start(), run.points().ys(), x))
            .toList();
      }
      case FAST -> {
        if (!(domain instanceof Domain.Rationals)) {
          yield polynomial().evaluateAll(at);
        }
        List<E> weights = Weights.of(field, xs);
        yield at.stream().map(x -> Lagrange.evaluate(field, xs, weights, ys, x)).toList();
      }
    };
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
