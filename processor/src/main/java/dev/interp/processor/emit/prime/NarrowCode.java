package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import java.util.List;

/** The expressions of a {@link NarrowPrime}. */
final class NarrowCode extends SignedCode {
  /** It is added as a 32-bit immediate, which makes a reduction two instructions shorter. */
  private static final long BIAS = Integer.MAX_VALUE;

  private final long inverse = inverse().longValue();
  private final MethodSpec reduceShortSum;
  private final MethodSpec reduceAnySum;

  NarrowCode(Members members, NarrowPrime arithmetic) {
    super(members, arithmetic.prime());
    reduceShortSum =
        Members.helper(
                "reduce",
                "Returns -t / 2^64 modulo p, at most p/2 in size, for |t| up to (2^31 - 1) p.\n"
                    + "The constants cancel that factor.",
                "t")
            .addStatement(
                "return $T.multiplyHigh(t * $L + $L, MODULUS)",
                Math.class,
                Literals.hex(inverse),
                Literals.hex(BIAS))
            .build();
    reduceAnySum =
        Members.helper(
                "reduceAny", "Returns -t / 2^64 modulo p, at most p/2 in size, for any t.", "t")
            .addStatement(
                "return $T.multiplyHigh(t * $L, MODULUS) - (t >> 63)",
                Math.class,
                Literals.hex(inverse))
            .build();
  }

  /** One product is at most p^2, and each of several is at most p (p + 1) / 2. */
  @Override
  public CodeBlock reduce(List<Product> products) {
    return members.call(
        products.size() * (prime + 1) / 2 <= BIAS ? reduceShortSum : reduceAnySum,
        products.stream()
            .map(product -> CodeBlock.of("$L * $L", product.left(), product.right()))
            .collect(CodeBlock.joining("$W+ ")));
  }

  @Override
  public CodeBlock reduceWrapped(CodeBlock sum) {
    return members.call(reduceAnySum, sum);
  }

  /** Returns what a sum of prepared terms needs added, so that {@link #finish} rounds it. */
  long preparedBias() {
    return Long.MAX_VALUE / prime;
  }

  /** Returns an operand with the first step of a reduction done: divided by p modulo 2^64. */
  CodeBlock prepare(CodeBlock operand) {
    return CodeBlock.of("$L * $L", operand, Literals.hex(inverse));
  }

  /** Returns what {@link #reduce} does, from a sum of prepared terms with its bias. */
  CodeBlock finish(List<CodeBlock> terms) {
    return CodeBlock.of("$T.multiplyHigh($L, MODULUS)", Math.class, CodeBlock.join(terms, "$W+ "));
  }
}
