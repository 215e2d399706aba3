package dev.interp.processor.check.expression;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks assertions, in the field of the polys that they call, or exactly if they call none. */
public final class Assertions {
  private final Context context;
  private final Map<String, Declaration<?>> declarations;
  private final Set<String> discredited = new HashSet<>();

  /** Takes the sound declarations by name. */
  public Assertions(Context context, Map<String, Declaration<?>> declarations) {
    this.context = context;
    this.declarations = declarations;
  }

  /** Returns the names of the polys that an assertion called which did not pass. */
  public Set<String> discredited() {
    return discredited;
  }

  public void check(Statement.Assertion assertion) {
    Collection<Name> calls = new References(assertion.left(), assertion.right()).polys();
    Optional<?> passed =
        context.reporter.attemptStatement(
            assertion.offset(),
            () -> {
              Domain<?> domain =
                  calls.isEmpty() ? new Domain.Rationals() : poly(calls.iterator().next()).domain();
              return commonValue(assertion, new Mapping<>(domain, context.budget), calls);
            });
    if (passed.isEmpty()) {
      calls.forEach(name -> discredited.add(name.text()));
    }
  }

  private <E> E commonValue(
      Statement.Assertion assertion, Mapping<E> mapping, Collection<Name> calls) {
    Map<String, PolyDeclaration<E>> callable = new HashMap<>();
    calls.forEach(name -> callable.put(name.text(), polyOver(mapping, name)));
    Optional<E> attempted =
        context.reporter.attempt(
            () -> ExpressionWalk.value(context, mapping, callable, assertion.left()));
    E right = ExpressionWalk.value(context, mapping, callable, assertion.right());
    E left = Reporter.required(attempted);
    if (!left.equals(right)) {
      throw new Refusal(
          Tag.ASSERTION_FAILED,
          assertion.left().offset(),
          "the left side is "
              + mapping.show(left)
              + " but the right side is "
              + mapping.show(right)
              + (mapping.isExact() ? "" : ", " + mapping.describe()));
    }
    return left;
  }

  @SuppressWarnings("unchecked") // Equal domains have one type of element.
  private <E> PolyDeclaration<E> polyOver(Mapping<E> mapping, Name name) {
    PolyDeclaration<?> poly = poly(name);
    if (!poly.domain().equals(mapping.domain)) {
      throw new Refusal(
          Tag.FIELD_MISMATCH,
          name.offset(),
          name.text()
              + " is "
              + Characters.clip(poly.domain().describe())
              + ", but the first poly in this assertion is "
              + mapping.describe());
    }
    return (PolyDeclaration<E>) poly;
  }

  private PolyDeclaration<?> poly(Name name) {
    if (declarations.get(name.text()) instanceof PolyDeclaration<?> poly) {
      return poly;
    }
    Statement statement =
        context.names.statement(name).orElseThrow(() -> context.names.unknown(name));
    if (statement instanceof Statement.Poly || statement instanceof Statement.Broken) {
      throw Refusal.alreadyReported();
    }
    String kind = "a constant";
    if (statement instanceof Statement.Basis) {
      kind = "a basis";
    } else if (statement instanceof Statement.Field) {
      kind = "a field";
    }
    throw new Refusal(
        Tag.BAD_CALL,
        name.offset(),
        "'" + name.text() + "' is " + kind + "; only a poly can be called");
  }
}
