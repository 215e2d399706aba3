package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.source.Literals;
import java.util.List;
import java.util.OptionalLong;

/**
 * The expressions of one {@link dev.interp.processor.plan.arithmetic.WordArithmetic}. The schemes
 * are written once against these. An operand is a name, an array element or a call, and at most p
 * in size.
 */
public interface WordCode {
  /**
   * Two operands to multiply. The right one is known at compile time if {@code constant} is set.
   */
  record Product(CodeBlock left, CodeBlock right, OptionalLong constant) {
    public static Product of(Object left, Object right) {
      return new Product(CodeBlock.of("$L", left), CodeBlock.of("$L", right), OptionalLong.empty());
    }
  }

  /** Returns the residue of a caller's argument, in the form that {@link #load} gives. */
  CodeBlock residue(CodeBlock argument);

  /** Returns a canonical residue as an operand. It differs only where it would read as negative. */
  default CodeBlock load(CodeBlock canonical) {
    return canonical;
  }

  /** Returns the sum of the products times the arithmetic's scale, at most p/2 in size if lazy. */
  CodeBlock reduce(List<Product> products);

  /** Returns the same plus an {@link #operand}, which is not scaled. */
  default CodeBlock reduce(List<Product> products, CodeBlock addend) {
    return add(reduce(products), addend);
  }

  /** Returns the same plus a canonical constant. */
  default CodeBlock reduce(List<Product> products, long addend) {
    return addConstant(reduce(products), addend);
  }

  /** Reduces an expression that is a sum of products modulo 2^64, if such a sum fits a long. */
  default CodeBlock reduceWrapped(CodeBlock sum) {
    throw new IllegalStateException("a sum of products does not fit a long");
  }

  /** Returns the sum, which if lazy is as large as both operands together. */
  CodeBlock add(CodeBlock a, CodeBlock b);

  /** Returns the sum of canonical operands, at most p in size. */
  default CodeBlock centredSum(CodeBlock a, CodeBlock b) {
    return add(a, b);
  }

  /** Returns the difference, which for canonical operands is below p in size. */
  CodeBlock subtract(CodeBlock a, CodeBlock b);

  /** Returns the canonical residue of a number below p in size. */
  CodeBlock canonical(CodeBlock a);

  /** Returns the form in which a canonical constant keeps products small. */
  default long operand(long canonical) {
    return canonical;
  }

  /** Returns the same for a residue that is not known until the class runs. */
  default CodeBlock operand(CodeBlock canonical) {
    return canonical;
  }

  default CodeBlock addConstant(CodeBlock a, long canonical) {
    return canonical == 0 ? a : add(a, Literals.decimal(operand(canonical)));
  }

  default Product times(Object left, long canonical) {
    long right = operand(canonical);
    return new Product(CodeBlock.of("$L", left), Literals.decimal(right), OptionalLong.of(right));
  }

  default CodeBlock multiply(Object a, Object b) {
    return reduce(List.of(Product.of(a, b)));
  }

  default CodeBlock multiplyConstant(Object a, long canonical) {
    return reduce(List.of(times(a, canonical)));
  }
}
