package dev.interp.processor.emit.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.support.Checks;

/** Statements that refuse an argument: calls of {@link Checks}, or of a standalone class's own. */
public final class Guards {
  private final Members members;

  public Guards(Members members) {
    this.members = members;
  }

  /** Refuses an array of any other length. */
  public CodeBlock length(String variable, Object expected) {
    return length(CodeBlock.of("$S", variable), variable, expected);
  }

  /** Does the same, with an expression for what the message calls the array. */
  public CodeBlock length(CodeBlock name, String variable, Object expected) {
    MethodSpec.Builder own =
        check("checkLength", "Refuses an array of the wrong length.")
            .addParameter(int.class, "expected")
            .addParameter(int.class, "actual")
            .beginControlFlow("if (actual != expected)")
            .addStatement(
                "throw new $T($Z$S + expected + $S + name + $S + actual)",
                IllegalArgumentException.class,
                "expected ",
                " elements in ",
                ", but got ")
            .endControlFlow();
    return call("length", own, CodeBlock.of("$L, $L, $L.length", name, expected, variable));
  }

  /** Refuses a variable that is no element of GF(2^bits). */
  public CodeBlock element(String variable, int bits) {
    MethodSpec.Builder own =
        check("checkElement", "Refuses a value outside the field.")
            .addParameter(long.class, "value")
            .addParameter(int.class, "bits")
            .beginControlFlow("if (value >>> bits != 0)")
            .addCode(outsideField("name", bits))
            .endControlFlow();
    return call("element", own, CodeBlock.of("$1S, $1L, $2L", variable, bits));
  }

  /** Refuses an array that holds such a value. */
  public CodeBlock elements(String variable, int bits) {
    MethodSpec.Builder own =
        check("checkElements", "Refuses values outside the field.")
            .addParameter(long[].class, "values")
            .addParameter(int.class, "bits")
            .beginControlFlow("for (int i = 0; i < values.length; i++)")
            .beginControlFlow("if (values[i] >>> bits != 0)")
            .addCode(outsideField("name + \"[\" + i + \"]\"", bits))
            .endControlFlow()
            .endControlFlow();
    return call("elements", own, CodeBlock.of("$1S, $1L, $2L", variable, bits));
  }

  private static CodeBlock outsideField(String place, int bits) {
    String cause =
        " is not in GF(2^" + bits + "), whose elements are from 0 to " + ((1L << bits) - 1);
    return CodeBlock.builder()
        .addStatement("throw new $T($Z$L + $S)", IllegalArgumentException.class, place, cause)
        .build();
  }

  private static MethodSpec.Builder check(String name, String summary) {
    return Members.helper(name, summary).returns(void.class).addParameter(String.class, "name");
  }

  private CodeBlock call(String check, MethodSpec.Builder own, CodeBlock arguments) {
    return CodeBlock.builder()
        .addStatement(
            members.standalone
                ? members.call(own.build(), arguments)
                : CodeBlock.of("$T.$L($L)", Checks.class, check, arguments))
        .build();
  }
}
