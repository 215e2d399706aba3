package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.word.RunningFraction.Fraction;
import dev.interp.processor.emit.word.WordCode.Product;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.util.List;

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
  private final RunningFraction sum;
  private final int size;
  private final long centre;

  MirrorPairs(WordBackend backend, NodePlan<Long> plan, RunningFraction sum) {
    this.backend = backend;
    this.plan = plan;
    this.sum = sum;
    code = backend.code;
    field = backend.plan.field();
    size = plan.size();
    centre =
        plan.spacing() == Spacing.PROGRESSION
            ? field.divide(field.add(plan.points().get(0), plan.points().get(size - 1)), 2L)
            : 0;
  }

  /** Writes the whole sum, and returns how many reductions scale its numerator. */
  long write() {
    CodeBlock point = CodeBlock.of("point");
    sum.local("t", centre == 0 ? point : code.subtract(point, backend.constant(centre)));
    sum.local("square", code.multiply("t", "t"));
    if (size % 2 == 0) {
      sum.start(0, 1);
    } else {
      CodeBlock weight =
          code.multiplyConstant(backend.entry(backend.weights(), size / 2), backend.cancel(2));
      sum.start(code.multiply(backend.residue("values[$L]", size / 2), weight), "t");
    }
    int doubled = size / 4 * 2;
    sum.loop(0, doubled, 2, () -> sum.tree(this::pair, 0, 2));
    sum.loop(doubled, size / 2, 1, () -> pair(0));
    return (long) size - size % 2;
  }

  private Fraction pair(int offset) {
    WordTables tables = backend.tables;
    String place = plan.spacing() == Spacing.BIT_REVERSED_COSET ? "2 * i" : "i";
    CodeBlock w = CodeBlock.of("$L[$L]", backend.weights(), place);
    CodeBlock node = CodeBlock.of("$L[$L]", backend.nodes(), place);
    CodeBlock z = centre == 0 ? node : tables.minus(node, centre);
    CodeBlock weight = entry("PairWeights", offset, tables.times(w, backend.cancel(1)));
    CodeBlock moment = entry("PairMoments", offset, tables.times(w, z));
    CodeBlock square =
        entry("PairSquares", offset, tables.times(tables.times(z, z), backend.cancel(-1)));
    CodeBlock i = WordBackend.index("i", offset);
    List<CodeBlock> indices =
        switch (plan.spacing()) {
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

  /** Returns an entry of a table that has {@code canonical}, a function of i, for each pair. */
  private CodeBlock entry(String name, int offset, CodeBlock canonical) {
    CodeBlock entries =
        backend.tables.tabulate(
            "make" + name,
            "Returns an operand for each pair of opposite nodes.",
            size / 2,
            code.operand(canonical));
    return CodeBlock.of(
        "$L[$L]",
        backend.members.lazy(name, backend.array, entries),
        WordBackend.index("i", offset));
  }
}
