package dev.interp.processor.check;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.tree.Expression;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;

/** What all the checks of one source share. */
final class Context {
  final Reporter reporter;
  final Budget budget;
  final Names names = new Names();
  final ExactArithmetic arithmetic;
  final Mapping<Rational> rationals;

  Context(Source source, Diagnostics diagnostics) {
    this(source, diagnostics, Limits.WORK);
  }

  Context(Source source, Diagnostics diagnostics, long steps) {
    reporter = new Reporter(source, diagnostics);
    budget = new Budget(steps);
    arithmetic = new ExactArithmetic(budget);
    rationals = new Mapping<>(new Domain.Rationals(), budget);
  }

  /** Returns the exact value of a constant expression. */
  Rational number(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      String numeral = reporter.source.text().substring(literal.offset(), literal.end());
      return arithmetic.literal(Characters.fold(numeral), literal.offset());
    }
    return Evaluator.exactValue(this, expression);
  }

  /** Returns the value of an expression that a message calls {@code role} if it is no integer. */
  BigInteger integer(Expression expression, String role) {
    return ExactArithmetic.integer(number(expression), expression.offset(), role);
  }
}
