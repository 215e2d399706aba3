package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Limits;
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
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Walks an expression, be it a constant, a side of an assertion or the formula of a poly. */
public final class ExpressionWalk<E> {
  final Operations<E> operations;
  private final Context context;
  private final Mapping<E> mapping;
  private final Map<String, PolyDeclaration<E>> callable;

  private ExpressionWalk(
      Context context, Mapping<E> mapping, Map<String, PolyDeclaration<E>> callable) {
    this.context = context;
    this.mapping = mapping;
    this.callable = callable;
    operations = new Operations<>(context.arithmetic, mapping);
  }

  /** Returns the exact value of a constant expression. */
  static Rational exactValue(Context context, Scope scope, Expression expression) {
    return constant(context, scope, expression, "a number");
  }

  /** Returns the value in a field of an expression that may call the given polys. */
  static <E> E value(
      Context context,
      Mapping<E> mapping,
      Map<String, PolyDeclaration<E>> callable,
      Expression expression) {
    ExpressionWalk<E> walk = new ExpressionWalk<>(context, mapping, callable);
    return walk.operations.element(walk.evaluate(expression, Scope.EMPTY));
  }

  /** Returns a formula that is checked but not yet multiplied out. */
  public static <E> SymbolicPoly<E> formula(
      Context context, Mapping<E> mapping, Optional<Name> parameter, Expression body) {
    Scope scope = Scope.EMPTY.with(parameter.map(Name::text).orElse(""), 1);
    ExpressionWalk<E> walk = new ExpressionWalk<>(context, mapping, Map.of());
    Term<E> term = walk.operations.term(walk.evaluate(body, scope));
    return new SymbolicPoly<>(mapping, walk.operations.terms, term, body.offset());
  }

  /** Evaluates over Q whatever the field, since an exponent is not reduced modulo p. */
  private static Rational constant(
      Context context, Scope scope, Expression expression, String role) {
    ExpressionWalk<Rational> exact = new ExpressionWalk<>(context, context.rationals, Map.of());
    if (exact.evaluate(expression, scope) instanceof Exact<Rational> value) {
      return value.number();
    }
    throw Operations.notPolynomial(expression.offset(), role + " may not depend on a variable");
  }

  Operand<E> evaluate(Expression expression, Scope scope) {
    context.budget.spend(20L + 2L * scope.level());
    if (expression instanceof Expression.Literal) {
      return new Exact<>(context.number(expression), expression.offset());
    } else if (expression instanceof Name name) {
      return name(name, scope);
    } else if (expression instanceof Expression.Negation negation) {
      return operations.negate(evaluate(negation.operand(), scope), negation.offset());
    } else if (expression instanceof Expression.Power power) {
      Operand<E> base = evaluate(power.base(), scope);
      return operations.power(
          base, integer(power.exponent(), scope, "an exponent"), power.offset());
    } else if (expression instanceof Chain chain) {
      return chain(chain, scope);
    } else if (expression instanceof Call call) {
      return call.isBuiltIn("binomial") ? binomial(call, scope) : call(call, scope);
    }
    Summations.requireIntegers(mapping, expression.offset(), "a sum");
    return new SumValue<>(context, this, (Expression.Sum) expression, scope).value();
  }

  private BigInteger integer(Expression expression, Scope scope, String role) {
    return ExactArithmetic.integer(
        constant(context, scope, expression, role), expression.offset(), role);
  }

  private Operand<E> name(Name name, Scope scope) {
    Scope variable = scope.find(name).orElse(null);
    if (variable == null) {
      return new Exact<>(context.names.value(name), name.offset());
    }
    return variable.value().isPresent()
        ? operations.inField(new Exact<>(variable.value().get(), name.offset()))
        : new Symbolic<>(operations.terms.variable(variable.level(), variable.weight()));
  }

  private Operand<E> chain(Chain chain, Scope scope) {
    Operand<E> leading = evaluate(chain.first(), scope);
    if (mapping.domain.isBinary() && !isExact(chain, scope)) {
      // Bit patterns do not add as integers do, and 1 + 1 + x must equal x + 1 + 1.
      leading = operations.inField(leading);
    }
    List<Term<E>> rest = new ArrayList<>();
    for (Link link : chain.links()) {
      Operand<E> operand = evaluate(link.operand(), scope);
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

  private boolean isExact(Chain chain, Scope scope) {
    References uses = new References(chain);
    context.budget.spend(uses.steps());
    return uses.polys().isEmpty() && scope.unknowns(uses).isEmpty();
  }

  private Operand<E> binomial(Call call, Scope scope) {
    Operand<E> top = evaluate(call.arguments().get(0), scope);
    BigInteger k = integer(call.arguments().get(1), scope, "the k of binomial(e, k)");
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
    return operations.settle(operations.terms.composition(outer, inner), call.offset());
  }

  private Operand<E> call(Call call, Scope scope) {
    String function = call.function().text();
    PolyDeclaration<E> poly = callable.get(function);
    boolean isNumber =
        scope.find(call.function()).isPresent()
            || context.names.defined(call.function()).isPresent();
    if (poly == null && isNumber && call.arguments().size() == 1) {
      throw badCall(
              call,
              "'" + function + "' is a number and cannot be called; a product is written with *")
          .with(Fix.insert("Multiply with *", call.offset() + function.length(), "*"));
    }
    if (poly == null || call.arguments().size() != 1) {
      throw badCall(
          call,
          "'"
              + function
              + "' cannot be called like this; there are binomial(e, k),"
              + " sum(i in a..b, e), roots(n, g) for nodes, and f(x) for a poly in an assert");
    }
    Operand<E> argument = evaluate(call.arguments().get(0), scope);
    if (argument instanceof Symbolic) {
      throw badCall(
          call,
          "the argument of a poly may not depend on the variable of a sum of more than "
              + Limits.COUNTED_TERMS
              + " terms");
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
