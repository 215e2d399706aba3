package dev.interp.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.plan.Evaluation;
import dev.interp.processor.plan.Extension;
import dev.interp.processor.plan.NodePlan;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.WordArithmetic;
import java.util.List;

/** Classes whose elements are longs, and which carry their hot loops themselves. */
abstract class WordBackend extends Backend<Long> {
  final WordArithmetic arithmetic;
  final WordCode code;

  WordBackend(
      Plan<Long> plan,
      WordArithmetic arithmetic,
      WordCode code,
      boolean unsigned,
      Members members) {
    super(plan, new Literals.Longs(unsigned), members);
    this.arithmetic = arithmetic;
    this.code = code;
  }

  /** Returns the constant that cancels the scale of this many reductions. */
  final long cancel(long reductions) {
    return plan.field().power(arithmetic.scale(plan.field()), -reductions);
  }

  /** Returns a reference to a private array of {@link WordCode#operand operands}. */
  final CodeBlock operands(String name, List<Long> canonical) {
    return table(name, canonical.stream().map(code::operand).toList());
  }

  /** Returns the canonical residue of the argument that {@code format} names. */
  final CodeBlock residue(String format, Object... arguments) {
    return code.residue(CodeBlock.of(format, arguments));
  }

  /** Returns {@code base + offset} as an index. */
  static CodeBlock index(String base, int offset) {
    return offset == 0 ? CodeBlock.of(base) : CodeBlock.of("$L + $L", base, offset);
  }

  @Override
  final CodeBlock coefficients(Evaluation<Long> evaluation) {
    return evaluation.scheme() == Evaluation.Scheme.BLOCKS
        ? operands("COEFFICIENTS", evaluation.coefficients())
        : super.coefficients(evaluation);
  }

  @Override
  final CodeBlock evaluate(Evaluation<Long> evaluation) {
    return new WordEvaluation(this, evaluation).body();
  }

  @Override
  final CodeBlock interpolate(NodePlan<Long> nodes) {
    return new WordInterpolation(this, nodes).body();
  }

  @Override
  final CodeBlock lagrange(NodePlan<Long> nodes) {
    return new WordBasis(this).lagrange(nodes);
  }

  @Override
  final CodeBlock applyMatrix(Extension<Long> extension) {
    return new WordBasis(this).applyMatrix(extension);
  }
}
