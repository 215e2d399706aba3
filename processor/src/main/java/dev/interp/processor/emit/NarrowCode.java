package dev.interp.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.plan.NarrowPrime;
import java.util.List;

/** The expressions of a {@link NarrowPrime}. */
final class NarrowCode extends SignedCode {
  private final MethodSpec reduce;

  NarrowCode(Members members, NarrowPrime arithmetic) {
    super(members, arithmetic.prime());
    reduce =
        Members.helper(
                "reduce",
                "Returns -t / 2^64 modulo p, below p/2 in size. The constants cancel that factor.",
                "t")
            .addStatement(
                "return $T.multiplyHigh(t * $L, MODULUS) - (t >> 63)",
                Math.class,
                Literals.hex(inverse().longValue()))
            .build();
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    return members.call(
        reduce,
        products.stream()
            .map(product -> CodeBlock.of("$L * $L", product.left(), product.right()))
            .collect(CodeBlock.joining("$W+ ")));
  }
}
