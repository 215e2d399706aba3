package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.program.Node;
import java.util.List;
import java.util.Optional;

/** A small GF(2^k) by a table of logarithms and powers, which its operands index. */
public final class LogLowering extends CarryLessLowering {
  public LogLowering(CarryLess arithmetic) {
    super(arithmetic, false);
  }

  @Override
  public Optional<String> prologue() {
    return Optional.of("int[] logs = logTable();");
  }

  @Override
  public List<String> methods() {
    return List.of(
        PrimeLowering.method(
            "Returns a b as the power whose exponent is the sum of their logarithms.",
            "lookUp(int[] logs, long a, long b)",
            "return logs[logs[(int) a] + logs[(int) b]];"));
  }

  @Override
  Node multiply(List<Factors> products) {
    return products.stream()
        .map(p -> sum("lookUp(logs, $0, $1)", List.of(p), true))
        .reduce(this::add)
        .orElseThrow();
  }
}
