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
import dev.interp.support.Bulk;
import dev.interp.support.Shards;
import java.util.function.UnaryOperator;

/** Classes over GF(2^k) for k up to 62. */
public final class BinaryBackend extends WordBackend {
  private final CarryLess field;

  public BinaryBackend(Plan<Long> plan, CarryLess field, Members members) {
    super(plan, field, new CarryLessCode(members, field, UnaryOperator.identity()), false, members);
    this.field = field;
  }

  @Override
  public void addModulus() {
    members.addConstant(
        element, "MODULUS", Literals.hex(field.polynomial()), "The reduction polynomial.");
  }

  @Override
  public CodeBlock basisField() {
    return runtimeField();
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
        checkInputs(
                method(
                        TypeName.VOID,
                        "recover",
                        "Recovers the shard at x, each byte position on its own.")
                    .addParameter(array, "present")
                    .addParameter(byte[][].class, "values")
                    .addParameter(element, "x")
                    .addParameter(byte[].class, "out"))
            .addStatement(
                "$T.recover($L, MODULUS, present, values, x, out)", Shards.class, basis()));
    members.add(
        checkInputs(
                method(
                        TypeName.VOID,
                        "recoverAll",
                        "Recovers the shard at each of xs, in one pass.")
                    .addParameter(array, "present")
                    .addParameter(byte[][].class, "values")
                    .addParameter(array, "xs")
                    .addParameter(byte[][].class, "out"))
            .addStatement(
                "$T.recoverAll($L, MODULUS, present, values, xs, out)", Shards.class, basis()));
    if (plan.targets().isPresent()) {
      addShardExtend("extend", "Extends each byte position of whole shards.");
      addShardExtend("extendParallel", "Does the same on the fork-join pool.");
    }
  }

  private void addShardExtend(String name, String summary) {
    CodeBlock shards =
        members.lazy(
            "Shards",
            ClassName.get(Shards.class),
            CodeBlock.of("new $T(MODULUS, $L, SIZE)", Shards.class, tables.matrix()));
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
