package dev.interp.processor.check;

import static dev.interp.processor.check.report.Reporter.required;

import dev.interp.field.Rational;
import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.expression.ExpressionWalk;
import dev.interp.processor.check.expression.References;
import dev.interp.processor.check.formula.SymbolicPoly;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.DataPoints;
import dev.interp.processor.check.points.NodeLists;
import dev.interp.processor.check.points.PointTable;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Identity;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks one poly or basis whose field is known. Parts that are independent are all checked. */
final class Drafter<E> {
  private final Context context;
  private final Reporter reporter;
  private final Mapping<E> mapping;
  private final NodeLists<E> lists;
  private final Identity identity;
  private final int offset;

  Drafter(Context context, Mapping<E> mapping, Identity identity, int offset) {
    this.offset = offset;
    this.context = context;
    this.mapping = mapping;
    this.identity = identity;
    reporter = context.reporter;
    lists =
        new NodeLists<>(
            context, mapping, item -> SourceParser.spanOf(item, context.reporter.source));
  }

  Draft basis(Statement.Basis statement) {
    Optional<Optional<DegreeClaim>> claim = claim(statement.degree());
    Optional<List<E>> on = reporter.attempt(() -> lists.nodes(statement.nodes()));
    Optional<List<E>> at =
        reporter.attempt(() -> statement.targets().map(lists::nodes).orElse(List.of()));
    List<E> nodes = required(on);
    int degree = required(claim).map(given -> given.ofBasis(nodes.size())).orElse(nodes.size() - 1);
    BasisDeclaration<E> basis =
        new BasisDeclaration<>(identity, mapping.domain, nodes, required(at), degree);
    return new Draft(offset, 0, () -> basis);
  }

  Draft poly(Statement.Poly statement, DataFiles files) {
    Optional<Optional<DegreeClaim>> claim = claim(statement.degree());
    String parameter = statement.parameter().map(Name::text).orElse("x");
    if (statement.definition() instanceof Definition.Formula definition) {
      if (statement.parameter().isEmpty()) {
        requireNoVariable(statement.name(), definition.body());
      }
      SymbolicPoly<E> formula =
          ExpressionWalk.formula(context, mapping, statement.parameter(), definition.body());
      long length = formula.term().degree + 1;
      context.budget.reserve(mapping.domain, length);
      return draft(
          length,
          () ->
              PolyDeclaration.of(identity, mapping.domain, formula.polynomial())
                  .withParameter(parameter),
          required(claim),
          Optional.empty());
    }
    PointTable<E> table = table(statement.definition(), files);
    if (table.isLong()) {
      claim.flatMap(given -> given).ifPresent(given -> given.beforeShortening(table));
    }
    Points<E> points = table.points();
    return draft(
        points.xs().size(),
        () -> PolyDeclaration.through(identity, mapping.domain, points).withParameter(parameter),
        required(claim),
        required(claim).map(given -> table));
  }

  private void requireNoVariable(Name poly, Expression body) {
    for (Name use : new References(body).numbers()) {
      if (!context.names.isKnown(use)) {
        Refusal unknown = context.names.unknown(use);
        String parameter = "(" + use.text() + ")";
        throw unknown.fix.isPresent()
            ? unknown
            : new Refusal(
                    Tag.UNKNOWN_NAME,
                    use.offset(),
                    unknown.reason + "; a parameter is named as in poly " + poly.text() + parameter)
                .with(
                    Fix.insert(
                        "Name the parameter", poly.offset() + poly.text().length(), parameter));
      }
    }
  }

  private PointTable<E> table(Definition definition, DataFiles files) {
    if (definition instanceof Definition.Through through) {
      return lists.table(through);
    } else if (definition instanceof Definition.Values from) {
      return lists.table(from);
    }
    Optional<Rational> first = ((Definition.Data) definition).first().map(context::number);
    Source text =
        definition instanceof Definition.Pasted pasted
            ? reporter.source.excerpt(pasted.span())
            : DataPoints.open(files, (Definition.DataFile) definition);
    DataPoints<E> data = new DataPoints<>(mapping, reporter.within(text));
    return first.isPresent() ? data.readSequence(first.get()) : data.read();
  }

  /** Returns nothing after an error, and an empty claim where the statement makes none. */
  private Optional<Optional<DegreeClaim>> claim(Optional<Expression> degree) {
    return reporter.attempt(
        () -> degree.map(given -> new DegreeClaim(context, mapping, identity.name(), given)));
  }

  private Draft draft(
      long length,
      Supplier<PolyDeclaration<E>> build,
      Optional<DegreeClaim> claim,
      Optional<PointTable<?>> table) {
    claim.ifPresent(given -> given.requireBelow(length));
    return new Draft(
        offset,
        Budget.share(mapping.domain, length),
        () -> {
          PolyDeclaration<E> poly = build.get();
          claim.ifPresent(given -> given.require(poly.degree(), table));
          return poly;
        });
  }
}
