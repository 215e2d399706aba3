package dev.interp.processor.plan.arithmetic;

import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.util.List;

/** The rational numbers, which the runtime keeps in lowest terms. */
public record RationalArithmetic() implements Arithmetic {
  /** Coefficients of up to a megabyte in all are worth their place in the class. */
  private static final long COEFFICIENT_BITS = 1L << 23;

  @Override
  public <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    if (poly.points().isEmpty() || poly.degree() < 0) {
      return Evaluation.plain(
          Evaluation.Scheme.HORNER,
          poly.degree() < 0 ? List.<E>of() : poly.polynomial().coefficients());
    }
    Points<E> points = poly.points().orElseThrow();
    List<E> xs = points.xs().subList(0, poly.degree() + 1);
    List<E> ys = points.ys().subList(0, xs.size());
    if (xs.size() * coefficientBits(poly, xs, ys) > COEFFICIENT_BITS) {
      return Evaluation.plain(Evaluation.Scheme.BARYCENTRIC, List.of());
    }
    return Evaluation.plain(
        Evaluation.Scheme.HORNER, Poly.interpolate(poly.domain().field(), xs, ys).coefficients());
  }

  /** Estimates one coefficient, whose denominator may hold every difference of two nodes. */
  private static <E> long coefficientBits(PolyDeclaration<E> poly, List<E> xs, List<E> ys) {
    long nodeBits = 0;
    long valueBits = 0;
    long widestValue = 0;
    for (int i = 0; i < xs.size(); i++) {
      Rational x = Numbers.canonical(poly.domain(), xs.get(i));
      Rational y = Numbers.canonical(poly.domain(), ys.get(i));
      nodeBits += x.numerator().bitLength() + x.denominator().bitLength();
      valueBits += y.denominator().bitLength();
      widestValue = Math.max(widestValue, y.numerator().bitLength());
    }
    boolean fewDifferences = Spacing.of(poly.domain(), xs) == Spacing.PROGRESSION;
    return nodeBits * (fewDifferences ? 2 : xs.size()) + 2 * valueBits + widestValue;
  }

  @Override
  public NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    return NodePlan.Scheme.RUNTIME;
  }

  @Override
  public String reason() {
    return "exact fractions in lowest terms";
  }
}
