package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Call;
import dev.interp.grammar.tree.Expression.Chain;
import dev.interp.grammar.tree.Expression.Link;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.poly.Poly;
import dev.interp.processor.check.expression.Operand.Exact;
import dev.interp.processor.check.expression.Operand.Symbolic;
import dev.interp.processor.check.formula.Summations;
import dev.interp.processor.check.formula.SymbolicPoly;
import dev.interp.processor.check.formula.Term;
import dev.interp.processor.check.formula.Terms;
import dev.interp.processor.check.number.ExactArithmetic;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.number.RationalNodes;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Walks an expression, be it a constant, a side of an assertion or the formula of a poly. */
public final class ExpressionWalk<E> {
  private record Variable(String name, long weight) {}

  private final Context context;
  private final Mapping<E> mapping;
  private final Operations<E> operations;
  private final Map<String, PolyDeclaration<E>> callable;

  /** The variables in scope; the level of each is its index plus one. */
  private final List<Variable> scope;

  private ExpressionWalk(
      Context context,
      Mapping<E> mapping,
      Map<String, PolyDeclaration<E>> callable,
      List<Variable> scope) {
    this.context = context;
    this.mapping = mapping;
    this.callable = callable;
    this.scope = scope;
    operations = new Operations<>(context.arithmetic, mapping);
  }

  /** Returns the exact value of a constant expression. */
  static Rational exactValue(Context context, Expression expression) {
    return new ExpressionWalk<>(context, context.rationals, Map.of(), new ArrayList<>())
        .constant(expression, "");
  }

  /** Returns the value in a field of an expression that may call the given polys. */
  public static <E> E value(
      Context context,
      Mapping<E> mapping,
      Map<String, PolyDeclaration<E>> callable,
      Expression expression) {
    ExpressionWalk<E> evaluator =
        new ExpressionWalk<>(context, mapping, callable, new ArrayList<>());
    return evaluator.operations.element(evaluator.evaluate(expression));
  }

  /** Returns a formula that is checked but not yet multiplied out. */
  public static <E> SymbolicPoly<E> formula(
      Context context, Mapping<E> mapping, Optional<Name> parameter, Expression body) {
    List<Variable> scope = new ArrayList<>();
    scope.add(new Variable(parameter.map(Name::text).orElse(""), 1));
    ExpressionWalk<E> evaluator = new ExpressionWalk<>(context, mapping, Map.of(), scope);
    Term<E> term = evaluator.operations.term(evaluator.evaluate(body));
    return new SymbolicPoly<>(mapping, evaluator.operations.terms, term, body.offset());
  }

  private Operand<E> evaluate(Expression expression) {
    context.budget.spend(20L + 2L * scope.size());
    if (expression instanceof Expression.Literal) {
      return new Exact<>(context.number(expression), expression.offset());
    } else if (expression instanceof Name name) {
      return name(name);
    } else if (expression instanceof Expression.Negation negation) {
      return operations.negate(evaluate(negation.operand()), negation.offset());
    } else if (expression instanceof Expression.Power power) {
      Operand<E> base = evaluate(power.base());
      return operations.power(base, integer(power.exponent(), "an exponent"), power.offset());
    } else if (expression instanceof Chain chain) {
      return chain(chain);
    } else if (expression instanceof Call call) {
      return call.isBuiltIn("binomial") ? binomial(call) : call(call);
    }
    return sum((Expression.Sum) expression);
  }

  /** Evaluates over Q whatever the field, since an exponent is not reduced modulo p. */
  private Rational constant(Expression expression, String role) {
    ExpressionWalk<Rational> exact =
        new ExpressionWalk<>(context, context.rationals, Map.of(), scope);
    if (exact.evaluate(expression) instanceof Exact<Rational> value) {
      return value.number();
    }
    throw Operations.notPolynomial(expression.offset(), role + " may not depend on a variable");
  }

  private BigInteger integer(Expression expression, String role) {
    return ExactArithmetic.integer(constant(expression, role), expression.offset(), role);
  }

  private Operand<E> name(Name name) {
    for (int level = scope.size(); level > 0; level--) {
      Variable variable = scope.get(level - 1);
      if (variable.name().equals(name.text())) {
        return new Symbolic<>(operations.terms.variable(level, variable.weight()));
      }
    }
    if (!scope.isEmpty() && scope.get(0).name().isEmpty() && !context.names.isKnown(name)) {
      throw new Refusal(
          Tag.UNKNOWN_NAME,
          name.offset(),
          "'"
              + name.text()
              + "' is not declared; a parameter is named as in poly f("
              + name.text()
              + ")");
    }
    return new Exact<>(context.names.value(name), name.offset());
  }

