package dev.interp.processor.check.points;

import dev.interp.field.Fp;
import dev.interp.method.ErrorCorrection;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.number.RationalNodes;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the few values that keep a table from its claimed degree, and what they should be.
 *
 * <p>If at most e values of the table are wrong, so are at most e of its first d + 1 + 2e, and
 * decoding those alone gives the polynomial. Over Q the wrong rows are found modulo a prime, where
 * numbers do not grow, and the rest is then checked exactly.
 */
final class WrongValues {
  private static final int MOST = 20;

  /** Evaluating at many points costs each about as much as Horner's rule at this degree. */
  private static final int FAST_EVALUATION = 300;

  private static final Domain<Long> IMAGE = new Domain.WordPrime(Fp.of((1L << 61) - 1));

  private WrongValues() {}

  /** Returns the right values by row, if with them the degree is just {@code degree}. */
  static <E> Optional<SortedMap<Integer, E>> find(
      Mapping<E> mapping, Points<E> points, int degree) {
    int most = Math.min(MOST, (points.xs().size() - degree - 1) / 2);
    if (degree < 0 || most <= 0) {
      return Optional.empty();
    }
    if (!mapping.isExact()) {
      return decode(mapping, points, degree, most);
    }
    Mapping<Long> image = new Mapping<>(IMAGE, mapping.budget);
    List<Long> xs = residues(image, points.xs());
    return new HashSet<>(xs).size() < xs.size()
        ? Optional.empty()
        : decode(image, new Points<>(xs, residues(image, points.ys())), degree, most)
            .flatMap(wrong -> exactValues(mapping, points, degree, wrong.keySet()));
  }

  private static <E> Optional<SortedMap<Integer, E>> decode(
      Mapping<E> mapping, Points<E> points, int degree, int most) {
    List<E> xs = points.xs();
    int window = degree + 1 + 2 * most;
    long products =
        (long) window * window + (long) xs.size() * Math.min(degree + 1, FAST_EVALUATION);
    mapping.budget.spend(products * mapping.stepsPerProduct());
    List<E> mended = new ArrayList<>(points.ys().subList(0, window));
    try {
      ErrorCorrection.correct(mapping.field, xs.subList(0, window), mended, degree, mended);
    } catch (IllegalArgumentException tooManyWrong) {
      return Optional.empty();
    }
    Poly<E> f =
        Poly.interpolate(mapping.field, xs.subList(0, degree + 1), mended.subList(0, degree + 1));
    List<E> right = f.evaluateAll(xs);
    SortedMap<Integer, E> wrong = new TreeMap<>();
    for (int row = 0; row < xs.size() && wrong.size() <= most; row++) {
      if (!right.get(row).equals(points.ys().get(row))) {
        wrong.put(row, right.get(row));
      }
    }
    boolean explains = f.degree() == degree && !wrong.isEmpty() && wrong.size() <= most;
    return explains ? Optional.of(wrong) : Optional.empty();
  }

  private static List<Long> residues(Mapping<Long> image, List<?> numbers) {
    return PointTable.exact(numbers).stream().map(number -> image.element(number, 0)).toList();
  }

  private static <E> Optional<SortedMap<Integer, E>> exactValues(
      Mapping<E> mapping, Points<E> points, int degree, Set<Integer> wrong) {
    Points<E> sound =
        points.select(
            IntStream.range(0, points.xs().size())
                .filter(row -> !wrong.contains(row))
                .boxed()
                .toList());
    LongTable.Verdict verdict =
        LongTable.of(
            PointTable.exact(sound.xs()),
            PointTable.exact(sound.ys()),
            degree + 1,
            mapping.budget::spend);
    if (!(verdict instanceof LongTable.Fits fits)) {
      return Optional.empty();
    }
    Points<E> enough = sound.select(fits.rows());
    for (int row : wrong) {
      mapping.chargeEvaluation(degree + 1, points.xs().get(row), 0);
      RationalNodes.chargeValue(enough.xs(), mapping.budget);
    }
    List<E> weights = Weights.of(mapping.field, enough.xs());
    SortedMap<Integer, E> right = new TreeMap<>();
    for (int row : wrong) {
      right.put(
          row,
          Lagrange.evaluate(
              mapping.field, enough.xs(), weights, enough.ys(), points.xs().get(row)));
    }
    return Optional.of(right);
  }
}
