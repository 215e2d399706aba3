package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.NodePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Writes the hot members of a basis on longs: {@code lagrange} and what applies its result. */
record WordBasis(WordBackend backend) {
  /** More terms in a step only lengthen the code. */
  private static final int LONGEST_STEP = 8;

  /**
   * The products from both ends run in one loop, so that neither waits. Every entry takes n + 1
   * reductions, which the first prefix cancels.
   */
  CodeBlock lagrange(NodePlan<Long> nodes) {
    return CodeBlock.builder()
        .addStatement("long point = $L", backend.residue("x"))
        .addStatement("long[] result = $L.clone()", backend.weights())
        .addStatement("long prefix = $L", backend.constant(backend.cancel(nodes.size() + 1L)))
        .addStatement("long suffix = 1")
        .beginControlFlow("for (int i = 0; i < SIZE; i++)")
        .addStatement("int j = SIZE - 1 - i")
        .add(advance("prefix", "i"))
        .add(advance("suffix", "j"))
        .endControlFlow()
        .addStatement("return result")
        .build();
  }

  private CodeBlock advance(String product, String index) {
    WordCode code = backend.code;
    CodeBlock entry = backend.entry(CodeBlock.of("result"), index);
    return CodeBlock.builder()
        .addStatement("result[$L] = $L", index, code.canonical(code.multiply(entry, product)))
        .addStatement(
            "long $LStep = $L", product, backend.distance(backend.entry(backend.nodes(), index)))
        .addStatement("$L = $L", product, code.multiply(product + "Step", product))
        .build();
  }

  /** A later column may be refused, or be {@code out}, so the results are written last. */
  CodeBlock interpolateAll() {
    CodeBlock basis = CodeBlock.of("basis");
    CodeBlock name = CodeBlock.of("$S + j + $S", "columns[", "]");
    return CodeBlock.builder()
        .add(backend.guards.length("out", "columns.length"))
        .addStatement("long[] basis = lagrange(x)")
        .beginControlFlow("for (int i = 0; i < SIZE; i++)")
        .addStatement(
            "basis[i] = $L",
            backend.code.multiplyConstant(backend.entry(basis, "i"), backend.cancel(2)))
        .endControlFlow()
        .addStatement("long[] results = new long[out.length]")
        .beginControlFlow("for (int j = 0; j < results.length; j++)")
        .addStatement("long[] column = columns[j]")
        .beginControlFlow("if (column.length != SIZE)")
        .add(backend.guards.length(name, "column", "SIZE"))
        .endControlFlow()
        .add(backend.checkElements("column"))
        .add(dot("column", i -> CodeBlock.of("basis[$L]", i), "results[j]"))
        .endControlFlow()
        .addStatement("$T.arraycopy(results, 0, out, 0, out.length)", System.class)
        .build();
  }

  CodeBlock applyMatrix() {
    CodeBlock matrix = backend.tables.matrix();
    return beginEachTarget()
        .addStatement("int row = target * SIZE")
        .add(dot("given", i -> CodeBlock.of("$L[row + $L]", matrix, i), "out[target]"))
        .endControlFlow()
        .build();
  }

  /**
   * Sets {@code result} to the sum of {@code values} times operands that cancel one reduction. A
   * value is up to p in size and so counts twice.
   */
  private CodeBlock dot(String values, UnaryOperator<CodeBlock> operand, String result) {
    WordCode code = backend.code;
    Function<CodeBlock, Product> term =
        i -> Product.of(operand.apply(i), backend.residue("$L[$L]", values, i));
    int size = backend.plan.nodes().orElseThrow().size();
    int step = Math.min(LONGEST_STEP, backend.arithmetic.terms() / 2);
    int first = (size - 1) % step + 1;
    List<Product> opening = new ArrayList<>();
    for (int j = 0; j < first; j++) {
      opening.add(term.apply(Literals.decimal(j)));
    }
    CodeBlock.Builder body =
        CodeBlock.builder().addStatement("long sum = $L", code.reduce(opening));
    if (first < size) {
      List<Product> further = new ArrayList<>();
      for (int j = 0; j < step; j++) {
        further.add(term.apply(WordBackend.index("i", j)));
      }
      further.add(code.times("sum", backend.cancel(1)));
      body.beginControlFlow("for (int i = $L; i < SIZE; i += $L)", first, step)
          .addStatement("sum = $L", code.reduce(further))
          .endControlFlow();
    }
    return body.addStatement("$L = $L", result, code.canonical(CodeBlock.of("sum"))).build();
  }

  CodeBlock interpolateAtEachTarget() {
    return beginEachTarget()
        .addStatement("out[target] = interpolate(given, $L[target])", backend.targets())
        .endControlFlow()
        .build();
  }

  /** Starts a loop over {@code target}, in which the values are {@code given}. */
  private CodeBlock.Builder beginEachTarget() {
    return CodeBlock.builder()
        .add(backend.guards.length("values", "SIZE"))
        .add(backend.guards.length("out", "TARGET_COUNT"))
        .addStatement("long[] given = out == values ? values.clone() : values")
        .beginControlFlow("for (int target = 0; target < TARGET_COUNT; target++)");
  }
}
