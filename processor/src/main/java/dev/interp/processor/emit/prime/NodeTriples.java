package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.word.FractionSum;
import dev.interp.processor.emit.word.FractionSum.Fraction;
import dev.interp.processor.emit.word.WordBackend;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.NodePlan;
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
  private final Field<Long> field;
  private final NodePlan<Long> plan;
  private final FractionSum sum;

  NodeTriples(WordBackend backend, NodePlan<Long> plan, FractionSum sum) {
    this.backend = backend;
    this.plan = plan;
    this.sum = sum;
    code = (NarrowCode) backend.code;
    field = backend.plan.field();
  }

  /** Adds the first {@code count} nodes, and returns how many reductions scale the denominator. */
  long write(int count) {
    sum.local("square", code.multiply("point", "point"));
    sum.local("cube", code.prepare(code.multiply("square", "point")));
    CodeBlock table = backend.table("TRIPLES", table(count));
    sum.loop(0, count, 3, () -> triple(table, count));
    return count / 3 * 4L;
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

  private List<Long> table(int count) {
    long scale = backend.cancel(-1);
    Long[] table = new Long[4 * count];
    for (int i = 0; i < count; i++) {
      int first = i - i % 3;
      long a = plan.nodes().get(first + (i + 1) % 3);
      long b = plan.nodes().get(first + (i + 2) % 3);
      long product = field.multiply(a, b);
      long negatedSum = field.negate(field.add(a, b));
      long weight = plan.weights().get(i);
      long own = plan.nodes().get(i);
      long[] cofactor = {product, negatedSum, 1};
      // The denominator is the cofactor times x - own.
      long lower = i == first ? 0 : cofactor[i - first - 1];
      long shared = field.subtract(lower, field.multiply(cofactor[i - first], own));
      table[3 * count + i] = entry(shared, i - first, scale);
      for (int power = 0; power < 3; power++) {
        table[power * count + i] = entry(field.multiply(cofactor[power], weight), power, scale);
      }
    }
    return List.of(table);
  }

  /** Scales a coefficient so that its product with the power of x is scaled by s^2. */
  private long entry(long coefficient, int power, long scale) {
    long scaled = field.multiply(coefficient, power == 2 ? scale : field.multiply(scale, scale));
    return power == 0 ? code.prepareConstantTerm(scaled) : code.prepare(scaled);
  }
}
