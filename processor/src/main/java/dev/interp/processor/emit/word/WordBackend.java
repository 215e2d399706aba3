package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.member.Backend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import java.util.List;

/** Classes whose elements are longs, and which carry their hot loops themselves. */
public abstract class WordBackend extends Backend<Long> {
  public final WordArithmetic arithmetic;
  public final WordCode code;

  public WordBackend(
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
  public final long cancel(long reductions) {
    return plan.field().power(arithmetic.scale(plan.field()), -reductions);
  }

  /** Returns a reference to a private array of {@link WordCode#operand operands}. */
  public final CodeBlock operands(String name, List<Long> canonical) {
    return table(name, canonical.stream().map(code::operand).toList());
  }

  /** Returns the canonical residue of the argument that {@code format} names. */
  public final CodeBlock residue(String format, Object... arguments) {
    return code.residue(CodeBlock.of(format, arguments));
  }

  /** Adds the first nodes to a sum three at a time, and returns how many reductions scale it. */
  public long addTriples(NodePlan<Long> nodes, FractionSum sum, int count) {
    throw new IllegalStateException(arithmetic + " has no triples");
  }

  /** Returns {@code base + offset} as an index. */
  public static CodeBlock index(String base, int offset) {
    return offset == 0 ? CodeBlock.of(base) : CodeBlock.of("$L + $L", base, offset);
  }

  @Override
  public final CodeBlock coefficients(Evaluation<Long> evaluation) {
    return evaluation.scheme() == Evaluation.Scheme.BLOCKS
        ? operands("COEFFICIENTS", evaluation.coefficients())
        : super.coefficients(evaluation);
  }

  @Override
  public final CodeBlock evaluate(Evaluation<Long> evaluation) {
    return new WordEvaluation(this, evaluation).body();
  }

  @Override
  public final CodeBlock interpolate(NodePlan<Long> nodes) {
    return new WordInterpolation(this, nodes).body();
  }

  @Override
  public final CodeBlock lagrange(NodePlan<Long> nodes) {
    return new WordBasis(this).lagrange(nodes);
  }

  @Override
  public final CodeBlock applyMatrix(TargetPlan<Long> extension) {
    return new WordBasis(this).applyMatrix(extension);
  }
}
