package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Operator;
import dev.interp.processor.check.expression.Operand.Exact;
import dev.interp.processor.check.expression.Operand.Symbolic;
import dev.interp.processor.check.formula.Term;
import dev.interp.processor.check.formula.Terms;
import dev.interp.processor.check.number.ExactArithmetic;
import dev.interp.processor.check.report.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Evaluates {@code sum(i in a..b, e)}. The closed form costs nothing for the length of the range,
 * but needs a polynomial of modest degree. Between constant bounds that lie close, the terms can be
 * added up instead. Where both ways apply they agree.
 */
final class SumValue<E> {
  /** So many terms of plain arithmetic cost about as much as the simplest closed form. */
  private static final int FEW_TERMS = 100;

  /** The errors that may lie in the closed form alone. */
  private static final Set<Tag> NO_CLOSED_FORM =
      Set.of(Tag.NOT_POLYNOMIAL, Tag.LIMIT_EXCEEDED, Tag.FIELD_TOO_SMALL, Tag.BAD_CALL);

  /** The integers above {@code below}; a reversed range is the one between its ends, negated. */
  private record Range(BigInteger below, int count, boolean reversed) {}

  private final Context context;
  private final ExpressionWalk<E> walk;
  private final Operations<E> operations;
  private final Expression.Sum sum;
  private final Scope scope;

  SumValue(Context context, ExpressionWalk<E> walk, Expression.Sum sum, Scope scope) {
    this.context = context;
    this.walk = walk;
    this.sum = sum;
    this.scope = scope;
    operations = walk.operations;
  }

  Operand<E> value() {
    Operand<E> from = bound(sum.from());
    Operand<E> to = bound(sum.to());
    if (from instanceof Exact<E> first && to instanceof Exact<E> last) {
      Optional<Range> few = range(first.number(), last.number(), FEW_TERMS);
      if (few.isPresent() && few.get().count() > 0 && hasPlainTerms()) {
        return termByTerm(few.get());
      }
    }
    try {
      return closedForm(operations.term(from), operations.term(to));
    } catch (Refusal refusal) {
      if (refusal.tag == null || !NO_CLOSED_FORM.contains(refusal.tag)) {
        throw refusal;
      }
      return termByTerm(constantRange().orElseThrow(() -> refusal));
    }
  }

  private Operand<E> bound(Expression expression) {
    Operand<E> bound = walk.evaluate(expression, scope);
    if (bound instanceof Exact<E> exact) {
      ExactArithmetic.integer(exact.number(), expression.offset(), "a constant bound of a sum");
    } else {
      long degree = bound instanceof Symbolic<E> symbolic ? symbolic.term().degree : 0;
      FractionalBounds.watch(context, scope, expression, degree);
    }
    return bound;
  }

  private Operand<E> closedForm(Term<E> from, Term<E> to) {
    Terms<E> terms = operations.terms;
    Term<E> below = terms.addition(List.of(from, operations.minusOne()));
    Scope inner = scope.with(sum.variable().text(), Terms.weight(below, to));
    Term<E> body = operations.term(walk.evaluate(sum.body(), inner));
    Term<E> total = terms.summation(sum.offset(), inner.level(), below, to, body);
    Operand<E> value = operations.settle(total, sum.offset());
    if (scope.level() == 1 && !total.isClosed() && from.isClosed() && to.isClosed()) {
      operations.requireLargeEnoughField(total, sum.offset());
    }
    return value;
  }

  private boolean hasPlainTerms() {
    References uses = new References(sum.body());
    context.budget.spend(uses.steps());
    return uses.isArithmetic()
        && scope.counting(sum.variable().text(), Rational.ZERO).unknowns(uses).isEmpty();
  }

  /** In a finite field a bound may be known only as a residue, so it is worked out anew over Q. */
  private Optional<Range> constantRange() {
    try {
      return range(
          ExpressionWalk.exactValue(context, scope, sum.from()),
          ExpressionWalk.exactValue(context, scope, sum.to()),
          Limits.COUNTED_TERMS);
    } catch (Refusal notConstant) {
      return Optional.empty();
    }
  }

  private static Optional<Range> range(Rational from, Rational to, int mostTerms) {
    BigInteger below = from.numerator().subtract(BigInteger.ONE);
    BigInteger count = to.numerator().subtract(below);
    if (!from.isInteger()
        || !to.isInteger()
        || count.abs().compareTo(BigInteger.valueOf(mostTerms)) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Range(below.min(to.numerator()), count.abs().intValue(), count.signum() < 0));
  }

  private Operand<E> termByTerm(Range range) {
    int offset = sum.offset();
    Operand<E> constant = operations.inField(new Exact<>(Rational.ZERO, offset));
    List<Term<E>> variable = new ArrayList<>();
    for (int i = 1; i <= range.count(); i++) {
      Rational at = Rational.of(range.below().add(BigInteger.valueOf(i)));
      Operand<E> term = walk.evaluate(sum.body(), scope.counting(sum.variable().text(), at));
      if (term instanceof Symbolic<E> symbolic) {
        variable.add(symbolic.term());
      } else {
        constant = operations.fold(constant, Operator.PLUS, term, offset);
      }
    }
    Operand<E> total = constant;
    if (!variable.isEmpty()) {
      variable.add(operations.term(constant));
      total = operations.of(operations.terms.addition(variable), offset);
    }
    return range.reversed() ? operations.negate(total, offset) : total;
  }
}
