package dev.interp.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import dev.interp.processor.plan.CarryLess;
import dev.interp.processor.plan.Evaluation;
import dev.interp.processor.plan.FullPrime;
import dev.interp.processor.plan.NarrowPrime;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.WidePrime;
import dev.interp.processor.plan.WordArithmetic;

/** Classes modulo a prime below 2^64. */
final class WordPrimeBackend extends WordBackend {
  WordPrimeBackend(Plan<Long> plan, WordArithmetic arithmetic, Members members) {
    super(plan, arithmetic, code(arithmetic, members), prime(plan) < 0, members);
  }

  private static long prime(Plan<Long> plan) {
    return plan.declaration().domain().size().orElseThrow().longValue();
  }

  private static WordCode code(WordArithmetic arithmetic, Members members) {
    if (arithmetic instanceof NarrowPrime narrow) {
      return new NarrowCode(members, narrow);
    }
    if (arithmetic instanceof WidePrime wide) {
      return new WideCode(members, wide);
    }
    if (arithmetic instanceof FullPrime full) {
      return new FullCode(members, full);
    }
    return new CarryLessCode(members, (CarryLess) arithmetic, x -> CodeBlock.of("($L & 1)", x));
  }

  @Override
  void addModulus() {
    long prime = prime(plan);
    if (prime > 0) {
      members.addConstant(element, "MODULUS", literals.boxable(prime), "The prime.");
    } else {
      String summary =
          "The prime " + Long.toUnsignedString(prime) + ". Every long here is unsigned.";
      members.addConstant(element, "MODULUS", Literals.hex(prime), summary);
    }
  }

  @Override
  CodeBlock basisField() {
    return CodeBlock.of("$T.of(MODULUS).boxed(), ", Fp.class);
  }

  @Override
  TypeName polynomialType() {
    return ClassName.get(FpPoly.class);
  }

  @Override
  CodeBlock newPolynomial(Evaluation<Long> evaluation) {
    return CodeBlock.of(
        "$T.of($T.of(MODULUS), $L)", FpPoly.class, Fp.class, coefficients(evaluation));
  }

  @Override
  CodeBlock copyCoefficients(Evaluation<Long> evaluation) {
    return evaluation.scheme() == Evaluation.Scheme.BLOCKS
        ? CodeBlock.of("polynomial().coefficients()")
        : super.copyCoefficients(evaluation);
  }

  @Override
  CodeBlock runtimeBatch(boolean parallel) {
    return CodeBlock.of("polynomial().evaluateAll$L(xs, out)", parallel ? "Parallel" : "");
  }
}
