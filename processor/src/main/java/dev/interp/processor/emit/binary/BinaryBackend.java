package dev.interp.processor.emit.binary;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.BinaryField;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordBackend;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import dev.interp.support.Bulk;
import dev.interp.support.Checks;
import dev.interp.support.Shards;

/** Classes over GF(2^k). */
public final class BinaryBackend extends WordBackend {
  private final CarryLess field;

  public BinaryBackend(Plan<Long> plan, CarryLess field, Members members) {
    super(plan, field, new CarryLessCode(members, field, x -> checked(x, field)), false, members);
    this.field = field;
  }

  private static CodeBlock checked(CodeBlock argument, CarryLess field) {
    return CodeBlock.of("$T.element($L, $L)", Checks.class, argument, field.bits());
  }

  @Override
  public void addModulus() {
    members.addConstant(
        element, "MODULUS", Literals.hex(field.polynomial()), "The reduction polynomial.");
  }

  @Override
  public CodeBlock checkElement(String variable) {
    return statement("$L", checked(CodeBlock.of(variable), field));
  }

  @Override
  public CodeBlock checkElements(String variable) {
    return statement("$T.elements($L, $L)", Checks.class, variable, field.bits());
  }

  @Override
  public CodeBlock basisField() {
    return CodeBlock.of("$L, ", runtimeField());
  }

  @Override
  public CodeBlock newPolynomial(Evaluation<Long> evaluation) {
    return CodeBlock.of(
        "$Z$T.polynomial($L, $L)", Bulk.class, runtimeField(), coefficients(evaluation));
  }

  @Override
  public void addBasisExtras(NodePlan<Long> nodes) {
    if (!field.hasShards()) {
      return;
    }
    members.add(
        method(TypeName.VOID, "recover", "Recovers the shard at x, each byte position on its own.")
            .addParameter(array, "present")
            .addParameter(byte[][].class, "values")
            .addParameter(element, "x")
            .addParameter(byte[].class, "out")
            .addCode(checkElements("present"))
            .addCode(checkElement("x"))
            .addStatement(
                "$T.recover($L, MODULUS, present, values, x, out)", Shards.class, basis()));
    plan.extension()
        .ifPresent(
            extension -> {
              addShardExtend(extension, "extend", "Extends each byte position of whole shards.");
              addShardExtend(extension, "extendParallel", "Does the same on the fork-join pool.");
            });
  }

  private void addShardExtend(TargetPlan<Long> extension, String name, String summary) {
    CodeBlock shards =
        members.lazy(
            "Shards",
            ClassName.get(Shards.class),
            CodeBlock.of(
                "new $T(MODULUS, $L, SIZE)", Shards.class, table("MATRIX", extension.constants())));
    members.add(
        method(TypeName.VOID, name, summary)
            .addParameter(byte[][].class, "values")
            .addParameter(byte[][].class, "out")
            .addStatement("$L.$L(values, out)", shards, name));
  }

  private CodeBlock runtimeField() {
    return CodeBlock.of("$T.of($L, MODULUS)", BinaryField.class, field.bits());
  }
}
