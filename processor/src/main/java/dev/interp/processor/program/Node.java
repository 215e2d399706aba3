package dev.interp.processor.program;

import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Operator;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An expression and its interval. Equal expressions are equal nodes, and are computed once. */
public final class Node {
  private final Operation operation;
  private final List<Node> operands;
  private final Interval range;
  private final boolean sound;
  private final int scope;
  private final int hash;

  private Node(Operation operation, List<Node> operands) {
    this.operation = operation;
    this.operands = operands;
    List<Interval> ranges = operands.stream().map(Node::range).toList();
    range = operation.range(ranges);
    sound = operation.accepts(ranges) && operands.stream().allMatch(Node::isSound);
    scope =
        operation instanceof Leaf leaf
            ? leaf.scope()
            : operands.stream().mapToInt(Node::scope).max().orElse(0);
    hash = 31 * operation.format().hashCode() + operands.hashCode();
  }

  public static Node of(Operation operation, Node... operands) {
    return new Node(operation, List.of(operands));
  }

  /** Returns a constant that is written as this text. */
  public static Node literal(String text, BigInteger value) {
    return of(new Leaf(text, Interval.of(value), 0, false));
  }

  /** Returns a constant in decimal. */
  public static Node literal(long value) {
    return literal(value + (value == (int) value ? "" : "L"), BigInteger.valueOf(value));
  }

  /** Returns the sum, without a term that is zero. */
  public Node plus(Node other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    return other.constant().filter(c -> c.signum() < 0 && c.bitLength() < Long.SIZE - 1).isPresent()
        ? minus(literal(-other.range.low().longValue()))
        : folded(Operator.PLUS, other);
  }

  /** Returns the difference, without a term that is zero. */
  public Node minus(Node other) {
    return other.is(0) ? this : folded(Operator.MINUS, other);
  }

  /** Returns the product, without a factor that is one. */
  public Node times(Node other) {
    return is(1) ? other : other.is(1) ? this : folded(Operator.TIMES, other);
  }

  /** Java would compute two literals as ints. */
  private Node folded(Operator operator, Node other) {
    Node node = of(operator, this, other);
    return node.sound && constant().isPresent() && other.constant().isPresent()
        ? literal(node.range.low().longValueExact())
        : node;
  }

  private boolean is(long value) {
    return constant().equals(Optional.of(BigInteger.valueOf(value)));
  }

  /** Returns the value of a literal. */
  public Optional<BigInteger> constant() {
    return operands.isEmpty() && range.low().equals(range.high())
        ? Optional.of(range.low())
        : Optional.empty();
  }

  public Operation operation() {
    return operation;
  }

  public List<Node> operands() {
    return operands;
  }

  public Interval range() {
    return range;
  }

  /** Returns whether every operation in it accepts the intervals of its operands. */
  public boolean isSound() {
    return sound;
  }

  /** Returns whether it is sound and lies in the interval. */
  public boolean fits(Interval interval) {
    return sound && interval.contains(range);
  }

  /** Returns the number of the innermost loop in which it can change. */
  public int scope() {
    return scope;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Node node
            && hash == node.hash
            && operation.equals(node.operation)
            && operands.equals(node.operands));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
