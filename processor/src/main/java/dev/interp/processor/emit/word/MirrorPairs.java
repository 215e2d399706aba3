package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.word.FractionSum.Fraction;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.support.Layout;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the sum of fractions for nodes that lie in pairs about a centre c. For the nodes c + z and
 * c - z, with the weights w and ew for a sign e, and t = x - c, the two terms add up to
 *
 * <pre>(w (y + e y') t + w z (y - e y')) / (t^2 - z^2).</pre>
 *
 * <p>The sign is positive only in a progression of odd length. Both parts scale once.
 */
final class MirrorPairs {
  private final WordBackend backend;
  private final WordCode code;
  private final Field<Long> field;
  private final NodePlan<Long> plan;
  private final FractionSum sum;
  private final int size;
  private final long centre;

  MirrorPairs(WordBackend backend, NodePlan<Long> plan, FractionSum sum) {
    this.backend = backend;
    this.plan = plan;
    this.sum = sum;
    code = backend.code;
    field = backend.plan.field();
    size = plan.size();
    centre =
        plan.layout() == Layout.PROGRESSION
            ? field.divide(field.add(plan.nodes().get(0), plan.nodes().get(size - 1)), 2L)
            : 0;
  }

  /** Writes the whole sum, and returns how many reductions scale its numerator. */
  long write() {
    CodeBlock point = CodeBlock.of("point");
    sum.local("t", centre == 0 ? point : code.subtract(point, code.literal(centre)));
    sum.local("square", code.multiply("t", "t"));
    if (size % 2 == 0) {
      sum.start(0, 1);
    } else {
      long weight = field.multiply(plan.weights().get(size / 2), backend.cancel(1));
      sum.start(code.multiplyConstant(backend.residue("values[$L]", size / 2), weight), "t");
    }
    int doubled = size / 4 * 2;
    sum.loop(0, doubled, 2, () -> sum.tree(this::pair, 0, 2));
    sum.loop(doubled, size / 2, 1, () -> pair(0));
    return (long) size - size % 2;
  }

  private Fraction pair(int offset) {
    long scale = backend.cancel(-1);
    long inverseScale = backend.cancel(1);
    CodeBlock weight = entry("PAIR_WEIGHTS", offset, (w, z) -> field.multiply(w, inverseScale));
    CodeBlock moment = entry("PAIR_MOMENTS", offset, field::multiply);
    CodeBlock square =
        entry("PAIR_SQUARES", offset, (w, z) -> field.multiply(field.multiply(z, z), scale));
    CodeBlock i = WordBackend.index("i", offset);
    List<CodeBlock> indices =
        switch (plan.layout()) {
          case PROGRESSION -> List.of(i, CodeBlock.of("$L - i", size - 1 - offset));
          case BIT_REVERSED_COSET ->
              List.of(
                  WordBackend.index("2 * i", 2 * offset),
                  WordBackend.index("2 * i", 2 * offset + 1));
          default -> List.of(i, WordBackend.index("i", size / 2 + offset));
        };
    CodeBlock first = sum.local("first" + offset, backend.residue("values[$L]", indices.get(0)));
    CodeBlock second = sum.local("second" + offset, backend.residue("values[$L]", indices.get(1)));
    CodeBlock plus = sum.local("plus" + offset, code.centredSum(first, second));
    CodeBlock minus = sum.local("minus" + offset, code.subtract(first, second));
    boolean equalWeights = size % 2 == 1;
    CodeBlock slope = sum.local("slope" + offset, code.multiply(weight, "t"));
    return sum.declare(
        code.reduce(
            List.of(
                Product.of(slope, equalWeights ? plus : minus),
                Product.of(moment, equalWeights ? minus : plus))),
        code.subtract(CodeBlock.of("square"), square));
  }

  /** Returns an entry of a table with a function of w and z for each pair. */
  private CodeBlock entry(String name, int offset, LongBinaryOperator function) {
    int stride = plan.layout() == Layout.BIT_REVERSED_COSET ? 2 : 1;
    List<Long> entries =
        IntStream.range(0, size / 2)
            .mapToObj(
                pair ->
                    function.applyAsLong(
                        plan.weights().get(pair * stride),
                        field.subtract(plan.nodes().get(pair * stride), centre)))
            .toList();
    return CodeBlock.of("$L[$L]", backend.operands(name, entries), WordBackend.index("i", offset));
  }
}