  private Operand<E> chain(Chain chain) {
    Operand<E> leading = evaluate(chain.first());
    if (mapping.domain instanceof Domain.Binary && !isExact(chain)) {
      // Bit patterns do not add as integers do, and 1 + 1 + x must equal x + 1 + 1.
      leading = operations.inField(leading);
    }
    List<Term<E>> rest = new ArrayList<>();
    for (Link link : chain.links()) {
      Operand<E> operand = evaluate(link.operand());
      int offset = link.operand().offset();
      if (rest.isEmpty() && !(leading instanceof Symbolic) && !(operand instanceof Symbolic)) {
        leading = operations.fold(leading, link.operator(), operand, offset);
      } else {
        rest.add(operations.link(link.operator(), operand, offset));
      }
    }
    if (rest.isEmpty()) {
      return leading;
    }
    rest.add(0, operations.term(leading));
    Terms<E> terms = operations.terms;
    return operations.of(
        chain.isAdditive() ? terms.addition(rest) : terms.product(rest), chain.offset());
  }

  private boolean isExact(Chain chain) {
    References uses = new References(chain);
    context.budget.spend(uses.steps());
    return uses.polys().isEmpty() && scope.stream().noneMatch(v -> uses.hasNumber(v.name()));
  }

  private Operand<E> sum(Expression.Sum sum) {
    Terms<E> terms = operations.terms;
    Summations.requireIntegers(mapping, sum.offset(), "a sum");
    Term<E> below = terms.addition(List.of(bound(sum.from()), operations.minusOne()));
    Term<E> to = bound(sum.to());
    scope.add(new Variable(sum.variable().text(), Terms.weight(below, to)));
    int level = scope.size();
    Term<E> body = operations.term(evaluate(sum.body()));
    scope.remove(level - 1);
    return settle(terms.summation(sum.offset(), level, below, to, body), sum.offset());
  }

  private Term<E> bound(Expression expression) {
    Operand<E> bound = evaluate(expression);
    if (bound instanceof Exact<E> exact) {
      ExactArithmetic.integer(exact.number(), expression.offset(), "a constant bound of a sum");
    }
    return operations.term(bound);
  }

  private Operand<E> binomial(Call call) {
    Operand<E> top = evaluate(call.arguments().get(0));
    BigInteger k = integer(call.arguments().get(1), "the k of binomial(e, k)");
    if (top instanceof Exact<E> exact) {
      Rational value = context.arithmetic.binomial(exact.number(), k, call.offset());
      return new Exact<>(value, call.offset());
    }
    if (k.signum() <= 0) {
      return new Exact<>(k.signum() == 0 ? Rational.ONE : Rational.ZERO, call.offset());
    }
    Summations.requireIntegers(mapping, call.offset(), "a binomial coefficient");
    Term<E> inner = operations.term(top);
    operations.requireDegree(
        k.multiply(BigInteger.valueOf(Math.max(1, inner.degree))), call.offset());
    Poly<E> outer = new Summations<>(mapping, call.offset()).binomial(k.intValueExact());
    return settle(operations.terms.composition(outer, inner), call.offset());
  }

  /** Works out a term without free variables at once, so that it can serve as a constant. */
  private Operand<E> settle(Term<E> term, int offset) {
    Operand<E> symbolic = operations.of(term, offset);
    if (!term.isClosed()) {
      return symbolic;
    }
    Poly<E> value = new SymbolicPoly<>(mapping, operations.terms, term, offset).polynomial();
    return operations.of(value.coefficient(0), offset);
  }

  private Operand<E> call(Call call) {
    PolyDeclaration<E> poly = callable.get(call.function().text());
    if (poly == null || call.arguments().size() != 1) {
      throw badCall(
          call,
          "'"
              + call.function().text()
              + "' cannot be called like this; there are binomial(e, k),"
              + " sum(i in a..b, e), roots(n, g) for nodes, and f(x) for a poly in an assert");
    }
    Operand<E> argument = evaluate(call.arguments().get(0));
    if (argument instanceof Symbolic) {
      throw badCall(call, "the argument of a poly may not depend on the variable of a sum");
    }
    E x = operations.element(argument);
    mapping.chargeEvaluation(poly.length(), x, call.offset());
    if (mapping.isExact() && poly.points().isPresent() && !poly.points().get().xs().contains(x)) {
      RationalNodes.chargeValue(poly.points().get().xs(), context.budget);
    }
    return operations.of(poly.evaluate(x), call.offset());
  }

  private static Refusal badCall(Call call, String reason) {
    return new Refusal(Tag.BAD_CALL, call.offset(), reason);
  }
}
