package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;
import static dev.interp.processor.check.report.Reporter.required;

import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.expression.ExpressionWalk;
import dev.interp.processor.check.formula.SymbolicPoly;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.DataPoints;
import dev.interp.processor.check.points.ElementList.Kind;
import dev.interp.processor.check.points.NodeLists;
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
  private record Claim(BigInteger degree, int offset) {}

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
      SymbolicPoly<E> formula =
          ExpressionWalk.formula(context, mapping, statement.parameter(), definition.body());
      long length = formula.term().degree + 1;
      context.budget.reserve(mapping.domain, length);
      return draft(
          length,
          () -> PolyDeclaration.of(identity, mapping.domain, formula.polynomial()),
          required(claim));
    }
    Points<E> points = points(statement.definition(), files);
    return draft(
        points.xs().size(),
        () -> PolyDeclaration.through(identity, mapping.domain, points),
        required(claim));
  }

  private Points<E> points(Definition definition, DataFiles files) {
    if (definition instanceof Definition.Through through) {
      lists.admit(through.xs().size(), through.offset());
      return points(() -> lists.listed(through.xs(), Kind.NODES), through.ys());
    }
    if (definition instanceof Definition.Values from) {
      List<Expression> values = from.values().items();
      Expression first = from.first();
      lists.admit(from.values());
      return points(
          () -> lists.consecutive(context.number(first), values.size(), first.offset()), values);
    }
    Reporter inData = reporter.within(DataPoints.open(files, (Definition.DataFile) definition));
    return new DataPoints<>(mapping, inData).read();
  }

  private Points<E> points(Supplier<List<E>> nodes, List<Expression> values) {
    Optional<List<E>> xs = reporter.attempt(nodes);
    List<E> ys = lists.listed(values, Kind.VALUES);
    return new Points<>(required(xs), ys);
  }

  /** Returns nothing after an error, and an empty claim where the statement makes none. */
  private Optional<Optional<Claim>> claim(Optional<Expression> degree) {
    return reporter.attempt(
        () -> degree.map(given -> new Claim(context.integer(given, "a degree"), given.offset())));
  }

  private Draft draft(long length, Supplier<PolyDeclaration<E>> build, Optional<Claim> claim) {
    if (claim.isPresent() && claim.get().degree().compareTo(BigInteger.valueOf(length)) >= 0) {
      throw wrongDegree(claim.get(), "at most " + (length - 1));
    }
    return new Draft(
        identity.position().offset(),
        Budget.share(mapping.domain, length),
        () -> {
          PolyDeclaration<E> poly = build.get();
          if (claim.isPresent()
              && !claim.get().degree().equals(BigInteger.valueOf(poly.degree()))) {
            throw wrongDegree(claim.get(), Integer.toString(poly.degree()));
          }
          return poly;
        });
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
