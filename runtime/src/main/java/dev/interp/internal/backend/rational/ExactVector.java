package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.kernel.integer.Balanced;
import dev.interp.internal.kernel.integer.CrossSum;
import dev.interp.internal.kernel.integer.LongProduct;
import dev.interp.internal.vector.BoxedVector;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A vector over Q, where the cost lies in the length of the numbers and above all in their gcds.
 * Sums run on integers over a common denominator where that is compact, and cancel once.
 */
final class ExactVector extends BoxedVector<Rational> {
  /** Kept until an entry changes. Threads that race compute equal, immutable values. */
  private @Nullable Cleared cleared;

  private record Cleared(Optional<Fractions> compact) {}

  ExactVector(int size) {
    super(ExactSpace.INSTANCE, size);
  }

  static Optional<Fractions> compact(Vector<Rational> vector) {
    ExactVector exact = (ExactVector) vector;
    Cleared known = exact.cleared;
    if (known == null) {
      known = new Cleared(Fractions.compact(vector));
      exact.cleared = known;
    }
    return known.compact();
  }

  /** Returns the entries over a common denominator, however long. */
  static Fractions fractions(Vector<Rational> vector) {
    return compact(vector).orElseGet(() -> Fractions.of(vector));
  }

  static Optional<Fractions> compactProduct(Vector<Rational> a, Vector<Rational> b) {
    return compact(b).flatMap(second -> compact(a).map(second::multiply));
  }

  @Override
  public void set(int index, Rational value) {
    cleared = null;
    super.set(index, value);
  }

  @Override
  public void put(int at, Vector<Rational> source, int from, int count) {
    cleared = null;
    super.put(at, source, from, count);
  }

  @Override
  public boolean isZero(int index) {
    return get(index).signum() == 0;
  }

  @Override
  public Rational dot(Vector<Rational> other) {
    Optional<Fractions> second = compact(other);
    return second.isPresent() && compact(this).isPresent()
        ? fractions(this).dot(second.get())
        : sum(copy().multiply(other));
  }

  private static Rational sum(Vector<Rational> terms) {
    return Balanced.fold(terms.toList(), Rational.ZERO, Rational::add);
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
    return map(fractions(coefficients)::evaluate);
  }

  private Vector<Rational> map(Function<Rational, Rational> function) {
    Vector<Rational> image = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      image.set(i, function.apply(get(i)));
    }
    return image;
  }

  @Override
  public Vector<Rational> gapProducts(Vector<Rational> nodes) {
    return map(x -> gapProduct(x, nodes));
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
    Vector<Rational> cofactors =
        integers
            ? map(point -> Rational.of(all.numerator().divide(x.subtract(point).numerator())))
            : map(point -> all.divide(x.subtract(point)));
    return cofactors.multiply(weights);
  }

  @Override
  public Vector<Rational> interpolate(
      Vector<Rational> nodes, Vector<Rational> weights, Vector<Rational> values) {
    Optional<Fractions> scales = compactProduct(weights, values);
    Optional<Fractions> points = compact(nodes);
    if (scales.isPresent() && points.isPresent() && nodes.size() > 0) {
      return map(x -> numerator(x, points.get(), scales.get()));
    }
    Vector<Rational> terms = values.copy().multiply(weights);
    return map(x -> numerator(x, nodes, terms));
  }

  private static Rational numerator(Rational x, Fractions nodes, Fractions scales) {
    BigInteger point = x.numerator().multiply(nodes.denominator);
    CrossSum whole =
        CrossSum.of(
            0,
            nodes.size(),
            j -> {
              BigInteger node = nodes.numerators[j];
              BigInteger gap =
                  point.subtract(x.isInteger() ? node : node.multiply(x.denominator()));
              return new CrossSum(scales.numerators[j], gap, gap);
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
