package dev.interp.processor.check.expression;

import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Call;
import dev.interp.grammar.tree.Expression.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that expressions take from outside, each by its first use. */
public final class References {
  private final Map<String, Name> numbers = new LinkedHashMap<>();
  private final Map<String, Name> polys = new LinkedHashMap<>();
  private final List<String> bound = new ArrayList<>();
  private long steps;
  private boolean isArithmetic = true;

  public References(Expression... expressions) {
    for (Expression expression : expressions) {
      visit(expression);
    }
  }

  /** Returns the names used as numbers, other than the variables of sums. */
  public Collection<Name> numbers() {
    return numbers.values();
  }

  /** Returns the names called with one argument. */
  Collection<Name> polys() {
    return polys.values();
  }

  /** Returns whether there is no call and no sum. */
  boolean isArithmetic() {
    return isArithmetic;
  }

  /** Returns the work that finding the names took. */
  long steps() {
    return steps;
  }

  private void visit(Expression expression) {
    steps += 30 + 2L * bound.size();
    isArithmetic &= !(expression instanceof Call || expression instanceof Expression.Sum);
    if (expression instanceof Name name && !bound.contains(name.text())) {
      numbers.putIfAbsent(name.text(), name);
    } else if (expression instanceof Expression.Negation negation) {
      visit(negation.operand());
    } else if (expression instanceof Expression.Power power) {
      visit(power.base());
      visit(power.exponent());
    } else if (expression instanceof Expression.Chain chain) {
      visit(chain.first());
      for (Expression.Link link : chain.links()) {
        visit(link.operand());
      }
    } else if (expression instanceof Call call) {
      if (call.arguments().size() == 1) {
        polys.putIfAbsent(call.function().text(), call.function());
      }
      for (Expression argument : call.arguments()) {
        visit(argument);
      }
    } else if (expression instanceof Expression.Sum sum) {
      visit(sum.from());
      visit(sum.to());
      bound.add(sum.variable().text());
      visit(sum.body());
      bound.remove(bound.size() - 1);
    }
  }
}
