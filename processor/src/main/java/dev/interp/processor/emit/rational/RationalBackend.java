package dev.interp.processor.emit.rational;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.member.ObjectBackend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.support.Approximation;
import java.util.List;

/** Classes over Q, which hold the tables and leave the arithmetic to the runtime. */
public final class RationalBackend extends ObjectBackend<Rational> {
  public RationalBackend(Plan<Rational> plan, Members members) {
    super(plan, new Literals.Rationals(), members);
  }

  @Override
  public void addModulus() {}

  @Override
  protected CodeBlock field() {
    return CodeBlock.of("$T.FIELD", element);
  }

  @Override
  public CodeBlock newPolynomial(Evaluation<Rational> evaluation) {
    return hasCoefficients(evaluation)
        ? super.newPolynomial(evaluation)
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
        ? super.evaluate(evaluation)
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

  private CodeBlock values() {
    return table(
        "VALUES", ((PolyDeclaration<Rational>) plan.declaration()).points().orElseThrow().ys());
  }

  private static boolean hasCoefficients(Evaluation<Rational> evaluation) {
    return evaluation.scheme() != Evaluation.Scheme.BARYCENTRIC;
  }
}
