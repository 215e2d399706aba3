package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Statement.Constant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/**
 * Evaluates constants, each after those it uses, on a stack of its own since chains may be long.
 */
public final class Constants {
  private record Visit(Constant constant, Iterator<Name> uses) {}

  private final Context context;
  private final Set<String> started = new HashSet<>();
  private final Set<String> finished = new HashSet<>();
  private final Deque<Visit> path = new ArrayDeque<>();

  public Constants(Context context) {
    this.context = context;
  }

  public void evaluate(Constant constant) {
    start(constant);
    while (!path.isEmpty()) {
      Visit visit = path.element();
      if (visit.uses().hasNext()) {
        follow(visit.constant(), visit.uses().next());
      } else {
        finish(path.pop().constant());
      }
    }
  }

  private void start(Constant constant) {
    if (started.add(constant.name().text())) {
      path.push(new Visit(constant, new References(constant.value()).numbers().iterator()));
    }
  }

  private void follow(Constant user, Name use) {
    if (started.contains(use.text()) && !finished.contains(use.text())) {
      String through =
          use.text().equals(user.name().text()) ? "" : ", through '" + user.name().text() + "'";
      context.reporter.error(
          Tag.CYCLIC_CONSTANT,
          use.offset(),
          "the constant '" + use.text() + "' depends on itself" + through);
    } else if (context.names.statement(use).orElse(null) instanceof Constant used) {
      start(used);
    }
  }

  private void finish(Constant constant) {
    finished.add(constant.name().text());
    context
        .reporter
        .attemptStatement(
            constant.name().offset(),
            () -> {
              Rational value = context.number(constant.value());
              context.budget.keep(value);
              return value;
            })
        .ifPresent(value -> context.names.define(constant.name(), value));
  }
}
