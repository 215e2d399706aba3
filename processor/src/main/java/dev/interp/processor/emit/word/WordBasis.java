package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.NodePlan;
import java.util.ArrayList;
import java.util.List;

/** Writes the hot members of a basis on longs: {@code lagrange} and {@code extend}. */
record WordBasis(WordBackend backend) {
  /** More terms in a step only lengthen the code. */
  private static final int LONGEST_STEP = 8;

  /** Every entry takes n + 1 reductions, which the first prefix cancels. */
  CodeBlock lagrange(NodePlan<Long> nodes) {
    WordCode code = backend.code;
    CodeBlock distance = code.subtract(CodeBlock.of("point"), backend.entry(backend.nodes(), "i"));
    CodeBlock advance =
        CodeBlock.builder()
            .addStatement("long distance = $L", distance)
            .addStatement("product = $L", code.multiply("product", "distance"))
            .build();
    return CodeBlock.builder()
        .addStatement("long point = $L", backend.residue("x"))
        .addStatement("long[] result = new long[SIZE]")
        .addStatement("long product = $L", backend.constant(backend.cancel(nodes.size() + 1L)))
        .beginControlFlow("for (int i = 0; i < SIZE; i++)")
        .addStatement(
            "result[i] = $L", code.multiply(backend.entry(backend.weights(), "i"), "product"))
        .add(advance)
        .endControlFlow()
        .addStatement("product = 1")
        .beginControlFlow("for (int i = SIZE - 1; i >= 0; i--)")
        .addStatement("result[i] = $L", code.canonical(code.multiply("result[i]", "product")))
        .add(advance)
        .endControlFlow()
        .addStatement("return result")
        .build();
  }

  /** A value is up to p in size and so counts twice. */
  CodeBlock applyMatrix() {
    WordCode code = backend.code;
    long unit = backend.cancel(1);
    CodeBlock matrix = backend.tables.matrix();
    int size = backend.plan.nodes().orElseThrow().size();
    int step = Math.min(LONGEST_STEP, backend.arithmetic.terms() / 2);
    int first = (size - 1) % step + 1;

    List<Product> opening = new ArrayList<>();
    for (int j = 0; j < first; j++) {
      opening.add(term(matrix, WordBackend.index("row", j), CodeBlock.of("$L", j)));
    }
    CodeBlock.Builder body =
        beginEachTarget()
            .addStatement("int row = target * SIZE")
            .addStatement("long sum = $L", code.reduce(opening));
    if (first < size) {
      List<Product> further = new ArrayList<>();
      for (int j = 0; j < step; j++) {
        further.add(term(matrix, WordBackend.index("row + i", j), WordBackend.index("i", j)));
      }
      further.add(code.times("sum", unit));
      body.beginControlFlow("for (int i = $L; i < SIZE; i += $L)", first, step)
          .addStatement("sum = $L", code.reduce(further))
          .endControlFlow();
    }
    return body.addStatement("out[target] = $L", code.canonical(CodeBlock.of("sum")))
        .endControlFlow()
        .build();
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

  private Product term(CodeBlock matrix, CodeBlock entry, CodeBlock column) {
    return Product.of(CodeBlock.of("$L[$L]", matrix, entry), backend.residue("given[$L]", column));
  }
}
