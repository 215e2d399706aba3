package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.FullPrime;
import java.math.BigInteger;

/** Reduces modulo any {@link FullPrime} by one Montgomery step, which divides by 2^64. */
final class MontgomeryCode extends FullCode {
  /** The leading bits of a word start here, so that their sum times 2^56 / p fits a word. */
  private static final int LEADING = 40;

  /** The bits after the point in the estimate of a quotient, which is below 32 in size. */
  private static final int FRACTION = 56;

  private final CodeBlock inverse = Literals.hex(inverse().longValue());

  MontgomeryCode(Members members, FullPrime arithmetic) {
    super(members, arithmetic, LEADING);
  }

  /**
   * With q = a b / p modulo 2^64, the lower words of a b and q p are equal. The upper ones differ
   * by at most |a b| / 2^64 + p/2, which is below p if a and b are, or if b is at most p/2.
   */
  @Override
  MethodSpec product() {
    CodeBlock high = CodeBlock.of("$T.multiplyHigh(a, b)", Math.class);
    return Members.helper(
            "product", "Returns a b / 2^64 modulo p. The constants cancel that factor.", "a", "b")
        .addStatement("long q = a * (b * $L)", inverse)
        .addStatement(
            "return $L",
            prime > 0 ? CodeBlock.of("$L - $L", high, excess()) : subtract(high, excess()))
        .build();
  }

  /** Returns the upper word of q p, for a signed q. */
  private CodeBlock excess() {
    return CodeBlock.of("$T.multiplyHigh(q, MODULUS)$L", Math.class, prime > 0 ? "" : " + q");
  }

  /** The addend goes with the upper words, which the reduction does not divide. */
  @Override
  CodeBlock reduceWords(WordSums low, WordSums high, WordSums addend) {
    WordSums upper = addend.plus(high);
    return members.call(reduction(), low.words(), low.leads(), upper.words(), upper.leads());
  }

  /**
   * The leading bits of n words sum to less than n below those of the true sum, which gives the
   * carries of the lower words exactly. Montgomery's step then leaves an integer W of up to 67
   * bits, whose lowest word is known. The estimate is short of W / p by less than 2^-17: each of
   * the at most 14 units of 2^40 that are dropped is below 2^-22, and one of them outweighs the
   * rounding of the reciprocal. So W less the rounded quotient times p lies above -p/2 and below
   * (1/2 + 2^-17) p. It can pass 2^63 only for p near 2^64, and then has not the sign of the
   * estimate's fraction.
   */
  private MethodSpec reduction() {
    long reciprocal = BigInteger.ONE.shiftLeft(LEADING + FRACTION).divide(modulus()).longValue();
    MethodSpec.Builder reduction =
        Members.helper(
                "reduce",
                "Returns t / 2^64 modulo p, about p/2 in size at most, from the sums of the lower and\n"
                    + "of the upper words of t's terms, and the sums of the leading bits of both.",
                "low",
                "lowLead",
                "high",
                "highLead")
            .addStatement(
                "long carries = (lowLead - (low >>> $L) + 64) >> $L", LEADING, Long.SIZE - LEADING)
            .addStatement("long q = low * $L", inverse)
            .addStatement("long excess = $L", excess())
            .addStatement(
                "long estimate = (highLead - 2 - (excess >> $L)) * $L",
                LEADING,
                Literals.hex(reciprocal))
            .addStatement(
                "long r = high + carries - excess - ((estimate + (1L << $L)) >> $L) * MODULUS",
                FRACTION - 1,
                FRACTION);
    return (prime > 0
            ? reduction.addStatement("return r")
            : reduction.addStatement(
                "return r - (((r & ~(estimate << $L)) >> 63) & MODULUS)", Long.SIZE - FRACTION))
        .build();
  }
}
