package dev.interp.processor.lower;

import dev.interp.field.Field;
import dev.interp.processor.lower.Reductions.Held;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Lowers a loop. A variable keeps to the interval of its first value and of a reduced sum, so one
 * round proves the bounds of all.
 *
 * <p>Its scale may drift, by the same factor in each round, which one constant cancels afterwards.
 * Every scale in a round is a product of powers of the variables' scales. So if the same code is
 * right in the first two rounds, and drifts alike in both, it is right in all. Otherwise, or if the
 * number of rounds is not known, each round restores the scales.
 */
record Repetition(
    int scope,
    String header,
    int rounds,
    List<Function<Reductions, Step>> body,
    List<Value> first,
    List<Value> current,
    List<Value> next,
    List<Value> last) {
  private record Round(Step.Loop code, List<BigInteger> scales) {}

  Step lower(Reductions pass) {
    Field<BigInteger> field = pass.lowering.field;
    List<Held> start = first.stream().map(pass::natural).toList();
    List<BigInteger> before = start.stream().map(Held::scale).toList();
    Round round = round(pass, start, before, rounds == 0);
    if (!round.scales.equals(before)) {
      Round second = new Round(round.code, drifted(field, before, round.scales, 2));
      if (!round(pass, start, round.scales, false).equals(second)) {
        round = round(pass, start, before, true);
      }
    }
    List<BigInteger> after = drifted(field, before, round.scales, rounds);
    for (int i = 0; i < last.size(); i++) {
      pass.bind(last.get(i), new Held(leaf(pass, last.get(i), start.get(i)), after.get(i)));
    }
    return round.code;
  }

  private Round round(Reductions pass, List<Held> start, List<BigInteger> scales, boolean restore) {
    pass.forget(scope);
    List<Node> leaves = new ArrayList<>();
    for (int i = 0; i < current.size(); i++) {
      leaves.add(leaf(pass, current.get(i), start.get(i)));
      pass.bind(current.get(i), new Held(leaves.get(i), scales.get(i)));
    }
    List<Step> steps = pass.lower(body);
    List<Step.Variable> variables = new ArrayList<>();
    List<BigInteger> reached = new ArrayList<>();
    for (int i = 0; i < current.size(); i++) {
      Held held = pass.lower(next.get(i), restore ? scales.get(i) : null, leaves.get(i).range());
      variables.add(new Step.Variable(leaves.get(i), start.get(i).node(), held.node()));
      reached.add(held.scale());
    }
    return new Round(new Step.Loop(scope, header, variables, steps), reached);
  }

  private static Node leaf(Reductions pass, Value variable, Held start) {
    Interval range = start.node().range().union(pass.lowering.reduced());
    String name = ((Value.Carried) variable.definition).name();
    return Node.of(new Leaf(name, range, variable.scope, false));
  }

  private static List<BigInteger> drifted(
      Field<BigInteger> field, List<BigInteger> before, List<BigInteger> once, int times) {
    List<BigInteger> scales = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      BigInteger drift = field.divide(once.get(i), before.get(i));
      scales.add(field.multiply(before.get(i), field.power(drift, times)));
    }
    return scales;
  }
}
