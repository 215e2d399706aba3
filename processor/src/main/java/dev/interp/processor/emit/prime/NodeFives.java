package dev.interp.processor.emit.prime;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.word.RunningFraction;
import dev.interp.processor.emit.word.RunningFraction.Fraction;
import dev.interp.processor.emit.word.WordBackend;
import dev.interp.processor.emit.word.WordCode;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.support.Cofactors;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the sum of fractions five nodes at a time, modulo a prime below 2^31. The runtime's {@link
 * Cofactors} finds all that depends on x alone, which leaves one multiplication for each value.
 */
record NodeFives(WordBackend backend, RunningFraction sum) {
  private static final int GROUP = 5;

  /** Adds every node, and returns how many reductions scale the denominator. */
  long write(int size) {
    int groups = size / GROUP;
    WordCode code = backend.code;
    CodeBlock cofactors =
        backend.members.lazy(
            "Cofactors",
            ClassName.get(Cofactors.class),
            CodeBlock.of(
                "new $T(MODULUS, $L, $L)", Cofactors.class, backend.nodes(), backend.weights()));
    // A product with these has no scale.
    sum.local("byPoint", code.multiplyConstant("point", backend.cancel(2)));
    sum.local("bySquare", code.multiply("byPoint", "byPoint"));
    sum.local("square", code.multiply("byPoint", "point"));
    sum.local("cube", code.multiply("bySquare", "point"));
    sum.local("fourth", code.multiply("bySquare", "square"));
    sum.local("fifth", code.multiply("bySquare", "cube"));
    sum.body.addStatement("double[] row = $L.at(point, square, cube, fourth)", cofactors);
    sum.loop(0, groups, 1, () -> group(groups));
    return groups + backend.addSingly(sum, GROUP * groups);
  }

  private Fraction group(int groups) {
    WordCode code = backend.code;
    List<Product> terms = new ArrayList<>();
    for (int node = 0; node < GROUP; node++) {
      CodeBlock i = WordBackend.index("i", node * groups);
      terms.add(Product.of(backend.residue("values[$L]", i), entry(i)));
    }
    // A value is up to p in size and so counts twice. Near 2^31, only four fit one sum.
    CodeBlock numerator =
        2 * GROUP <= backend.arithmetic.terms() + 2
            ? code.reduce(terms)
            : code.add(code.reduce(terms.subList(0, 2)), code.reduce(terms.subList(2, GROUP)));
    return sum.declare(
        numerator, code.add(entry(WordBackend.index("i", GROUP * groups)), CodeBlock.of("fifth")));
  }

  private static CodeBlock entry(CodeBlock index) {
    return CodeBlock.of("$T.read(row[$L])", Cofactors.class, index);
  }
}
