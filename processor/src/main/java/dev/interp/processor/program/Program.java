package dev.interp.processor.program;

import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Wrapping;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The body of a method, proved free of overflow: every operation accepts the intervals of its
 * operands, every loop keeps its variables in theirs, and every output is what its readers expect.
 *
 * @param names what to call some of the nodes
 */
public record Program(List<Step> steps, Map<Node, String> names) {
  /**
   * Checks the proof.
   *
   * @throws ArithmeticException if it fails, which is a fault of the compiler
   */
  public Program {
    steps.forEach(Program::check);
  }

  private static void check(Step step) {
    if (step instanceof Step.Pin pin) {
      require(pin.node(), pin.node().range());
    } else if (step instanceof Step.Output output) {
      require(output.node(), output.promised());
    } else if (step instanceof Step.Loop loop) {
      loop.body().forEach(Program::check);
      for (Step.Variable variable : loop.variables()) {
        require(variable.first(), variable.leaf().range());
        require(variable.next(), variable.leaf().range());
      }
    }
  }

  private static void require(Node node, Interval interval) {
    if (node.fits(interval)) {
      return;
    }
    node.operands().forEach(operand -> require(operand, operand.range()));
    throw new ArithmeticException(
        "cannot prove that "
            + node.operation().format()
            + " is exact and in "
            + interval
            + " for operands in "
            + node.operands().stream().map(Node::range).toList());
  }

  /** Returns every node, each after its operands. */
  public Set<Node> nodes() {
    Set<Node> all = new LinkedHashSet<>();
    steps.stream().flatMap(Step::nodes).forEach(node -> collect(node, all));
    return all;
  }

  private static void collect(Node node, Set<Node> all) {
    if (!all.contains(node)) {
      node.operands().forEach(operand -> collect(operand, all));
      all.add(node);
    }
  }

  /** Returns the bound on the size of what it computes exactly. */
  public BigInteger widest() {
    return nodes().stream()
        .filter(node -> !(node.operation() instanceof Leaf || node.operation() instanceof Wrapping))
        .map(node -> node.range().size())
        .reduce(BigInteger.ZERO, BigInteger::max);
  }
}
