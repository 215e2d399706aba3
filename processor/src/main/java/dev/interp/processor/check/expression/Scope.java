package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.tree.Expression.Name;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The variables around an expression, from the innermost outwards.
 *
 * @param level 1 for the outermost variable; 0 for {@link #EMPTY}
 * @param weight the degree in the parameter of the values that the variable stands for
 * @param value that of a variable which is being counted through and so is no unknown
 */
record Scope(@Nullable Scope outer, int level, String name, long weight, Optional<Rational> value) {
  static final Scope EMPTY = new Scope(null, 0, "", 0, Optional.empty());

  Scope with(String variable, long degree) {
    return new Scope(this, level + 1, variable, degree, Optional.empty());
  }

  Scope counting(String variable, Rational at) {
    return new Scope(this, level + 1, variable, 0, Optional.of(at));
  }

  /** Returns the scope whose innermost variable the name refers to. */
  Optional<Scope> find(Name use) {
    Scope scope = this;
    while (scope != null && !scope.name.equals(use.text())) {
      scope = scope.outer;
    }
    return Optional.ofNullable(scope);
  }

  /** Returns the variables among {@code uses} that have no value. */
  List<String> unknowns(References uses) {
    return uses.numbers().stream()
        .filter(use -> find(use).filter(variable -> variable.value.isEmpty()).isPresent())
        .map(Name::text)
        .toList();
  }
}
