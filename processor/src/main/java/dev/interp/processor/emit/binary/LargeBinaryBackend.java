package dev.interp.processor.emit.binary;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.interp.field.BigBinaryField;
import dev.interp.processor.emit.member.ObjectBackend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import java.math.BigInteger;
import java.util.Locale;

/** Classes over GF(2^k) for k above 62. */
public final class LargeBinaryBackend extends ObjectBackend<BigInteger> {
  private final LargeCarryLess arithmetic;

  public LargeBinaryBackend(Plan<BigInteger> plan, LargeCarryLess arithmetic, Members members) {
    super(plan, new Literals.Integers(), members);
    this.arithmetic = arithmetic;
  }

  @Override
  public void addModulus() {
    String digits = arithmetic.polynomial().toString(16).toUpperCase(Locale.ROOT);
    members.addConstant(
        element,
        "MODULUS",
        CodeBlock.of("new $T($S, 16)", element, digits),
        "The reduction polynomial.");
  }

  @Override
  protected CodeBlock field() {
    return members.lazy(
        "Field",
        ClassName.get(BigBinaryField.class),
        CodeBlock.of("$T.of($L, MODULUS)", BigBinaryField.class, arithmetic.bits()));
  }
}
