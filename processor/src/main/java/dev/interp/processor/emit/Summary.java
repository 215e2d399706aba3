package dev.interp.processor.emit;

import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import java.util.ArrayList;
import java.util.List;

/** The sentence that documents a generated class. It holds numbers only, never a user's text. */
final class Summary {
  private static final int MOST_TERMS = 8;
  private static final int LONGEST_PART = 60;

  private Summary() {}

  static <E> String of(Plan<E> plan) {
    String field = field(plan.declaration().domain());
    if (plan.declaration() instanceof BasisDeclaration<E> basis) {
      String targets =
          basis.targets().isEmpty() ? "" : ", with " + count(basis.targets(), "target");
      return "The Lagrange basis on " + count(basis.nodes(), "node") + " " + field + targets + ".";
    }
    PolyDeclaration<E> poly = (PolyDeclaration<E>) plan.declaration();
    return polynomial(poly, plan.evaluation().orElseThrow())
        + " "
        + field
        + poly.points().map(points -> ", through " + count(points.xs(), "point")).orElse("")
        + ".";
  }

  private static <E> String polynomial(PolyDeclaration<E> poly, Evaluation<E> evaluation) {
    if (poly.degree() < MOST_TERMS && evaluation.scheme() != Evaluation.Scheme.BARYCENTRIC) {
      Domain<E> domain = poly.domain();
      List<Rational> readable = new ArrayList<>();
      for (E c : evaluation.coefficients()) {
        readable.add(Numbers.smallFraction(domain, c).orElse(Numbers.canonical(domain, c)));
      }
      String text = Poly.of(Rational.FIELD, readable).toString();
      if (text.length() <= LONGEST_PART) {
        return "The polynomial " + text;
      }
    }
    return "A polynomial of degree " + poly.degree();
  }

  private static String field(Domain<?> domain) {
    String text = domain.describe();
    if (text.length() <= LONGEST_PART) {
      return text;
    }
    return domain instanceof Domain.BitPatterns<?> binary
        ? "over GF(2^" + binary.bits() + ")"
        : "modulo a prime of " + domain.size().orElseThrow().bitLength() + " bits";
  }

  private static String count(List<?> things, String noun) {
    return things.size() + " " + noun + (things.size() == 1 ? "" : "s");
  }
}
