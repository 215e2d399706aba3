package dev.interp.processor.emit.binary;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordCode;
import dev.interp.processor.plan.arithmetic.CarryLess;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The expressions of {@link CarryLess} arithmetic.
 *
 * <p>An operand is split into s parts, each with every s-th bit. In the integer product of two
 * parts, every s-th bit starts a count of the one bits that meet there. No count reaches 2^s, so
 * none spills into the next, and its last bit is the carry-less sum. Reducing is linear, so many
 * products share one Barrett reduction, whose constants become shifts.
 */
public final class CarryLessCode implements WordCode {
  private final Members members;
  private final CarryLess field;
  private final UnaryOperator<CodeBlock> residue;
  private final MethodSpec low;
  private final MethodSpec high;
  private final MethodSpec reduce;

  /** Takes what becomes of an argument: modulo 2 it is reduced, and in GF(2^k) it stays. */
  public CarryLessCode(Members members, CarryLess field, UnaryOperator<CodeBlock> residue) {
    this.members = members;
    this.field = field;
    this.residue = residue;
    low = word("product", "Returns the lower word of the carry-less product.", 0);
    high = word("productHigh", "Returns the upper word of the carry-less product.", Long.SIZE);
    reduce = reduction();
  }

  /** Returns the method for the bits of a product from {@code start} on. */
  private MethodSpec word(String name, String summary, int start) {
    int bits = field.bits();
    int parts = 1;
    while ((bits + parts - 1) / parts >= 1 << parts) {
      parts++;
    }
    MethodSpec.Builder word = Members.helper(name, summary, "a", "b");
    List<CodeBlock> classes = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      word.addStatement("long a$1L = a & $2L, b$1L = b & $2L", i, comb(i, parts, 0, bits));
      List<CodeBlock> products = new ArrayList<>();
      for (int j = 0; j < parts; j++) {
        int k = Math.floorMod(i - j, parts);
        products.add(
            start == 0
                ? CodeBlock.of("a$L * b$L", j, k)
                : CodeBlock.of("$T.multiplyHigh(a$L, b$L)", Math.class, j, k));
      }
      classes.add(
          CodeBlock.of(
              "(($L) & $L)",
              CodeBlock.join(products, "$W^ "),
              comb(i, parts, start, 2 * bits - 1)));
    }
    return word.addStatement("return $L", CodeBlock.join(classes, "\n| ")).build();
  }

  /**
   * Returns the word at {@code start} of the bits first, first + step and on, below {@code end}.
   */
  private static CodeBlock comb(int first, int step, int start, int end) {
    BigInteger comb = BigInteger.ZERO;
    for (int bit = first; bit < end; bit += step) {
      comb = comb.setBit(bit);
    }
    return Literals.hex(comb.shiftRight(start).longValue());
  }

  /** With m = x^2k / P, the quotient of t by P is exactly the top of t times m, over x^k. */
  private MethodSpec reduction() {
    int bits = field.bits();
    List<CodeBlock> quotient = new ArrayList<>(List.of(CodeBlock.of("top")));
    List<CodeBlock> remainder = new ArrayList<>(List.of(CodeBlock.of("low")));
    long rest = field.polynomial() ^ (1L << bits);
    for (int shift = 1; shift < bits - 1; shift++) {
      rest <<= 1;
      if (rest >>> bits != 0) {
        rest ^= field.polynomial();
        quotient.add(CodeBlock.of("(top >>> $L)", shift));
      }
    }
    for (int shift = 0; shift <= bits; shift++) {
      if ((field.polynomial() >>> shift & 1) != 0) {
        remainder.add(shift == 0 ? CodeBlock.of("q") : CodeBlock.of("(q << $L)", shift));
      }
    }
    MethodSpec.Builder reduction =
        Members.helper(
            "reduce",
            "Returns a sum of products modulo the polynomial, with no branch and no table.",
            "low");
    if (field.isNarrow()) {
      reduction.addStatement("long top = low >>> $L", bits);
    } else {
      reduction
          .addParameter(long.class, "high")
          .addStatement("long top = (high << $L) | (low >>> $L)", Long.SIZE - bits, bits);
    }
    return reduction
        .addStatement("long q = $L", CodeBlock.join(quotient, "$W^ "))
        .addStatement("return $L", CodeBlock.join(remainder, "$W^ "))
        .build();
  }

  @Override
  public CodeBlock residue(CodeBlock argument) {
    return residue.apply(argument);
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    return field.isNarrow()
        ? members.call(reduce, sum(low, products))
        : members.call(reduce, sum(low, products), sum(high, products));
  }

  private CodeBlock sum(MethodSpec word, List<Product> products) {
    return products.stream()
        .map(product -> members.call(word, product.left(), product.right()))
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
