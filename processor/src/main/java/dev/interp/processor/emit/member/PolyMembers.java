package dev.interp.processor.emit.member;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.support.Bulk;
import java.util.stream.IntStream;

/** The public members of a poly. */
public record PolyMembers<E>(Backend<E> backend, Evaluation<E> evaluation) {
  public void add() {
    Members members = backend.members;
    int degree = ((PolyDeclaration<E>) backend.plan.declaration()).degree();
    members.addConstant(
        TypeName.INT, "DEGREE", Literals.decimal(degree), "The degree; -1 for zero.");
    members.add(
        backend
            .checkInputs(
                method(backend.element, "evaluate", "Returns the value at x.")
                    .addParameter(backend.element, "x"))
            .addCode(backend.evaluate(evaluation)));
    backend.addPolyExtras(evaluation);
    members.add(
        batch("evaluateAll", "Writes the value at each of xs to out, which may be xs.")
            .addCode(largeBatch(false))
            .addCode(backend.guards.length("out", "xs.length"))
            .beginControlFlow("for (int i = 0; i < xs.length; i++)")
            .addStatement("out[i] = evaluate(xs[i])")
            .endControlFlow());
    members.add(
        batch("evaluateAllParallel", "Does the same on the fork-join pool.")
            .addCode(largeBatch(true))
            .addCode(parallelLoop()));
    members.add(
        method(backend.array, "coefficients", "Returns the coefficients, lowest power first.")
            .addStatement("return $L", backend.copyCoefficients(evaluation)));
    if (!backend.plan.standalone()) {
      members.add(
          method(backend.polynomialType(), "polynomial", "Returns the polynomial as an object.")
              .addStatement("return $L", backend.polynomial(evaluation)));
    }
  }

  private CodeBlock parallelLoop() {
    if (!backend.plan.standalone()) {
      return Backend.statement(
          "$T.evaluateAllParallel(x -> evaluate(x), DEGREE, xs, out)", Bulk.class);
    }
    return CodeBlock.builder()
        .add(backend.guards.length("out", "xs.length"))
        .addStatement(
            "$T.range(0, xs.length).parallel().forEach(i -> out[i] = evaluate(xs[i]))",
            IntStream.class)
        .build();
  }

  private MethodSpec.Builder batch(String name, String summary) {
    return backend.checkInputs(
        method(TypeName.VOID, name, summary)
            .addParameter(backend.array, "xs")
            .addParameter(backend.array, "out"));
  }

  private CodeBlock largeBatch(boolean parallel) {
    if (!evaluation.usesRuntimeBatches()) {
      return Backend.NOTHING;
    }
    return CodeBlock.builder()
        .beginControlFlow("if (xs.length >= $L)", evaluation.runtimeBatch())
        .addStatement(backend.runtimeBatch(parallel))
        .addStatement("return")
        .endControlFlow()
        .build();
  }
}
