package dev.interp.processor.emit.limb;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.BigFp;
import dev.interp.processor.emit.member.ObjectBackend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.support.LimbBasis;
import dev.interp.support.LimbPoly;
import dev.interp.support.Limbs;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Classes modulo a prime above 2^64: their own multiplication, driven by the runtime's loops. */
public final class LimbBackend extends ObjectBackend<BigInteger> {
  private final LimbArithmetic arithmetic;

  public LimbBackend(Plan<BigInteger> plan, LimbArithmetic arithmetic, Members members) {
    super(plan, new Literals.Integers(), members);
    this.arithmetic = arithmetic;
  }

  @Override
  public void addModulus() {
    members.addConstant(element, "MODULUS", literals.of(arithmetic.prime()), "The prime.");
    CodeBlock limbs =
        arithmetic.isUnrolled()
            ? CodeBlock.of("new $L()", new UnrolledLimbs(arithmetic).addTo(members))
            : CodeBlock.of(
                "new $T(MODULUS, $L, $L)", Limbs.class, arithmetic.count(), arithmetic.width());
    members.field(ClassName.get(Limbs.class), "LIMBS", limbs);
  }

  @Override
  public CodeBlock basisField() {
    return CodeBlock.of("LIMBS");
  }

  @Override
  protected CodeBlock field() {
    return members.lazy(
        "Field", ClassName.get(BigFp.class), CodeBlock.of("$T.of(MODULUS)", BigFp.class));
  }

  @Override
  public CodeBlock evaluate(Evaluation<BigInteger> evaluation) {
    return statement("return $L.evaluate(x)", onLimbs(LimbPoly.class, coefficients(evaluation)));
  }

  @Override
  public CodeBlock interpolate(NodePlan<BigInteger> nodes) {
    return statement("return $L.interpolate(values, x)", limbBasis());
  }

  @Override
  public CodeBlock lagrange(NodePlan<BigInteger> nodes) {
    return statement("return $L.lagrange(x)", limbBasis());
  }

  @Override
  public void addBasisExtras(NodePlan<BigInteger> nodes) {
    TypeName bytes = TypeName.get(byte[].class);
    String summary =
        "Interpolates packed elements of "
            + (arithmetic.prime().bitLength() + 7) / 8
            + " bytes, each of which must be below MODULUS.";
    members.add(
        method(bytes, "interpolate", summary)
            .addParameter(bytes, "values")
            .addParameter(bytes, "x")
            .addParameter(ByteOrder.class, "order")
            .addStatement("return $L.interpolate(values, x, order)", limbBasis()));
    delegate(
        method(TypeName.VOID, "recoverAll", "Recovers the value at each of xs, on packed elements.")
            .addParameter(array, "present")
            .addParameter(bytes, "values")
            .addParameter(array, "xs")
            .addParameter(bytes, "out")
            .addParameter(ByteOrder.class, "order"));
    if (plan.targets().isPresent()) {
      delegate(
          method(TypeName.VOID, "extend", "Writes the value at each target, on packed elements.")
              .addParameter(bytes, "values")
              .addParameter(bytes, "out")
              .addParameter(ByteOrder.class, "order"));
    }
  }

  /** A coset needs no weights, so they are asked for only on use. */
  private CodeBlock limbBasis() {
    return onLimbs(LimbBasis.class, CodeBlock.of("$L, () -> $L", nodes(), weights()));
  }

  private CodeBlock onLimbs(Class<?> type, CodeBlock arguments) {
    return members.lazy(
        type.getSimpleName(),
        ClassName.get(type),
        CodeBlock.of("$Znew $T(LIMBS, $L)", type, arguments));
  }
}
