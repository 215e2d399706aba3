package dev.interp.processor.emit.rational;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.member.Backend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import dev.interp.support.Approximation;
import java.util.List;

/** Classes over Q, which hold the tables and leave the arithmetic to the runtime. */
public final class RationalBackend extends Backend<Rational> {
  public RationalBackend(Plan<Rational> plan, Members members) {
    super(plan, new Literals.Rationals(), members);
  }

  @Override
  public void addModulus() {}

  @Override
  public CodeBlock basisField() {
    return NOTHING;
  }

  @Override
  public CodeBlock newPolynomial(Evaluation<Rational> evaluation) {
    return hasCoefficients(evaluation)
        ? CodeBlock.of(
            "$Z$T.of($T.FIELD, $T.of($L))",
            Poly.class,
            element,
            List.class,
            coefficients(evaluation))
        : CodeBlock.of(
            "$Z$1T.interpolate($2T.FIELD, $3T.of($4L), $3T.of($5L))",
            Poly.class,
            element,
            List.class,
            nodes(),
            values());
  }

  @Override
  public CodeBlock copyCoefficients(Evaluation<Rational> evaluation) {
    return CodeBlock.of("polynomial().coefficients().toArray(new $T[0])", element);
  }

  @Override
  public CodeBlock evaluate(Evaluation<Rational> evaluation) {
    return hasCoefficients(evaluation)
        ? statement("return polynomial().evaluate(x)")
        : statement("return interpolate($L, x)", values());
  }

  @Override
  public void addPolyExtras(Evaluation<Rational> evaluation) {
    members.add(
        method(element, "evaluate", "Returns the value at x.")
            .addParameter(TypeName.LONG, "x")
            .addStatement("return evaluate($T.of(x))", element));
    CodeBlock tables =
        plan.nodes().isPresent()
            ? CodeBlock.of("$L, $L, $L", nodes(), weights(), values())
            : coefficients(evaluation);
    CodeBlock approximation =
        members.lazy(
            "Approximation",
            ClassName.get(Approximation.class),
            CodeBlock.of("$T.of($L)", Approximation.class, tables));
    members.add(
        method(TypeName.DOUBLE, "approximate", "Returns the double nearest to the value at x.")
            .addParameter(TypeName.DOUBLE, "x")
            .addStatement("return $L.at(x)", approximation));
  }

  @Override
  public CodeBlock interpolate(NodePlan<Rational> nodes) {
    return statement("return $L.interpolate(values, x)", basis());
  }

  @Override
  public CodeBlock lagrange(NodePlan<Rational> nodes) {
    return statement("return $L.lagrange(x)", basis());
  }

  @Override
  public CodeBlock applyMatrix(TargetPlan<Rational> extension) {
    throw new IllegalStateException("the costs over Q allow no matrix");
  }

  private CodeBlock values() {
    return table(
        "VALUES", ((PolyDeclaration<Rational>) plan.declaration()).points().orElseThrow().ys());
  }

  private static boolean hasCoefficients(Evaluation<Rational> evaluation) {
    return evaluation.scheme() != Evaluation.Scheme.BARYCENTRIC;
  }
}
