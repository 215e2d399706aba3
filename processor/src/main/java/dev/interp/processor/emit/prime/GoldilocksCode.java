package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.FullPrime;

/**
 * Reduces modulo p = f^2 - f + 1 for f = 2^32 with no multiplication, since f^2 = f - 1 and f^3 =
 * -1.
 *
 * <p>Summed apart, the halves of the words make a + b f + c f^2 + d f^3, all four below 2^36 in
 * size. That is a - c - d + (b + c) f. Write b + c - 64 as v + k f, with v a signed int. Then the
 * residue is v f plus the rest, a - c - d + 64 f + k (f - 1), which lies between 0 and 2^39. So
 * only a v that is not negative can overflow, and that shows in the sign.
 */
final class GoldilocksCode extends FullCode {
  private final MethodSpec reduction =
      Members.helper(
              "reduce",
              "Returns some long with the residue of t, from the sums of the lower and of the upper\n"
                  + "words of t's terms, and the sums of the upper halves of both.",
              "low",
              "lowLead",
              "high",
              "highLead")
          .addStatement("long third = high - (highLead << 32)")
          .addStatement("long middle = lowLead + third + $L", Literals.hex((1L << 31) - 64))
          .addStatement("long folded = third + (middle >> 32)")
          .addStatement("long r = low - highLead + (folded << 32) - folded")
          .addStatement("return r + (((r & (middle << 32)) >> 63) >>> 32)")
          .build();

  GoldilocksCode(Members members, FullPrime arithmetic) {
    super(members, arithmetic, Integer.SIZE);
  }

  @Override
  MethodSpec product() {
    return Members.helper("product", "Returns some long with the residue of a b.", "a", "b")
        .addStatement("long low = a * b, high = $T.multiplyHigh(a, b)", Math.class)
        .addStatement(
            "return $L", members.call(reduction, CodeBlock.of("low, low >>> 32, high, high >> 32")))
        .build();
  }

  @Override
  boolean sumsAreCheap() {
    return true;
  }

  @Override
  CodeBlock reduceWords(WordSums low, WordSums high, WordSums addend) {
    WordSums lower = addend.plus(low);
    return members.call(reduction, lower.words(), lower.leads(), high.words(), high.leads());
  }
}
