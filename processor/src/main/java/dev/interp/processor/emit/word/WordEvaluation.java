package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes {@code evaluate} by baby steps and giant steps: the powers x to x^k first, and then
 * Horner's rule in x^k, or in x^2k on pairs of blocks, with one reduction for each k coefficients.
 *
 * <p>With the scale s, the variable xj holds s^(j-1) x1^j, so reducing c xj gives c (s x1)^j.
 * Straight-line code divides coefficient i by s^i. The loop divides x1 by s instead, and so can use
 * the true coefficients.
 */
final class WordEvaluation {
  private final WordBackend backend;
  private final WordCode code;
  private final Evaluation<Long> plan;
  private final int block;
  private final int degree;

  /** The start of the highest block, which holds up to k + 1 coefficients. */
  private final int top;

  private final CodeBlock.Builder body = CodeBlock.builder();

  WordEvaluation(WordBackend backend, Evaluation<Long> plan) {
    this.backend = backend;
    this.plan = plan;
    code = backend.code;
    block = plan.block();
    degree = plan.coefficients().size() - 1;
    top = (degree - 1) / block * block;
  }

  CodeBlock body() {
    if (degree < 1) {
      long constant = degree < 0 ? 0 : plan.coefficients().get(0);
      return body.addStatement("return $L", backend.literals.of(constant)).build();
    }
    if (plan.scheme() == Evaluation.Scheme.STRAIGHT_LINE) {
      straightLine();
    } else {
      loop();
    }
    return body.addStatement("return $L", code.canonical(CodeBlock.of("sum"))).build();
  }

  private void straightLine() {
    powers(backend.residue("x"));
    Field<Long> field = backend.plan.field();
    long inverseScale = backend.cancel(1);
    long factor = 1;
    List<Long> scaled = new ArrayList<>();
    for (long coefficient : plan.coefficients()) {
      scaled.add(field.multiply(coefficient, factor));
      factor = field.multiply(factor, inverseScale);
    }
    for (int start = top; start >= 0; start -= block) {
      List<Long> part = scaled.subList(start, start == top ? degree + 1 : start + block);
      List<Product> products = new ArrayList<>();
      for (int j = 1; j < part.size(); j++) {
        if (part.get(j) != 0) {
          products.add(code.times(power(j), part.get(j)));
        }
      }
      if (start != top) {
        products.add(giantStep(block));
      }
      CodeBlock sum = code.reduce(products, part.get(0));
      body.addStatement(start == top ? "long sum = $L" : "sum = $L", sum);
    }
  }

  private void loop() {
    CodeBlock x = backend.residue("x");
    powers(backend.cancel(1) == 1 ? x : code.multiplyConstant(x, backend.cancel(2)));
    CodeBlock table = backend.coefficients(plan);
    IntFunction<CodeBlock> fixed = j -> CodeBlock.of("$L[$L]", table, j);
    IntFunction<CodeBlock> current = j -> CodeBlock.of("$L[$L]", table, WordBackend.index("i", j));
    body.addStatement("long sum = $L", blockSum(fixed, top, degree - top));
    int step = plan.step();
    int looped = top / step * step;
    if (looped < top) {
      body.addStatement("sum = $L", blockSum(fixed, looped, block - 1, giantStep(block)));
    }
    if (plan.paired()) {
      raise(step);
    }
    if (plan.scheme() == Evaluation.Scheme.CROSSED_BLOCKS) {
      crossedLoop(current, looped);
      return;
    }
    body.beginControlFlow("for (int i = $L; i >= 0; i -= $L)", looped - step, step);
    if (plan.paired()) {
      body.addStatement("long upper = $L", blockSum(current, block, block - 1));
      Product upper = Product.of("upper", power(block));
      body.addStatement("sum = $L", blockSum(current, 0, block - 1, upper, giantStep(step)));
    } else {
      body.addStatement("sum = $L", blockSum(current, 0, block - 1, giantStep(step)));
    }
    body.endControlFlow();
  }

  /**
   * Winograd's inner product: a x + b y is (a + y)(b + x) - a b - x y. The a b of a block are known
   * now, and the x y are the same in every block. That is exact modulo 2^64, so nothing changes for
   * the bounds. The block's constant term joins its a b, which leaves a sum at most p/2 in size.
   */
  private void crossedLoop(IntFunction<CodeBlock> coefficient, int looped) {
    List<Long> f = plan.coefficients();
    long inverseScale = backend.cancel(1);
    List<Long> offsets = new ArrayList<>();
    for (int start = 0; start < looped; start += block) {
      long offset = code.operand(backend.plan.field().multiply(f.get(start), inverseScale));
      for (int j = start + 1; j < start + block; j += 2) {
        offset -= code.operand(f.get(j)) * code.operand(f.get(j + 1));
      }
      offsets.add(offset);
    }
    CodeBlock table = backend.table("OFFSETS", offsets);
    IntFunction<CodeBlock> terms =
        start ->
            overTwos(
                j ->
                    CodeBlock.of(
                        "($L + $L) * ($L + $L)",
                        coefficient.apply(start + j),
                        power(j + 1),
                        coefficient.apply(start + j + 1),
                        power(j)));
    CodeBlock upper = CodeBlock.of("$L[j + 1] - crossed$W+ $L", table, terms.apply(block));
    CodeBlock lower =
        CodeBlock.of(
            "$L[j] - crossed$W+ $L$W+ upper * $L + sum * $L",
            table,
            terms.apply(0),
            power(block),
            power(plan.step()));
    body.addStatement(
            "long crossed = $L", overTwos(j -> CodeBlock.of("$L * $L", power(j), power(j + 1))))
        .beginControlFlow(
            "for (int i = $L, j = $L; i >= 0; i -= $L, j -= 2)",
            looped - plan.step(),
            offsets.size() - 2,
            plan.step())
        .addStatement("long upper = $L", code.reduceWrapped(upper))
        .addStatement("sum = $L", code.reduceWrapped(lower))
        .endControlFlow();
  }

  /** Returns the sum of a term for each odd power in a block. */
  private CodeBlock overTwos(IntFunction<CodeBlock> term) {
    return IntStream.iterate(1, j -> j < block, j -> j + 2)
        .mapToObj(term)
        .collect(CodeBlock.joining("$W+ "));
  }

  private void powers(CodeBlock first) {
    body.addStatement("long x1 = $L", first);
    for (int j = 2; j <= block; j++) {
      raise(j);
    }
  }

  private void raise(int j) {
    body.addStatement("long $L = $L", power(j), code.multiply(power(j - j / 2), power(j / 2)));
  }

  /** Returns the terms up to x^last of the block at {@code start}, plus some higher ones. */
  private CodeBlock blockSum(
      IntFunction<CodeBlock> coefficient, int start, int last, Product... higher) {
    List<Product> products = new ArrayList<>();
    for (int j = 1; j <= last; j++) {
      products.add(Product.of(coefficient.apply(start + j), power(j)));
    }
    products.addAll(List.of(higher));
    return code.reduce(products, coefficient.apply(start));
  }

  /** It comes last in its sum, since it alone waits for the step before. */
  private static Product giantStep(int step) {
    return Product.of("sum", power(step));
  }

  private static String power(int exponent) {
    return "x" + exponent;
  }
}
