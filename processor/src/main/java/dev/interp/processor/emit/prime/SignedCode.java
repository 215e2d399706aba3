package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordCode;
import java.math.BigInteger;

/** What the lazy arithmetics share: residues of either sign, added with plain operators. */
abstract class SignedCode implements WordCode {
  final Members members;
  final long prime;

  SignedCode(Members members, long prime) {
    this.members = members;
    this.prime = prime;
  }

  /** Returns the inverse of the prime modulo 2^128. */
  final BigInteger inverse() {
    return BigInteger.valueOf(prime).modInverse(BigInteger.ONE.shiftLeft(2 * Long.SIZE));
  }

  @Override
  public final CodeBlock residue(CodeBlock argument) {
    return members.call(
        Members.helper("residue", "Returns the canonical residue of any long.", "x")
            .addStatement("return x >= 0 && x < MODULUS ? x : $T.floorMod(x, MODULUS)", Math.class)
            .build(),
        argument);
  }

  @Override
  public final CodeBlock add(CodeBlock a, CodeBlock b) {
    return CodeBlock.of("$L$W+ $L", a, b);
  }

  @Override
  public final CodeBlock centredSum(CodeBlock a, CodeBlock b) {
    return subtract(add(a, b), CodeBlock.of("MODULUS"));
  }

  @Override
  public final CodeBlock subtract(CodeBlock a, CodeBlock b) {
    return CodeBlock.of("$L$W- $L", a, b);
  }

  @Override
  public final CodeBlock addConstant(CodeBlock a, long canonical) {
    long operand = operand(canonical);
    return operand < 0 ? subtract(a, literal(-operand)) : WordCode.super.addConstant(a, canonical);
  }

  @Override
  public final CodeBlock canonical(CodeBlock a) {
    return members.call(
        Members.helper("canonical", "Returns the canonical residue of an r from -p to p - 1.", "r")
            .addStatement("return r + ((r >> 63) & MODULUS)")
            .build(),
        a);
  }

  @Override
  public final long operand(long canonical) {
    return canonical > prime / 2 ? canonical - prime : canonical;
  }

  @Override
  public final CodeBlock literal(long operand) {
    return Literals.decimal(operand);
  }
}
