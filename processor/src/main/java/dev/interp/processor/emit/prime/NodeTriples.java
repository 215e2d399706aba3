package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.word.RunningFraction;
import dev.interp.processor.emit.word.RunningFraction.Fraction;
import dev.interp.processor.emit.word.WordBackend;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.emit.word.WordTables;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the sum of fractions three nodes at a time, modulo a prime below 2^31. Within a triple,
 * the denominator and the cofactor of each value are known polynomials in x. From their prepared
 * coefficients each takes half a reduction, which makes seven for the triple and not nine.
 *
 * <p>The table has four rows of a column for each node: the three coefficients of its cofactor, and
 * one of the three lower coefficients of its triple's denominator. With the scale s, the powers of
 * x are scaled by 1, s and s^2, the denominator by s^3, and the numerator by s^4.
 */
final class NodeTriples {
  private static final List<String> POWERS = List.of("", " * point", " * square");

  private final WordBackend backend;
  private final NarrowCode code;
  private final RunningFraction sum;

  NodeTriples(WordBackend backend, RunningFraction sum) {
    this.backend = backend;
    this.sum = sum;
    code = (NarrowCode) backend.code;
  }

  /** Adds every node, and returns how many reductions scale the denominator. */
  long write(int size) {
    int count = size - size % 3;
    sum.local("square", code.multiply("point", "point"));
    sum.local("cube", code.prepare(code.multiply("square", "point")));
    CodeBlock table = backend.members.lazy("Triples", backend.array, table(count));
    sum.loop(0, count, 3, () -> triple(table, count));
    return count / 3 * 4L + backend.addSingly(sum, count);
  }

  private Fraction triple(CodeBlock table, int count) {
    List<CodeBlock> denominator = new ArrayList<>();
    List<Product> terms = new ArrayList<>();
    for (int node = 0; node < 3; node++) {
      List<CodeBlock> cofactor = new ArrayList<>();
      for (int power = 0; power < 3; power++) {
        cofactor.add(term(table, power * count + node, power));
      }
      CodeBlock value = backend.residue("values[$L]", WordBackend.index("i", node));
      terms.add(Product.of(value, code.finish(cofactor)));
      denominator.add(term(table, 3 * count + node, node));
    }
    denominator.add(CodeBlock.of("cube"));
    return sum.declare(code.reduce(terms), code.finish(denominator));
  }

  private static CodeBlock term(CodeBlock table, int offset, int power) {
    return CodeBlock.of("$L[$L]$L", table, WordBackend.index("i", offset), POWERS.get(power));
  }

  private CodeBlock table(int count) {
    WordTables tables = backend.tables;
    // The denominator is any node's cofactor times x less that node.
    CodeBlock shared =
        tables.minus(
            "place == 0 ? 0 : cofactor[place - 1]",
            tables.times("cofactor[place]", CodeBlock.of("$L[i]", backend.nodes())));
    CodeBlock weighted = tables.times("cofactor[power]", CodeBlock.of("$L[i]", backend.weights()));
    return backend.members.call(
        WordTables.maker(
                "makeTriples",
                "Returns the cofactors and the denominator of each three nodes.",
                4 * count)
            .beginControlFlow("for (int i = 0; i < $L; i++)", count)
            .addStatement("int place = i % 3")
            .addStatement("long a = $L[i - place + (place + 1) % 3]", backend.nodes())
            .addStatement("long b = $L[i - place + (place + 2) % 3]", backend.nodes())
            .addStatement(
                "long[] cofactor = {$L, $L, 1}",
                tables.times("a", "b"),
                tables.minus(tables.minus(0, "a"), "b"))
            .beginControlFlow("for (int power = 0; power < 3; power++)")
            .addStatement("table[power * $L + i] = $L", count, prepared(weighted, "power"))
            .endControlFlow()
            .addStatement("table[$L + i] = $L", 3 * count, prepared(shared, "place"))
            .endControlFlow()
            .addStatement("return table")
            .build());
  }

  /** Scales a coefficient so that its product with the power of x is scaled by s^2. */
  private CodeBlock prepared(CodeBlock coefficient, String power) {
    CodeBlock scaled =
        backend.tables.times(
            "c", CodeBlock.of("power == 2 ? $LL : $LL", backend.cancel(-1), backend.cancel(-2)));
    return backend.members.call(
        Members.helper(
                "prepared", "Returns the coefficient of a power of x, half reduced.", "c", "power")
            .addStatement(
                "return $L$W+ (power == 0 ? $L : 0)",
                code.prepare(code.operand(scaled)),
                Literals.decimal(code.preparedBias()))
            .build(),
        coefficient,
        CodeBlock.of(power));
  }
}
