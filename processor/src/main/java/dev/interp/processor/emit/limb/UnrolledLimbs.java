package dev.interp.processor.emit.limb;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.support.Limbs;
import java.math.BigInteger;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the subclass of {@link Limbs} that has its multiplication unrolled for one modulus. */
final class UnrolledLimbs {
  private final BigInteger prime;
  private final int count;
  private final int width;

  /** Together they move bit {@code width} of a product to bit 64. */
  private final int leftShift;

  private final int rightShift;
  private final CodeBlock mask;
  private final CodeBlock.Builder code = CodeBlock.builder();

  UnrolledLimbs(LimbArithmetic arithmetic) {
    prime = arithmetic.prime();
    count = arithmetic.count();
    width = arithmetic.width();
    leftShift = (Long.SIZE - width) / 2;
    rightShift = Long.SIZE - width - leftShift;
    mask = Literals.hex((1L << width) - 1);
  }

  /** Adds the class and returns its name. */
  String addTo(Members members) {
    MethodSpec.Builder multiplyAdd =
        MethodSpec.methodBuilder("multiplyAdd")
            .addJavadoc(
                """
                Sets out = (a - b) c / 2^$1L + d modulo the prime, one column of products at a time.

                <p>No limb exceeds 2^$2L in size. Shifted as they are, two limbs multiply to their lower
                $2L bits at the top of one word and the rest in the next. A column adds at most $3L
                such parts, a carry and a limb of d, which stay under $4L times 2^$2L and fit a long.
                """,
                count * width,
                width,
                2 * count,
                4 * count + 2)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .addCode(body());
    for (String name : List.of("a", "b", "c", "d", "out")) {
      multiplyAdd.addParameter(long[].class, name);
    }
    return members.nest(
        members
            .nestedClass("Unrolled")
            .superclass(Limbs.class)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement("super(MODULUS, $L, $L)", count, width)
                    .build())
            .addMethod(multiplyAdd.build()));
  }

  private CodeBlock body() {
    for (int i = 0; i < count; i++) {
      code.addStatement(
          "long a$1L = (a[$1L] - b[$1L]) << $2L, c$1L = c[$1L] << $3L", i, leftShift, rightShift);
    }
    code.addStatement("long low, high, carry = 0");
    for (int k = 0; k < 2 * count - 1; k++) {
      column(k);
    }
    return code.addStatement("out[$1L] = carry + d[$1L]", count - 1).build();
  }

  private void column(int k) {
    code.add("\n// Column $L\n", k);
    int first = Math.max(0, k - count + 1);
    for (int i = first; i <= Math.min(k, count - 1); i++) {
      product(i == first ? "=" : "+=", "a" + i, CodeBlock.of("c$L", k - i));
    }
    for (int i = first; i < Math.min(k, count); i++) {
      multipleOfPrime(i, k - i);
    }
    // The carry comes last, so that the products need not wait for the column before.
    code.addStatement("low += carry");
    if (k < count) {
      long inverse = prime.negate().modInverse(BigInteger.ONE.shiftLeft(width)).longValue();
      code.addStatement(
          "long q$L = (low * $L) >>> $L",
          k,
          Literals.hex(inverse << (Long.SIZE - width)),
          rightShift);
      multipleOfPrime(k, 0);
    } else {
      code.addStatement("low += d[$1L]; out[$1L] = low & $2L", k - count, mask);
    }
    code.addStatement("carry = high + (low >> $L)", width);
  }

  private void multipleOfPrime(int quotientIndex, int primeIndex) {
    long limb = prime.shiftRight(primeIndex * width).longValue() & ((1L << width) - 1);
    if (limb != 0) {
      product("+=", "q" + quotientIndex, Literals.hex(limb << rightShift));
    }
  }

  private void product(String operator, String left, CodeBlock right) {
    code.addStatement(
        "low $1L ($2L * $3L) >>> $4L; high $1L $5T.multiplyHigh($2L, $3L)",
        operator,
        left,
        right,
        Long.SIZE - width,
        Math.class);
  }
}
