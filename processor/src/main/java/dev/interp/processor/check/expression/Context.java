package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.tree.Expression;
import dev.interp.processor.check.number.ExactArithmetic;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/** What all the checks of one source share. */
public final class Context {
  private static final int ADVICE_PART = 3;

  public final Reporter reporter;
  public final Budget budget;

  /** Pays for warnings and suggestions, so that they never cause an error. */
  public final Budget advice;

  public final Names names;
  public final ExactArithmetic arithmetic;
  final Mapping<Rational> rationals;

  /** The places that have had their warning; a bound may be evaluated many times. */
  final Set<Integer> fractionalBounds;

  public Context(Source source, Diagnostics diagnostics) {
    this(source, diagnostics, Limits.WORK);
  }

  public Context(Source source, Diagnostics diagnostics, long steps) {
    this(
        new Reporter(source, diagnostics),
        new Budget(steps),
        new Budget(steps / ADVICE_PART),
        new Names(source.text()),
        new HashSet<>());
  }

  private Context(
      Reporter reporter, Budget budget, Budget advice, Names names, Set<Integer> fractionalBounds) {
    this.fractionalBounds = fractionalBounds;
    this.reporter = reporter;
    this.budget = budget;
    this.advice = advice;
    this.names = names;
    arithmetic = new ExactArithmetic(budget);
    rationals = new Mapping<>(new Domain.Rationals(), budget);
  }

  /** Returns a context with the same names, whose work {@code other} pays for. */
  Context chargedTo(Budget other) {
    return new Context(reporter, other, other, names, fractionalBounds);
  }

  /** Returns the exact value of a constant expression. */
  public Rational number(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      String numeral = reporter.source.text().substring(literal.offset(), literal.end());
      return arithmetic.literal(Characters.fold(numeral), literal.offset());
    }
    return ExpressionWalk.exactValue(this, Scope.EMPTY, expression);
  }

  /** Returns the value of an expression that a message calls {@code role} if it is no integer. */
  public BigInteger integer(Expression expression, String role) {
    return ExactArithmetic.integer(number(expression), expression.offset(), role);
  }
}
