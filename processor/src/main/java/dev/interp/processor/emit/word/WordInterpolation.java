package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.word.RunningFraction.Fraction;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes {@code interpolate}. The value at x is the numerator of the sum of w_i y_i / (x - x_i)
 * over the common denominator, so it takes no inversion and holds at a node too. Each scheme counts
 * the reductions that scale its numerator, and one constant cancels them.
 */
final class WordInterpolation {
  private final WordBackend backend;
  private final WordCode code;
  private final NodePlan<Long> plan;
  private final int size;
  private final RunningFraction sum;

  WordInterpolation(WordBackend backend, NodePlan<Long> plan) {
    this.backend = backend;
    this.plan = plan;
    code = backend.code;
    size = plan.size();
    sum = new RunningFraction(code);
  }

  CodeBlock body() {
    sum.body.add(backend.guards.length("values", "SIZE"));
    if (size == 1) {
      return sum.body
          .addStatement("return $L", code.canonical(backend.residue("values[0]")))
          .build();
    }
    sum.local("point", backend.residue("x"));
    CodeBlock result =
        switch (plan.scheme()) {
          case STRAIGHT_LINE -> straightLine();
          case MIRROR -> unscaled(new MirrorPairs(backend, plan, sum).write());
          case TRIPLES, LANES -> groups();
          default -> fractions();
        };
    return sum.body.addStatement("return $L", code.canonical(result)).build();
  }

  /** A term's numerator and each of the n - 1 sums scale once, which the weights cancel. */
  private CodeBlock straightLine() {
    long cancel = backend.cancel(size);
    List<Long> weights = ((TablePlan.Stored<Long>) plan.weights()).entries();
    IntFunction<Fraction> term =
        i -> {
          long weight = backend.plan.field().multiply(weights.get(i), cancel);
          return sum.declare(
              code.multiplyConstant(backend.residue("values[$L]", i), weight),
              backend.distance(backend.constant(plan.points().get(i))));
        };
    return sum.numerator(sum.tree(term, 0, size / 2), sum.tree(term, size / 2, size));
  }

  /** Two nodes a step measured faster than one, which waits, and than four, which spill. */
  private CodeBlock fractions() {
    int paired = size - size % 2;
    sum.start(0, 1);
    sum.loop(0, paired, 2, () -> sum.tree(offset -> backend.term(sum, offset), 0, 2));
    return unscaled(paired + backend.addSingly(sum, paired) + 1);
  }

  private CodeBlock groups() {
    sum.start(0, 1);
    return unscaled(backend.addGroups(sum, plan) + 1);
  }

  private CodeBlock unscaled(long reductions) {
    return code.multiplyConstant("numerator", backend.cancel(reductions + 1));
  }
}
