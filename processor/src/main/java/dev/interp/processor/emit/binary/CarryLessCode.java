package dev.interp.processor.emit.binary;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordCode;
import dev.interp.processor.plan.arithmetic.CarryLess;
import java.util.List;
import java.util.function.UnaryOperator;

/** The expressions of {@link CarryLess} arithmetic. */
public final class CarryLessCode implements WordCode {
  private final Members members;
  private final UnaryOperator<CodeBlock> residue;
  private final MethodSpec multiply;

  /** Takes what becomes of an argument: modulo 2 it is reduced, and in GF(2^k) it is checked. */
  public CarryLessCode(Members members, CarryLess arithmetic, UnaryOperator<CodeBlock> residue) {
    this.members = members;
    this.residue = residue;
    int top = arithmetic.bits() - 1;
    multiply =
        Members.helper("multiply", "Returns a b, with no branch and no table.", "a", "b")
            .addStatement("long product = 0")
            .beginControlFlow("for (int bit = $L; bit >= 0; bit--)", top)
            .addStatement(
                "product = (product << 1) ^ (-(product >>> $L) & MODULUS) ^ (-((b >>> bit) & 1) & a)",
                top)
            .endControlFlow()
            .addStatement("return product")
            .build();
  }

  @Override
  public CodeBlock residue(CodeBlock argument) {
    return residue.apply(argument);
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    return products.stream()
        .map(product -> members.call(multiply, product.left(), product.right()))
        .reduce(this::add)
        .orElseThrow();
  }

  @Override
  public CodeBlock add(CodeBlock a, CodeBlock b) {
    return CodeBlock.of("$L$W^ $L", a, b);
  }

  @Override
  public CodeBlock subtract(CodeBlock a, CodeBlock b) {
    return add(a, b);
  }

  @Override
  public CodeBlock canonical(CodeBlock a) {
    return a;
  }
}
