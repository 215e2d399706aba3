package dev.interp.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.FractionSum.Fraction;
import dev.interp.processor.emit.WordCode.Product;
import dev.interp.processor.plan.NodePlan;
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
    sum.loop(0, size / 2, 1, this::pair);
    return (long) size - size % 2;
  }

  private Fraction pair() {
    long scale = backend.cancel(-1);
    long inverseScale = backend.cancel(1);
    CodeBlock weight = entry("PAIR_WEIGHTS", (w, z) -> field.multiply(w, inverseScale));
    CodeBlock moment = entry("PAIR_MOMENTS", field::multiply);
    CodeBlock square = entry("PAIR_SQUARES", (w, z) -> field.multiply(field.multiply(z, z), scale));
    List<String> indices =
        switch (plan.layout()) {
          case PROGRESSION -> List.of("i", (size - 1) + " - i");
          case BIT_REVERSED_COSET -> List.of("2 * i", "2 * i + 1");
          default -> List.of("i", "i + " + size / 2);
        };
    CodeBlock first = sum.local("first", backend.residue("values[$L]", indices.get(0)));
    CodeBlock second = sum.local("second", backend.residue("values[$L]", indices.get(1)));
    CodeBlock plus = sum.local("plus", code.centredSum(first, second));
    CodeBlock minus = sum.local("minus", code.subtract(first, second));
    boolean equalWeights = size % 2 == 1;
    CodeBlock slope = sum.local("slope", code.multiply(weight, "t"));
    return sum.declare(
        code.reduce(
            List.of(
                Product.of(slope, equalWeights ? plus : minus),
                Product.of(moment, equalWeights ? minus : plus))),
        code.subtract(CodeBlock.of("square"), square));
  }

  /** Returns entry i of a table with a function of w and z for each pair. */
  private CodeBlock entry(String name, LongBinaryOperator function) {
    int stride = plan.layout() == Layout.BIT_REVERSED_COSET ? 2 : 1;
    List<Long> entries =
        IntStream.range(0, size / 2)
            .mapToObj(
                pair ->
                    function.applyAsLong(
                        plan.weights().get(pair * stride),
                        field.subtract(plan.nodes().get(pair * stride), centre)))
            .toList();
    return CodeBlock.of("$L[i]", backend.operands(name, entries));
  }
}
