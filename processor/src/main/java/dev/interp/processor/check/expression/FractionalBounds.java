package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import java.util.List;
import java.util.Optional;

/**
 * Warns of a bound such as n/2, where a reader expects rounding and gets none.
 *
 * <p>A polynomial of total degree d is an integer at all integers if it is one at the points whose
 * coordinates are natural numbers with a sum of at most d: those values give its coefficients in
 * the basis of binomial coefficients. So n*(n+1)/2 passes. The bound is tried at these points over
 * Q, whatever the declaration's field.
 */
final class FractionalBounds {
  private static final int MOST_TRIALS = 1000;

  private final Context context;
  private final Expression bound;
  private final List<String> variables;
  private int trials;

  private FractionalBounds(Context context, Expression bound, List<String> variables) {
    this.context = context;
    this.bound = bound;
    this.variables = variables;
  }

  /** Looks at a bound of at most this degree, at no cost to the file's budget. */
  static void watch(Context context, Scope scope, Expression bound, long degree) {
    if (bound instanceof Expression.Name || context.fractionalBounds.contains(bound.offset())) {
      return;
    }
    context
        .advice
        .ifAffordable(
            budget -> {
              References uses = new References(bound);
              budget.spend(uses.steps());
              return new FractionalBounds(context.chargedTo(budget), bound, scope.unknowns(uses))
                  .findFraction(scope, degree);
            })
        .ifPresent(
            finding -> {
              context.fractionalBounds.add(bound.offset());
              context.reporter.diagnostics.add(
                  Diagnostic.at(
                      Tag.FRACTIONAL_BOUND,
                      context.reporter.source.at(bound.offset()),
                      "this bound is not always an integer: it is "
                          + Characters.clip(finding)
                          + "; nothing is rounded, so there the sum's polynomial is no sum of terms"));
            });
  }

  private Optional<String> findFraction(Scope scope, long degree) {
    Optional<String> found = Optional.empty();
    for (int total = 0; total <= Math.min(degree, MOST_TRIALS) && found.isEmpty(); total++) {
      found = findFraction(scope, 0, total, "");
    }
    return found;
  }

  /** Tries each way of sharing {@code total} among the variables from {@code next} on. */
  private Optional<String> findFraction(Scope scope, int next, int total, String point) {
    if (next == variables.size()) {
      trials++;
      Rational value = ExpressionWalk.exactValue(context, scope, bound);
      return value.isInteger() ? Optional.empty() : Optional.of(value + point);
    }
    String variable = variables.get(next);
    Optional<String> found = Optional.empty();
    int least = next == variables.size() - 1 ? total : 0;
    for (int own = total; own >= least && found.isEmpty() && trials < MOST_TRIALS; own--) {
      String longer = point + (next == 0 ? " at " : ", ") + variable + " = " + own;
      found =
          findFraction(scope.counting(variable, Rational.of(own)), next + 1, total - own, longer);
    }
    return found;
  }
}
