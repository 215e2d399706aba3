package dev.interp.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.plan.LimbArithmetic;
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

                <p>No limb exceeds 2^$2L in size, and a column has at most $3L products. Their sum
                wraps in low, while high sums their parts from bit $2L up. What high leaves out is
                under $4L times 2^$2L, fits a long, and so gives the exact carry.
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
      code.addStatement("long a$1L = a[$1L] - b[$1L], a$1Ls = a$1L << $2L", i, leftShift);
      code.addStatement("long c$1L = c[$1L], c$1Ls = c$1L << $2L", i, rightShift);
    }
    code.addStatement("long low = 0, high");
    for (int k = 0; k < 2 * count - 1; k++) {
      column(k);
    }
    return code.addStatement("out[$1L] = low + d[$1L]", count - 1).build();
  }

  private void column(int k) {
    code.add("\n// Column $L\n", k);
    int first = Math.max(0, k - count + 1);
    for (int i = first; i <= Math.min(k, count - 1); i++) {
      code.addStatement(
          "low += a$1L * c$2L; high $3L $4T.multiplyHigh(a$1Ls, c$2Ls)",
          i,
          k - i,
          i == first ? "=" : "+=",
          Math.class);
    }
    for (int i = first; i < Math.min(k, count); i++) {
      addMultipleOfPrime(i, k - i);
    }
    if (k < count) {
      long inverse = prime.negate().modInverse(BigInteger.ONE.shiftLeft(width)).longValue();
      code.addStatement(
          "long q$1L = (low * $2L) & $3L, q$1Ls = q$1L << $4L",
          k,
          Literals.hex(inverse),
          mask,
          leftShift);
      addMultipleOfPrime(k, 0);
    } else {
      code.addStatement("low += d[$1L]; out[$1L] = low & $2L", k - count, mask);
    }
    code.addStatement("low = high + ((low - (high << $1L)) >> $1L)", width);
  }

  private void addMultipleOfPrime(int quotientIndex, int primeIndex) {
    long limb = prime.shiftRight(primeIndex * width).longValue() & ((1L << width) - 1);
    if (limb != 0) {
      code.addStatement(
          "low += q$1L * $2L; high += $3T.multiplyHigh(q$1Ls, $4L)",
          quotientIndex,
          Literals.hex(limb),
          Math.class,
          Literals.hex(limb << rightShift));
    }
  }
}
