package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.kernel.StoppableThread;
import dev.interp.internal.kernel.integer.CrossSum;
import dev.interp.internal.kernel.integer.LongProduct;
import dev.interp.internal.vector.BoxedVector;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A vector over Q, where the cost lies in the length of the numbers and above all in their gcds.
 * Sums run on integers over a common denominator where that is compact, and cancel once.
 */
final class ExactVector extends BoxedVector<Rational> {
  // What compact returns, kept until an entry changes. Threads that race compute equal, immutable
  // values.
  private @Nullable Fractions cleared;
  private boolean isIncompact;

  ExactVector(int size) {
    super(ExactSpace.INSTANCE, size);
  }

  /** Returns the entries over a common denominator, or null if that would be far longer. */
  static @Nullable Fractions compact(Vector<Rational> vector) {
    ExactVector exact = (ExactVector) vector;
    Fractions known = exact.cleared;
    if (known == null && !exact.isIncompact) {
      known = Fractions.compact(vector);
      exact.cleared = known;
      exact.isIncompact = known == null;
    }
    return known;
  }

  /** Returns the entries over a common denominator, however long. */
  static Fractions fractions(Vector<Rational> vector) {
    Fractions compact = compact(vector);
    return compact != null ? compact : Fractions.of(vector);
  }

  /** Returns the products entry by entry, or null unless both vectors are {@link #compact}. */
  static @Nullable Fractions compactProduct(Vector<Rational> a, Vector<Rational> b) {
    Fractions second = compact(b);
    Fractions first = second == null ? null : compact(a);
    return first == null || second == null ? null : second.multiply(first);
  }

  @Override
  public void set(int index, Rational value) {
    cleared = null;
    isIncompact = false;
    super.set(index, value);
  }

  @Override
  public void put(int at, Vector<Rational> source, int from, int count) {
    cleared = null;
    isIncompact = false;
    super.put(at, source, from, count);
  }

  @Override
  public boolean isZero(int index) {
    return get(index).signum() == 0;
  }

  @Override
  public Rational dot(Vector<Rational> other) {
    Fractions second = compact(other);
    return second != null && compact(this) != null
        ? fractions(this).dot(second)
        : sum(copy().multiply(other));
  }

  private static Rational sum(Vector<Rational> terms) {
    return terms.size() == 0 ? Rational.ZERO : sum(terms, 0, terms.size());
  }

  /** Adds by halves, so that numbers meet others of their own length. */
  private static Rational sum(Vector<Rational> terms, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1 ? terms.get(from) : sum(terms, from, middle).add(sum(terms, middle, to));
  }

  @Override
  public Vector<Rational> invert() {
    for (int i = 0; i < size(); i++) {
      set(i, isZero(i) ? get(i) : get(i).inverse());
    }
    return this;
  }

  @Override
  public Vector<Rational> convolve(Vector<Rational> other, int from, int to) {
    return Math.min(to - from, Math.min(size(), other.size())) <= 2
        ? convolveDirectly(other, from, to)
        : fractions(this).convolve(fractions(other), from, to).inLowestTerms();
  }

  @Override
  public Vector<Rational> valuesOf(Vector<Rational> coefficients) {
    Fractions f = fractions(coefficients);
    Vector<Rational> image = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      StoppableThread.poll();
      image.set(i, f.evaluate(get(i)));
    }
    return image;
  }

  @Override
  public Vector<Rational> gapProducts(Vector<Rational> nodes) {
    Vector<Rational> products = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      StoppableThread.poll();
      products.set(i, gapProduct(get(i), nodes));
    }
    return products;
  }

  /** With x = p/q and a node r/s, the gap is (ps - rq) / qs. */
  private static Rational gapProduct(Rational x, Vector<Rational> nodes) {
    LongProduct above = new LongProduct();
    LongProduct below = new LongProduct();
    for (int j = 0; j < nodes.size(); j++) {
      Rational node = nodes.get(j);
      if (isShort(x) && isShort(node)) {
        long gap = x.numerator().longValue() - node.numerator().longValue();
        above.multiply(gap == 0 ? 1 : gap);
      } else if (!x.equals(node)) {
        above.multiply(crossed(x, node));
        below.multiply(x.denominator());
        below.multiply(node.denominator());
      }
    }
    return Rational.of(above.value(), below.value());
  }

  private static boolean isShort(Rational x) {
    return x.isInteger() && x.numerator().bitLength() < Long.SIZE - 2;
  }

  private static BigInteger crossed(Rational x, Rational node) {
    return x.numerator()
        .multiply(node.denominator())
        .subtract(node.numerator().multiply(x.denominator()));
  }

  @Override
  public Vector<Rational> lagrange(Rational x, Vector<Rational> weights) {
    boolean integers = x.isInteger();
    for (int i = 0; i < size(); i++) {
      if (get(i).equals(x)) {
        return super.lagrange(x, weights);
      }
      integers &= get(i).isInteger();
    }
    Rational all = gapProduct(x, this);
    Vector<Rational> cofactors = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      StoppableThread.poll();
      Rational gap = x.subtract(get(i));
      cofactors.set(
          i, integers ? Rational.of(all.numerator().divide(gap.numerator())) : all.divide(gap));
    }
    return cofactors.multiply(weights);
  }

  @Override
  public Vector<Rational> interpolate(
      Vector<Rational> nodes, Vector<Rational> weights, Vector<Rational> values) {
    Fractions scales = compactProduct(weights, values);
    Fractions points = compact(nodes);
    Vector<Rational> image = space().zeros(size());
    if (scales != null && points != null && nodes.size() > 0) {
      for (int i = 0; i < size(); i++) {
        StoppableThread.poll();
        image.set(i, numerator(get(i), points, scales));
      }
      return image;
    }
    Vector<Rational> terms = values.copy().multiply(weights);
    for (int i = 0; i < size(); i++) {
      image.set(i, numerator(get(i), nodes, terms));
    }
    return image;
  }

  private static Rational numerator(Rational x, Fractions nodes, Fractions scales) {
    BigInteger point = x.numerator().multiply(nodes.denominator);
    CrossSum whole =
        CrossSum.of(
            0,
            nodes.size(),
            new IntFunction<>() {
              @Override
              public CrossSum apply(int j) {
                BigInteger node = nodes.numerators[j];
                BigInteger gap =
                    point.subtract(x.isInteger() ? node : node.multiply(x.denominator()));
                return new CrossSum(scales.numerators[j], gap, gap);
              }
            });
    BigInteger unit = x.denominator().multiply(nodes.denominator);
    return Rational.of(whole.sum(), scales.denominator.multiply(unit.pow(nodes.size() - 1)));
  }

  /** Takes M(x) out of the sum and adds by halves: one common denominator for each partial sum. */
  private static Rational numerator(Rational x, Vector<Rational> nodes, Vector<Rational> scales) {
    int node = nodes.toList().indexOf(x);
    return gapProduct(x, nodes)
        .multiply(
            node >= 0
                ? scales.get(node)
                : sum(nodes.copy().subtractFrom(x).invert().multiply(scales)));
  }
}
