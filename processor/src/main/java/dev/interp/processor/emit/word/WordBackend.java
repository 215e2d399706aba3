package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.member.Backend;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import dev.interp.processor.plan.scheme.TargetPlan;

/** Classes whose elements are longs, and which carry their hot loops themselves. */
public abstract class WordBackend extends Backend<Long> {
  public final WordArithmetic arithmetic;
  public final WordCode code;
  public final WordTables tables;

  public WordBackend(
      Plan<Long> plan,
      WordArithmetic arithmetic,
      WordCode code,
      boolean unsigned,
      Members members) {
    super(plan, new Literals.Longs(unsigned), members);
    this.arithmetic = arithmetic;
    this.code = code;
    tables = new WordTables(this);
  }

  /** Returns the constant that cancels the scale of this many reductions. */
  public final long cancel(long reductions) {
    return plan.field().power(arithmetic.scale(plan.field()), -reductions);
  }

  /** Returns a canonical constant as an operand. */
  final CodeBlock constant(long canonical) {
    return code.load(literals.of(canonical));
  }

  /** Returns an entry of a table of canonical residues as an operand. */
  final CodeBlock entry(CodeBlock table, Object index) {
    return code.load(CodeBlock.of("$L[$L]", table, index));
  }

  /** Returns the residue of the argument that {@code format} names. */
  public final CodeBlock residue(String format, Object... arguments) {
    return code.residue(CodeBlock.of(format, arguments));
  }

  /** Adds the nodes to a sum in groups, and returns how many reductions scale its denominator. */
  public long addGroups(RunningFraction sum, NodePlan<Long> nodes) {
    throw new IllegalStateException(arithmetic + " has no groups of nodes");
  }

  /** Does the same for the nodes from {@code first} on, one at a time. */
  public final long addSingly(RunningFraction sum, int first) {
    int size = plan.nodes().orElseThrow().size();
    sum.loop(first, size, 1, () -> term(sum, 0));
    return (long) size - first;
  }

  /** Declares the fraction of node {@code i + offset}. */
  final RunningFraction.Fraction term(RunningFraction sum, int offset) {
    CodeBlock i = index("i", offset);
    return sum.declare(
        code.multiply(residue("values[$L]", i), entry(weights(), i)), distance(entry(nodes(), i)));
  }

  /** Returns the variable {@code point} less a node. */
  final CodeBlock distance(CodeBlock node) {
    return code.subtract(CodeBlock.of("point"), node);
  }

  /** Returns {@code base + offset} as an index. */
  public static CodeBlock index(String base, int offset) {
    return offset == 0 ? CodeBlock.of(base) : CodeBlock.of("$L + $L", base, offset);
  }

  @Override
  public final CodeBlock coefficients(Evaluation<Long> evaluation) {
    return evaluation.loopsOverBlocks()
        ? table("COEFFICIENTS", evaluation.coefficients().stream().map(code::operand).toList())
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
    return nodes.ownLagrange() ? new WordBasis(this).lagrange(nodes) : super.lagrange(nodes);
  }

  @Override
  public final CodeBlock interpolateAll(NodePlan<Long> nodes) {
    return nodes.ownColumns() ? new WordBasis(this).interpolateAll() : super.interpolateAll(nodes);
  }

  @Override
  public final CodeBlock extend(TargetPlan<Long> targets) {
    return switch (targets.scheme()) {
      case MATRIX -> new WordBasis(this).applyMatrix();
      case POINTWISE -> new WordBasis(this).interpolateAtEachTarget();
      case RUNTIME -> super.extend(targets);
    };
  }

  @Override
  protected final CodeBlock compute(TablePlan<Long> table) {
    return tables.compute(table);
  }
}
