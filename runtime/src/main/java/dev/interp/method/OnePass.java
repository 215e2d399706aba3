package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.vector.LongList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The methods of linear time, for a program's first calls. The JVM interprets the first 60,000
 * turns of each loop, so there the fewest loops win, and vectors take five or more.
 *
 * <p>A method returns null where it does not serve or an argument is bad. The caller then takes the
 * usual path, which says why.
 */
final class OnePass {
  /** An estimate of what vectors lose on a first call with 10^5 elements. */
  private static final WarmUp VECTORS = new WarmUp(40);

  /** For one node, in a field on longs, and in one on BigInteger. */
  private static final double WORD_NANOS = 200;

  private static final double INTEGER_NANOS = 3000;

  private OnePass() {}

  /** Returns whether these loops should do a call on n nodes and as many weights. */
  private static boolean serves(Field<?> field, int n, int weights) {
    Object zero = field.zero();
    return VECTORS.staysPlain(n * (zero instanceof Long ? WORD_NANOS : INTEGER_NANOS))
        && (zero instanceof Long || zero instanceof BigInteger)
        && n == weights
        && n > 0;
  }

  /** Carries the sum of w_i y_i / (x - x_i) as a fraction, whose numerator is the result. */
  static <E> @Nullable E evaluate(Field<E> field, List<E> xs, List<E> weights, List<E> ys, E x) {
    if (!serves(field, xs.size(), weights.size()) || ys.size() != xs.size()) {
      return null;
    }
    Iterator<E> w = weights.iterator();
    Iterator<E> y = ys.iterator();
    E sum = field.zero();
    E prefix = field.one();
    try {
      E point = field.reduce(x);
      for (E node : xs) {
        E gap = field.subtract(point, field.reduce(node));
        E term = field.multiply(field.reduce(w.next()), field.reduce(y.next()));
        sum = field.add(field.multiply(sum, gap), field.multiply(term, prefix));
        prefix = field.multiply(prefix, gap);
      }
    } catch (IllegalArgumentException noElement) {
      return null;
    }
    return sum;
  }

  static @Nullable Long evaluate(Fp field, long[] xs, long[] weights, long[] ys, long x) {
    if (!serves(field.boxed(), xs.length, weights.length) || ys.length != xs.length) {
      return null;
    }
    long sum = 0;
    long prefix = 1;
    for (int i = 0; i < xs.length; i++) {
      long gap = field.subtract(x, xs[i]);
      long term = field.multiply(field.multiply(weights[i], ys[i]), prefix);
      sum = field.add(field.multiply(sum, gap), term);
      prefix = field.multiply(prefix, gap);
    }
    return sum;
  }

  /**
   * Multiplies each weight by the gaps before it on the way up, and by the others on the way back.
   */
  static <E> @Nullable List<E> basisAt(Field<E> field, List<E> xs, List<E> weights, E x) {
    if (!serves(field, xs.size(), weights.size())) {
      return null;
    }
    List<E> gaps = new ArrayList<>(xs);
    List<E> basis = new ArrayList<>(weights);
    E product = field.one();
    try {
      E point = field.reduce(x);
      for (int i = 0; i < gaps.size(); i++) {
        E gap = field.subtract(point, field.reduce(gaps.get(i)));
        gaps.set(i, gap);
        basis.set(i, field.multiply(field.reduce(basis.get(i)), product));
        product = field.multiply(product, gap);
      }
    } catch (IllegalArgumentException noElement) {
      return null;
    }
    product = field.one();
    for (int i = gaps.size() - 1; i >= 0; i--) {
      basis.set(i, field.multiply(basis.get(i), product));
      product = field.multiply(product, gaps.get(i));
    }
    return Collections.unmodifiableList(basis);
  }

  static long @Nullable [] basisAt(Fp field, long[] xs, long[] weights, long x) {
    if (!serves(field.boxed(), xs.length, weights.length)) {
      return null;
    }
    long[] basis = weights.clone();
    long prefix = 1;
    long suffix = 1;
    for (int i = 0, j = xs.length - 1; j >= 0; i++, j--) {
      basis[i] = field.multiply(basis[i], prefix);
      prefix = field.multiply(prefix, field.subtract(x, xs[i]));
      basis[j] = field.multiply(basis[j], suffix);
      suffix = field.multiply(suffix, field.subtract(x, xs[j]));
    }
    return basis;
  }

  /**
   * With d = n - 1 and G_i the product of j times the step for j from i + 1 to d, weight i of n
   * distinct, evenly spaced nodes is (-1)^(d-i) G_i G_(d-i) / G_0^2.
   */
  static <E> @Nullable List<E> evenWeights(Field<E> field, E step, int n) {
    if (!serves(field, n, n)) {
      return null;
    }
    if (step instanceof Long gap && field instanceof Fp.Boxed word) {
      @SuppressWarnings("unchecked") // E is Long.
      List<E> weights = (List<E>) LongList.of(evenWeights(word.unboxed(), gap, n));
      return weights;
    }
    // Entry k is G_(d-k).
    List<E> products = new ArrayList<>(n);
    E product = field.one();
    E factor = field.multiply(field.fromInteger(n), step);
    for (int k = 0; k < n; k++) {
      products.add(product);
      factor = field.subtract(factor, step);
      product = field.multiply(product, factor);
    }
    E last = products.get(n - 1);
    E scale = field.inverse(field.multiply(last, last));
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      E weight = field.multiply(field.multiply(products.get(i), products.get(j)), scale);
      E opposite = field.negate(weight);
      products.set(i, j % 2 == 0 ? weight : opposite);
      products.set(j, i % 2 == 0 ? weight : opposite);
    }
    return Collections.unmodifiableList(products);
  }

  private static long[] evenWeights(Fp field, long step, int n) {
    Modulus m = WordArguments.modulus(field);
    long[] weights = new long[n];
    long factor = field.multiply(n, step);
    weights[0] = 1;
    for (int k = 1; k < n; k++) {
      factor = m.subtract(factor, step);
      weights[k] = m.multiplyAdd(weights[k - 1], factor, 0);
    }
    long scale = m.inverse(m.multiply(weights[n - 1], weights[n - 1]));
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      long weight = m.multiplyAdd(m.multiplyAdd(weights[i], weights[j], 0), scale, 0);
      weights[i] = j % 2 == 0 ? weight : m.value() - weight;
      weights[j] = i % 2 == 0 ? weight : m.value() - weight;
    }
    return weights;
  }
}
