package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordCode;
import dev.interp.processor.plan.arithmetic.FullPrime;
import java.math.BigInteger;
import java.util.List;

/** The expressions of a {@link FullPrime}. */
final class FullCode implements WordCode {
  private final Members members;
  private final long prime;
  private final MethodSpec subtract;

  FullCode(Members members, FullPrime arithmetic) {
    this.members = members;
    prime = arithmetic.prime();
    subtract =
        Members.helper("subtract", "Returns a - b modulo p, for a below p and b up to p.", "a", "b")
            .addStatement("long difference = a - b")
            .addStatement(
                prime > 0
                    ? "long borrow = difference >> 63"
                    : "long borrow = (difference ^ ((a ^ b) & (b ^ difference))) >> 63")
            .addStatement("return difference + (borrow & MODULUS)")
            .build();
  }

  @Override
  public CodeBlock residue(CodeBlock argument) {
    MethodSpec.Builder residue =
        Members.helper("residue", "Returns the canonical residue of any long.", "x");
    if (prime > 0) {
      residue.addStatement(
          "return x >= 0 && x < MODULUS ? x : $T.floorMod(x, MODULUS)", Math.class);
    } else {
      residue.addStatement(
          "return $T.compareUnsigned(x, MODULUS) < 0 ? x : x - MODULUS", Long.class);
    }
    return members.call(residue.build(), argument);
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    MethodSpec multiply = multiply();
    return products.stream()
        .map(product -> members.call(multiply, product.left(), product.right()))
        .reduce(this::add)
        .orElseThrow();
  }

  /** With q = a b / p modulo 2^64, the lower words of a b and q p are equal. */
  private MethodSpec multiply() {
    long inverse =
        new BigInteger(Long.toUnsignedString(prime))
            .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
            .longValue();
    String unsigned = prime > 0 ? "" : " + ((a >> 63) & b) + ((b >> 63) & a)";
    return Members.helper(
            "multiply",
            "Returns a b / 2^64 modulo p, for canonical a and b. The constants cancel that factor.",
            "a",
            "b")
        .addStatement("long high = $T.multiplyHigh(a, b)$L", Math.class, unsigned)
        .addStatement("long q = a * (b * $L)", Literals.hex(inverse))
        .addStatement(
            "long excess = $T.multiplyHigh(q, MODULUS) + ((q >> 63) & MODULUS)$L",
            Math.class,
            prime > 0 ? "" : " + q")
        .addStatement("return $L", subtract(CodeBlock.of("high"), CodeBlock.of("excess")))
        .build();
  }

  @Override
  public CodeBlock add(CodeBlock a, CodeBlock b) {
    return members.call(
        Members.helper("add", "Returns a + b modulo p, for canonical a and b.", "a", "b")
            .addStatement("return $L", subtract(CodeBlock.of("a"), CodeBlock.of("MODULUS - b")))
            .build(),
        a,
        b);
  }

  /** The top bit of a constant is known, which leaves two operations to find the borrow. */
  @Override
  public CodeBlock addConstant(CodeBlock a, long canonical) {
    if (canonical == 0) {
      return a;
    }
    long negated = prime - canonical;
    String range = negated < 0 ? "of 2^63 or more" : "below 2^63";
    return members.call(
        Members.helper(
                negated < 0 ? "subtractLarge" : "subtractSmall",
                "Returns a - b modulo p, for canonical a and a canonical b " + range + ".",
                "a",
                "b")
            .addStatement(
                "return a - b + (((~a $L (a - b)) >> 63) & MODULUS)", negated < 0 ? "|" : "&")
            .build(),
        a,
        literal(negated));
  }

  @Override
  public CodeBlock subtract(CodeBlock a, CodeBlock b) {
    return members.call(subtract, a, b);
  }

  @Override
  public CodeBlock canonical(CodeBlock a) {
    return a;
  }
}
