package dev.interp.processor.plan.scheme;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The structure of a list of distinct nodes, recognized from their values. */
public enum Spacing {
  /** None that helps. */
  SCATTERED,
  /** Consecutive bit patterns of GF(2^k). */
  COUNTING,
  /** Each node is the one before plus a fixed step. */
  PROGRESSION,
  /** Each node is the one before times a fixed ratio. */
  GEOMETRIC,
  /** A geometric sequence whose next term would be its first. */
  COSET,
  /** A coset of 2^k nodes, each at the place that has the k bits of its own in reverse. */
  BIT_REVERSED_COSET;

  /** Returns the spacing of distinct nodes, in O(n). */
  public static <E> Spacing of(Domain<E> domain, List<E> nodes) {
    Field<E> field = domain.field();
    int n = nodes.size();
    if (n <= 2) {
      return SCATTERED;
    }
    E step = field.subtract(nodes.get(1), nodes.get(0));
    if (follows(nodes::get, n, x -> field.add(x, step))) {
      return PROGRESSION;
    }
    if (!field.isZero(nodes.get(0))) {
      // A ratio that leads through n distinct nodes and back to the first has order exactly n.
      E ratio = GEOMETRIC.ratio(field, nodes);
      if (follows(nodes::get, n, x -> field.multiply(x, ratio))) {
        return field.multiply(nodes.get(n - 1), ratio).equals(nodes.get(0)) ? COSET : GEOMETRIC;
      }
      E root = BIT_REVERSED_COSET.ratio(field, nodes);
      int shift = Integer.numberOfLeadingZeros(n - 1);
      IntFunction<E> inOrder = i -> nodes.get(Integer.reverse(i) >>> shift);
      if (Integer.bitCount(n) == 1 && follows(inOrder, n + 1, x -> field.multiply(x, root))) {
        return BIT_REVERSED_COSET;
      }
    }
    // Only in GF(2^k) do consecutive numbers differ from a progression.
    return counts(domain, nodes) ? COUNTING : SCATTERED;
  }

  /** Returns whether the nodes are consecutive as canonical numbers. */
  static <E> boolean counts(Domain<E> domain, List<E> nodes) {
    return follows(
        i -> Numbers.canonical(domain, nodes.get(i)), nodes.size(), x -> x.add(Rational.ONE));
  }

  private static <T> boolean follows(IntFunction<T> term, int count, UnaryOperator<T> next) {
    return IntStream.range(1, count)
        .allMatch(i -> next.apply(term.apply(i - 1)).equals(term.apply(i)));
  }

  /** Returns the r for which each node is r times the one before plus a fixed step. */
  public <E> E ratio(Field<E> field, List<E> nodes) {
    return this == PROGRESSION
        ? field.one()
        : field.divide(nodes.get(this == BIT_REVERSED_COSET ? nodes.size() / 2 : 1), nodes.get(0));
  }

  /** Returns whether the n nodes are the roots of x^n - c. */
  public boolean isCoset() {
    return this == COSET || this == BIT_REVERSED_COSET;
  }

  /** Returns whether {@code size} such nodes can be halved down to one by squaring. */
  public boolean folds(int size) {
    return isCoset() && Integer.bitCount(size) == 1;
  }
}
