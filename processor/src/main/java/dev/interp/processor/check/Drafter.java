package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;
import static dev.interp.processor.check.report.Reporter.required;

import dev.interp.field.Rational;
import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Span;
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
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks one poly or basis whose field is known. Parts that are independent are all checked. */
final class Drafter<E> {
  /** The number after {@code degree}, and its place. */
  private record Claim(BigInteger degree, Expression written) {
    int offset() {
      return written.offset();
    }
  }

  private final Context context;
  private final Reporter reporter;
  private final Mapping<E> mapping;
  private final NodeLists<E> lists;
  private final Identity identity;

  Drafter(Context context, Mapping<E> mapping, Identity identity) {
    this.context = context;
    this.mapping = mapping;
    this.identity = identity;
    reporter = context.reporter;
    lists = new NodeLists<>(context, mapping);
  }

  Draft basis(Statement.Basis statement) {
    Optional<Optional<Claim>> claim = claim(statement.degree());
    Optional<List<E>> on = reporter.attempt(() -> lists.nodes(statement.nodes()));
    Optional<List<E>> at =
        reporter.attempt(() -> statement.targets().map(lists::nodes).orElse(List.of()));
    List<E> nodes = required(on);
    int degree =
        required(claim).map(given -> basisDegree(given, nodes.size())).orElse(nodes.size() - 1);
    BasisDeclaration<E> basis =
        new BasisDeclaration<>(identity, mapping.domain, nodes, required(at), degree);
    return new Draft(identity.position().offset(), 0, () -> basis);
  }

  private static int basisDegree(Claim claim, int count) {
    if (claim.degree().signum() < 0 || claim.degree().compareTo(BigInteger.valueOf(count)) >= 0) {
      throw new Refusal(
          Tag.WRONG_DEGREE,
          claim.offset(),
          "the degree of a basis on "
              + count
              + " nodes is from 0 to "
              + (count - 1)
              + ", not "
              + show(claim.degree()));
    }
    return claim.degree().intValue();
  }

  Draft poly(Statement.Poly statement, DataFiles files) {
    Optional<Optional<Claim>> claim = claim(statement.degree());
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
          () -> PolyDeclaration.of(identity, mapping.domain, formula.polynomial()),
          required(claim),
          Optional.empty());
    }
    PointTable<E> table = table(statement.definition(), files);
    Optional<Claim> claimed = claim.flatMap(given -> given);
    if (table.isLong()
        && claimed.isPresent()
        && claimed.get().degree().abs().compareTo(BigInteger.valueOf(mapping.domain.nodeLimit()))
            < 0) {
      // With a wrong value, the table would be refused for its length and not for that value.
      int degree = claimed.get().degree().intValue();
      table.refuseWrongValues(
          degree,
          context.advice,
          "the degree of " + identity.name() + " is above " + degree + " " + mapping.describe());
    }
    Points<E> points = table.points();
    return draft(
        points.xs().size(),
        () -> PolyDeclaration.through(identity, mapping.domain, points),
        required(claim),
        claimed.map(given -> table));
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
    Definition.DataFile file = (Definition.DataFile) definition;
    Optional<Rational> first = file.first().map(context::number);
    DataPoints<E> data = new DataPoints<>(mapping, reporter.within(DataPoints.open(files, file)));
    return first.isPresent() ? data.readSequence(first.get()) : data.read();
  }

  /** Returns nothing after an error, and an empty claim where the statement makes none. */
  private Optional<Optional<Claim>> claim(Optional<Expression> degree) {
    return reporter.attempt(
        () -> degree.map(given -> new Claim(context.integer(given, "a degree"), given)));
  }

  private Draft draft(
      long length,
      Supplier<PolyDeclaration<E>> build,
      Optional<Claim> claim,
      Optional<PointTable<E>> table) {
    if (claim.isPresent() && claim.get().degree().compareTo(BigInteger.valueOf(length)) >= 0) {
      throw wrongDegree(claim.get(), "at most " + (length - 1));
    }
    return new Draft(
        identity.position().offset(),
        Budget.share(mapping.domain, length),
        () -> {
          PolyDeclaration<E> poly = build.get();
          claim.ifPresent(given -> requireDegree(given, poly.degree(), table));
          return poly;
        });
  }

  private void requireDegree(Claim claim, int actual, Optional<PointTable<E>> table) {
    int comparison = claim.degree().compareTo(BigInteger.valueOf(actual));
    if (comparison == 0) {
      return;
    }
    Refusal refusal = wrongDegree(claim, Integer.toString(actual));
    if (comparison < 0 && claim.degree().signum() >= 0 && table.isPresent()) {
      table.get().refuseWrongValues(claim.degree().intValue(), context.advice, refusal.reason);
    }
    Span span = SourceParser.spanOf(claim.written(), reporter.source);
    throw refusal.with(
        Fix.replace(
            "Change the degree to " + actual, span.start(), span.end(), Integer.toString(actual)));
  }

  private Refusal wrongDegree(Claim claim, String actual) {
    return new Refusal(
        Tag.WRONG_DEGREE,
        claim.offset(),
        "the degree of "
            + identity.name()
            + " is "
            + actual
            + " "
            + mapping.describe()
            + ", not "
            + show(claim.degree()));
  }
}
