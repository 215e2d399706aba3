package dev.interp.processor.emit;

import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Primitive;
import dev.interp.processor.program.Step;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Runs steps on unbounded integers, with inputs from the edges of their intervals, and fails where
 * a value leaves a long or the interval that was claimed for it.
 */
final class Interpreter {
  private static final int ROUNDS = 3;

  private final BiFunction<Primitive, List<BigInteger>, BigInteger> primitives;
  private final Random random;
  private final Map<Node, BigInteger> values = new HashMap<>();
  private final Map<String, BigInteger> variables = new HashMap<>();

  Interpreter(BiFunction<Primitive, List<BigInteger>, BigInteger> primitives, Random random) {
    this.primitives = primitives;
    this.random = random;
  }

  /** Returns an end of the interval, a neighbour of an end or of a power of two, or any number. */
  static BigInteger edge(Interval range, Random random) {
    BigInteger span = range.high().subtract(range.low());
    BigInteger near = BigInteger.valueOf(random.nextInt(3) - 1);
    BigInteger power = BigInteger.ONE.shiftLeft(8 * random.nextInt(9)).add(near);
    BigInteger number =
        switch (random.nextInt(7)) {
          case 0, 1 -> range.low().add(near);
          case 2, 3 -> range.high().add(near);
          case 4 -> random.nextBoolean() ? power : power.negate();
          case 5 -> range.low().add(span.shiftRight(1)).add(near);
          default -> range.low().add(new BigInteger(span.bitLength(), random));
        };
    return number.max(range.low()).min(range.high());
  }

  void run(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Loop loop) {
        run(loop);
      } else if (step instanceof Step.Output output) {
        require(output.promised(), value(output.node()), output.format());
      } else {
        step.nodes().forEach(this::value);
      }
    }
  }

  private void run(Step.Loop loop) {
    assign(loop, Step.Variable::first);
    for (int round = 0; round < ROUNDS; round++) {
      run(loop.body());
      assign(loop, Step.Variable::next);
    }
  }

  private void assign(Step.Loop loop, Function<Step.Variable, Node> source) {
    Map<String, BigInteger> next = new HashMap<>();
    loop.variables().forEach(v -> next.put(v.leaf().operation().format(), value(source.apply(v))));
    variables.putAll(next);
    values.keySet().removeIf(node -> node.scope() >= loop.scope());
  }

  private BigInteger value(Node node) {
    BigInteger value = values.get(node);
    if (value == null) {
      value = compute(node, node.operands().stream().map(this::value).toList());
      require(node.range(), value, node.operation().format());
      values.put(node, value);
    }
    return value;
  }

  private BigInteger compute(Node node, List<BigInteger> operands) {
    Operation operation = node.operation();
    if (operation instanceof Leaf leaf) {
      return variables.getOrDefault(leaf.format(), edge(leaf.values(), random));
    }
    if (operation instanceof Primitive primitive) {
      for (int i = 0; i < operands.size(); i++) {
        require(primitive.domain().get(i), operands.get(i), "an operand of " + primitive.format());
      }
      return primitives.apply(primitive, operands);
    }
    if (operation instanceof Operator operator) {
      BigInteger exact = operator.apply(operands.get(0), operands.get(1));
      require(Interval.LONG, exact, operator.format());
      return exact;
    }
    if (operation instanceof Operation.Wrapping wrapping) {
      BigInteger exact = wrapping.operator().apply(operands.get(0), operands.get(1));
      return BigInteger.valueOf(exact.longValue());
    }
    return operands.get(1);
  }

  private static void require(Interval range, BigInteger value, String what) {
    if (value.compareTo(range.low()) < 0 || value.compareTo(range.high()) > 0) {
      throw new AssertionError(what + " is " + value + ", outside " + range);
    }
  }
}
