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

/** What all the checks of one source share. */
public final class Context {
  public final Reporter reporter;
  public final Budget budget;
  public final Names names = new Names();
  public final ExactArithmetic arithmetic;
  final Mapping<Rational> rationals;

  public Context(Source source, Diagnostics diagnostics) {
    this(source, diagnostics, Limits.WORK);
  }

  public Context(Source source, Diagnostics diagnostics, long steps) {
    reporter = new Reporter(source, diagnostics);
    budget = new Budget(steps);
    arithmetic = new ExactArithmetic(budget);
    rationals = new Mapping<>(new Domain.Rationals(), budget);
  }

  /** Returns the exact value of a constant expression. */
  public Rational number(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      String numeral = reporter.source.text().substring(literal.offset(), literal.end());
      return arithmetic.literal(Characters.fold(numeral), literal.offset());
    }
    return ExpressionWalk.exactValue(this, expression);
  }

  /** Returns the value of an expression that a message calls {@code role} if it is no integer. */
  public BigInteger integer(Expression expression, String role) {
    return ExactArithmetic.integer(number(expression), expression.offset(), role);
  }
}
