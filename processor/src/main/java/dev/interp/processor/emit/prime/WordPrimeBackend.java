package dev.interp.processor.emit.prime;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import dev.interp.processor.emit.binary.CarryLessCode;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.RunningFraction;
import dev.interp.processor.emit.word.WordBackend;
import dev.interp.processor.emit.word.WordCode;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;

/** Classes modulo a prime below 2^64. */
public final class WordPrimeBackend extends WordBackend {
  public WordPrimeBackend(Plan<Long> plan, WordArithmetic arithmetic, Members members) {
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
      return full.isGoldilocks()
          ? new GoldilocksCode(members, full)
          : new MontgomeryCode(members, full);
    }
    return new CarryLessCode(members, (CarryLess) arithmetic, x -> CodeBlock.of("($L & 1)", x));
  }

  @Override
  public void addModulus() {
    long prime = prime(plan);
    if (prime > 0) {
      members.addConstant(element, "MODULUS", CodeBlock.of("$LL", prime), "The prime.");
    } else {
      String summary =
          "The prime " + Long.toUnsignedString(prime) + ". Every long here is unsigned.";
      members.addConstant(element, "MODULUS", Literals.hex(prime), summary);
    }
  }

  @Override
  public long addGroups(RunningFraction sum, NodePlan<Long> nodes) {
    return nodes.scheme() == NodePlan.Scheme.LANES
        ? new NodeFives(this, sum).write(nodes.size())
        : new NodeTriples(this, sum).write(nodes.size());
  }

  @Override
  public CodeBlock basisField() {
    return CodeBlock.of("$T.of(MODULUS).boxed()", Fp.class);
  }

  @Override
  public TypeName polynomialType() {
    return ClassName.get(FpPoly.class);
  }

  @Override
  public CodeBlock newPolynomial(Evaluation<Long> evaluation) {
    return CodeBlock.of("$T.of($T.of(MODULUS), coefficients())", FpPoly.class, Fp.class);
  }

  @Override
  public CodeBlock copyCoefficients(Evaluation<Long> evaluation) {
    return evaluation.loopsOverBlocks()
        ? tables.tabulate(
            "canonicalCoefficients",
            "Returns the coefficients as residues.",
            evaluation.coefficients().size(),
            code.canonical(CodeBlock.of("$L[i]", coefficients(evaluation))))
        : super.copyCoefficients(evaluation);
  }

  @Override
  public CodeBlock runtimeBatch(boolean parallel) {
    return CodeBlock.of("polynomial().evaluateAll$L(xs, out)", parallel ? "Parallel" : "");
  }
}
