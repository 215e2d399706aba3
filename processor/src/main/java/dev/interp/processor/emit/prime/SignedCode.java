package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.WordCode;
import java.math.BigInteger;

/**
 * What the odd primes share: residues of either sign, added with plain operators where they fit.
 */
abstract class SignedCode implements WordCode {
  final Members members;
  final long prime;

  SignedCode(Members members, long prime) {
    this.members = members;
    this.prime = prime;
  }

  final BigInteger modulus() {
    return new BigInteger(Long.toUnsignedString(prime));
  }

  /** Returns the inverse of the prime modulo 2^128. */
  final BigInteger inverse() {
    return modulus().modInverse(BigInteger.ONE.shiftLeft(2 * Long.SIZE));
  }

  @Override
  public CodeBlock residue(CodeBlock argument) {
    return members.call(
        Members.helper("residue", "Returns the canonical residue of any long.", "x")
            .addStatement("return x >= 0 && x < MODULUS ? x : $T.floorMod(x, MODULUS)", Math.class)
            .build(),
        argument);
  }

  @Override
  public CodeBlock add(CodeBlock a, CodeBlock b) {
    return CodeBlock.of("$L$W+ $L", a, b);
  }

  @Override
  public CodeBlock centredSum(CodeBlock a, CodeBlock b) {
    return subtract(add(a, b), CodeBlock.of("MODULUS"));
  }

  @Override
  public CodeBlock subtract(CodeBlock a, CodeBlock b) {
    return CodeBlock.of("$L$W- $L", a, b);
  }

  @Override
  public CodeBlock addConstant(CodeBlock a, long canonical) {
    long operand = operand(canonical);
    return operand < 0
        ? subtract(a, Literals.decimal(-operand))
        : WordCode.super.addConstant(a, canonical);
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
    return Long.compareUnsigned(canonical, prime >>> 1) > 0 ? canonical - prime : canonical;
  }

  @Override
  public final CodeBlock operand(CodeBlock canonical) {
    return members.call(
        Members.helper("centred", "Returns the number nearest zero that has the residue r.", "r")
            .addStatement(
                "return $Lr > MODULUS >>> 1 ? r - MODULUS : r", prime < 0 ? "r < 0 || " : "")
            .build(),
        canonical);
  }
}
