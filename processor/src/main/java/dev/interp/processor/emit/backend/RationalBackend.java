package dev.interp.processor.emit.backend;

import dev.interp.field.Rational;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import java.util.function.Consumer;

/** Classes over Q. */
final class RationalBackend extends ObjectBackend<Rational> {
  RationalBackend(Plan<Rational> plan) {
    super(plan, new Literals.Rationals(), "rationals");
  }

  @Override
  void prepare() {
    if (plan.declaration() instanceof PolyDeclaration<Rational> poly) {
      poly.points().ifPresent(points -> literals.offerTable(members, "value", points.ys()));
    }
    String tables =
        plan.nodes().isPresent()
            ? "nodeTable(), weightTable(), valueTable()"
            : "coefficientTable()";
    String type = SUPPORT + "Approximation";
    members.lazy("approximation", type, () -> type + ".of(" + tables + ")");
  }

  @Override
  String field() {
    return literals.type + ".FIELD";
  }

  @Override
  public String newPolynomial() {
    return hasCoefficients()
        ? super.newPolynomial()
        : "dev.interp.poly.Poly.interpolate("
            + field()
            + ", java.util.List.of(nodeTable()), java.util.List.of(valueTable()))";
  }

  @Override
  public String body(JavaMethod member) {
    if (plan.evaluation().isPresent() && member.name().equals("coefficients")) {
      return "return polynomial().coefficients().toArray(new E[0]);\n";
    }
    return member.name().equals("evaluate") && !hasCoefficients()
        ? "return interpolate(valueTable(), x);\n"
        : super.body(member);
  }

  @Override
  public void addExtras(Consumer<String> fromTemplate) {
    if (plan.evaluation().isEmpty()) {
      return;
    }
    members.addPublic(
        JavaMethod.parse(
            """
            /** Returns the value at the integer x. */
            E evaluate(long x) {
              return evaluate(E.of(x));
            }"""));
    members.addPublic(
        JavaMethod.parse(
            """
            /** Returns the double nearest to the value at x. */
            double approximate(double x) {
              return approximation().at(x);
            }"""));
  }

  private boolean hasCoefficients() {
    return plan.evaluation().orElseThrow().scheme() != Evaluation.Scheme.BARYCENTRIC;
  }
}
