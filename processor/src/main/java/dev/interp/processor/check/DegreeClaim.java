package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.method.Lagrange;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.PointTable;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.math.BigInteger;
import java.util.Optional;

/** The number after {@code degree}, and the checks that hold a declaration to it. */
final class DegreeClaim {
  private final Context context;
  private final Mapping<?> mapping;
  private final String subject;
  private final Expression written;
  private final BigInteger degree;

  DegreeClaim(Context context, Mapping<?> mapping, String name, Expression written) {
    this.context = context;
    this.mapping = mapping;
    this.written = written;
    subject = "the degree of " + name + " is ";
    degree = context.integer(written, "a degree");
  }

  /**
   * Returns the points of a table, if their degree is the number that {@code degree} holds: the
   * check of a poly, for a claim on the command line.
   */
  static <E> Optional<Points<E>> hold(
      PointTable<E> table, Domain<E> domain, Source degree, Diagnostics diagnostics) {
    Context context = new Context(degree, diagnostics);
    Mapping<E> mapping = new Mapping<>(domain, context.budget);
    return SourceParser.expression(degree, diagnostics)
        .flatMap(
            written ->
                context.reporter.attemptStatement(
                    0,
                    () -> {
                      DegreeClaim claim =
                          new DegreeClaim(context, mapping, "the polynomial", written);
                      if (table.isLong()) {
                        claim.beforeShortening(table);
                      }
                      Points<E> points = table.points();
                      claim.requireBelow(points.xs().size());
                      claim.require(
                          Lagrange.degree(domain.field(), points.xs(), points.ys()),
                          Optional.of(table));
                      return points;
                    }));
  }

  int ofBasis(int nodes) {
    if (!isNaturalBelow(nodes)) {
      throw new Refusal(
          Tag.WRONG_DEGREE,
          written.offset(),
          "the degree of a basis on "
              + nodes
              + " nodes is from 0 to "
              + (nodes - 1)
              + ", not "
              + show(degree));
    }
    return degree.intValue();
  }

  /** The quick check, for a poly of so many points or coefficients. */
  void requireBelow(long length) {
    if (degree.compareTo(BigInteger.valueOf(length)) >= 0) {
      throw refusal("at most " + (length - 1));
    }
  }

  /** With a wrong value, a long table would be refused for its length and not for that value. */
  void beforeShortening(PointTable<?> table) {
    if (isNaturalBelow(mapping.domain.nodeLimit())) {
      table.refuseWrongValues(
          degree.intValue(),
          context.advice,
          subject + "above " + degree + " " + mapping.describe());
    }
  }

  /** Blames a few values of the table if they explain the difference, and otherwise the claim. */
  void require(int actual, Optional<PointTable<?>> table) {
    if (degree.equals(BigInteger.valueOf(actual))) {
      return;
    }
    String right = Integer.toString(actual);
    Refusal refusal = refusal(right);
    if (table.isPresent() && isNaturalBelow(actual)) {
      table.get().refuseWrongValues(degree.intValue(), context.advice, refusal.reason);
    }
    Span span = SourceParser.spanOf(written, context.reporter.source);
    throw refusal.with(
        Fix.replace("Change the degree to " + right, span.start(), span.end(), right));
  }

  private boolean isNaturalBelow(int bound) {
    return degree.signum() >= 0 && degree.compareTo(BigInteger.valueOf(bound)) < 0;
  }

  private Refusal refusal(String actual) {
    return new Refusal(
        Tag.WRONG_DEGREE,
        written.offset(),
        subject + actual + " " + mapping.describe() + ", not " + show(degree));
  }
}
