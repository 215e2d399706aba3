package dev.interp.processor.check.points;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Finds the polynomial of a table over Q in time proportional to its rows times its degree.
 *
 * <p>The rows are taken by ascending node, and Newton's form grows by a term at each row that it
 * misses. Its coefficients are integers over one common denominator, so that a row which it already
 * meets costs no division. Every row is checked exactly.
 */
final class LongTable {
  /** What became of a table. */
  sealed interface Verdict {}

  /** The degree + 1 rows with the smallest nodes, ascending; one for the zero polynomial. */
  record Fits(List<Integer> rows) implements Verdict {}

  /** The index of the row to blame, and why the table is refused. */
  record Misfit(int row, String reason) implements Verdict {}

  /** So many rows in a run are hardly met by chance, so the next miss is a likely typing error. */
  private static final int TELLING_RUN = 3;

  private static final int STEPS_PER_OPERATION = 100;

  private final List<Rational> xs;
  private final List<Rational> ys;
  private final List<Integer> order;
  private final int mostPoints;
  private final LongConsumer work;
  private final List<Rational> numerators = new ArrayList<>();
  private Rational denominator = Rational.ONE;

  private LongTable(List<Rational> xs, List<Rational> ys, int mostPoints, LongConsumer work) {
    this.xs = xs;
    this.ys = ys;
    this.mostPoints = mostPoints;
    this.work = work;
    Comparator<Integer> byNode = Comparator.comparing(row -> charged(xs.get(row)));
    order = IntStream.range(0, xs.size()).boxed().sorted(byNode).toList();
  }

  /**
   * Holds a table with distinct nodes to a polynomial through at most {@code mostPoints} of them.
   *
   * @param work is told the steps as they are taken, and may throw to stop the search
   */
  static Verdict of(List<Rational> xs, List<Rational> ys, int mostPoints, LongConsumer work) {
    return new LongTable(xs, ys, mostPoints, work).verdict();
  }

  private Verdict verdict() {
    Optional<Misfit> suspect = Optional.empty();
    int longestRun = TELLING_RUN - 1;
    for (int i = 0; i < order.size(); i++) {
      Rational predicted = scaledValue(node(i));
      Rational miss = charged(ys.get(order.get(i)).multiply(denominator).subtract(predicted));
      if (miss.signum() == 0) {
        continue;
      }
      if (i - numerators.size() > longestRun) {
        longestRun = i - numerators.size();
        suspect = Optional.of(departure(i, predicted.divide(denominator)));
      }
      if (i >= mostPoints) {
        return suspect.orElse(misfit(i, "the points up to this one have degree " + i));
      }
      addTerm(i, miss);
      if (denominator.numerator().bitLength() > Limits.RATIONAL_LIST_BITS) {
        String growth = "have denominators of over " + Limits.RATIONAL_LIST_BITS + " bits";
        return suspect.orElse(misfit(i, "the coefficients for the points up to here " + growth));
      }
    }
    return new Fits(List.copyOf(order.subList(0, Math.max(numerators.size(), 1))));
  }

  /** Returns the value so far at {@code x}, times the common denominator. */
  private Rational scaledValue(Rational x) {
    Rational sum = Rational.ZERO;
    for (int k = numerators.size() - 1; k >= 0; k--) {
      sum = product(sum, x.subtract(node(k))).add(numerators.get(k));
    }
    return sum;
  }

  private void addTerm(int index, Rational miss) {
    Rational gaps = Rational.ONE;
    for (int k = 0; k < index; k++) {
      gaps = product(gaps, node(index).subtract(node(k)));
    }
    Rational term = product(miss, gaps.inverse());
    Rational widening = Rational.of(term.denominator());
    numerators.replaceAll(numerator -> product(numerator, widening));
    denominator = product(denominator, widening);
    while (numerators.size() < index) {
      numerators.add(Rational.ZERO);
    }
    numerators.add(Rational.of(term.numerator()));
  }

  private Rational node(int index) {
    return xs.get(order.get(index));
  }

  private Rational product(Rational a, Rational b) {
    work.accept(2 * words(a) * words(b));
    return charged(a.multiply(b));
  }

  /** Charges for a sum or a comparison, in which a fraction's two parts meet. */
  private Rational charged(Rational a) {
    work.accept(STEPS_PER_OPERATION + words(a) * words(a.denominator()));
    return a;
  }

  private static long words(Rational a) {
    return words(a.numerator()) + words(a.denominator()) - 1;
  }

  private static long words(BigInteger a) {
    return a.bitLength() / Long.SIZE + 1L;
  }

  private Misfit departure(int index, Rational expected) {
    return misfit(
        index,
        "the "
            + index
            + " points below x = "
            + Characters.clip(node(index).toString())
            + " lie on one of degree "
            + (numerators.size() - 1)
            + ", which is "
            + Characters.clip(expected.toString())
            + " here");
  }

  private Misfit misfit(int index, String finding) {
    return new Misfit(
        order.get(index),
        "more than the limit of "
            + mostPoints
            + " points over Q must lie on a polynomial of degree below "
            + mostPoints
            + ", but "
            + finding
            + "; check the values, or work modulo a prime");
  }
}
