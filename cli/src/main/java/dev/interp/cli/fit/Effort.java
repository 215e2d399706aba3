package dev.interp.cli.fit;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.number.RationalSize;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.List;

/** Refuses a fit that would not end in reasonable time. The estimates are orders of magnitude. */
final class Effort {
  private static final double LIMIT_NANOS = 10 * 60e9;

  private Effort() {}

  /** Throws if it is too much to find {@code values} values or, for none, the coefficients. */
  static <E> void requireBearable(
      Method method, Domain<E> domain, Points<E> points, double values) {
    if (isBearable(method, domain, points, values)) {
      return;
    }
    List<String> causes = new ArrayList<>();
    if (method != Method.FAST) {
      causes.add("its steps grow as n^" + (method == Method.GAUSS ? 3 : 2));
    }
    if (domain instanceof Domain.Rationals) {
      causes.add("the fractions grow very long");
    }
    String remedy =
        isBearable(Method.FAST, domain, points, values)
            ? "--method fast"
            : "--at X for values, or --mod P";
    throw new BadInput(
        Tag.UNSUITABLE_METHOD,
        "method %s would take too long on %s points, as %s; use %s"
            .formatted(method, points.xs().size(), String.join(" and ", causes), remedy));
  }

  private static <E> boolean isBearable(
      Method method, Domain<E> domain, Points<E> points, double values) {
    if (method == Method.FAST && (values > 0 || !(domain instanceof Domain.Rationals))) {
      return true;
    }
    double n = points.xs().size();
    double steps =
        switch (method) {
          case GAUSS -> n * n * n / 3;
          case LAGRANGE -> n * n * (values == 0 ? 3 : values);
          case CONSECUTIVE -> values == 0 ? n * n : 6 * n * values;
          case DIFFERENCES, BARYCENTRIC, NEWTON -> 2 * n * n;
          case FAST -> n;
        };
    return steps * nanosPerStep(domain, points) <= LIMIT_NANOS;
  }

  /** A product and a sum of boxed words take about 10 ns; longer numbers, the square of that. */
  private static <E> double nanosPerStep(Domain<E> domain, Points<E> points) {
    double words =
        domain
                .size()
                .map(size -> (double) size.bitLength())
                .orElseGet(() -> RationalSize.coefficientBits(domain, points))
            / Long.SIZE;
    return words <= 1 ? 10 : 200 + 5 * words * words;
  }
}
