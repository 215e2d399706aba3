package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.WidePrime;
import java.math.BigInteger;
import java.util.List;

/** The expressions of a {@link WidePrime}. */
final class WideCode extends SignedCode {
  private final BigInteger inverse = inverse();
  private final MethodSpec reduce;
  private final MethodSpec upperWord;
  private final MethodSpec product;

  WideCode(Members members, WidePrime arithmetic) {
    super(members, arithmetic.prime());
    reduce =
        Members.helper(
                "reduce",
                "Returns -t / 2^128 modulo p, at most p/2 in size, from the upper words of t / p\n"
                    + "for up to "
                    + arithmetic.terms()
                    + " terms of t. The constants cancel that factor.",
                "sum")
            .addStatement(
                "return $T.multiplyHigh(sum + $L, MODULUS)", Math.class, arithmetic.bias())
            .build();
    upperWord =
        Members.helper(
                "upperWord",
                "Returns the upper word of a (high 2^64 + low) modulo 2^128.",
                "a",
                "high",
                "low")
            .addStatement("return a * high + $T.multiplyHigh(a, low)", Math.class)
            .build();
    product =
        Members.helper("product", "Returns the upper word of a b / p modulo 2^128.", "a", "b")
            .addStatement("long low = b * $L", Literals.hex(inverse.longValue()))
            .addStatement(
                "long high = b * $L + $T.multiplyHigh(b, $L)$W+ (low >>> 63)",
                Literals.hex(high(inverse)),
                Math.class,
                Literals.hex(inverse.longValue()))
            .addStatement("return a * high + $T.multiplyHigh(a, low)", Math.class)
            .build();
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    return members.call(
        reduce, products.stream().map(this::term).collect(CodeBlock.joining("$W+ ")));
  }

  private CodeBlock term(Product term) {
    if (term.constant().isEmpty()) {
      // The JIT prepares a right operand once for all its products.
      return members.call(product, term.left(), term.right());
    }
    BigInteger prepared = inverse.multiply(BigInteger.valueOf(term.constant().getAsLong()));
    return members.call(
        upperWord, term.left(), Literals.hex(high(prepared)), Literals.hex(prepared.longValue()));
  }

  /** Returns the upper word that goes with a lower word read as signed. */
  private static long high(BigInteger twoWords) {
    return twoWords.shiftRight(Long.SIZE).longValue() + (twoWords.longValue() >>> 63);
  }
}
