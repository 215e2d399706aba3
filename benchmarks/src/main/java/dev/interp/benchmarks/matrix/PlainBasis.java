package dev.interp.benchmarks.matrix;

import dev.interp.field.Field;
import dev.interp.method.Recovery;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members from plain loops, with all that depends on the declared nodes ready: weights, roots
 * of unity, up to 512 nodes a matrix, and up to 32 on longs the inverse of every gap. Interp's
 * library only fills those tables.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
final class PlainBasis<E, A> implements BasisCalls<E, A> {
  private static final int MATRIX = 512;
  private static final int GAP_TABLE = 32;

  /** Up to this size a generated {@code extend} indexes by no value, and so neither may this. */
  private static final int SECRET_MATRIX = 256;

  private final PlainLoops<E, A> loops;
  private final Field<E> field;
  private final boolean binary;
  private final int size;
  private final A nodes;
  private final A targets;
  private final A weights;
  private final A allWeights;
  private final UnaryOperator<A> subsetWeights;
  private final UnaryOperator<A> interpolation;
  private final Recovery<A> extension;

  PlainBasis(PlainLoops<E, A> loops, Spacing spacing, A nodes, A targets) {
    this.loops = loops;
    this.nodes = nodes;
    this.targets = targets;
    field = loops.field();
    binary = field.isZero(field.fromInteger(2));
    List<E> xs = loops.list(nodes);
    size = xs.size();
    weights = loops.array(Weights.of(field, xs));
    List<E> all = Stream.concat(xs.stream(), loops.list(targets).stream()).toList();
    allWeights = loops.array(Weights.of(field, all));
    subsetWeights = size <= GAP_TABLE ? loops.subsetWeights(loops.array(all)) : loops::weights;
    if (spacing == Spacing.COSET) {
      E share = field.inverse(field.fromInteger(size));
      A backward = roots(field.inverse(xs.get(1)));
      A forward = roots(xs.get(1));
      A shares = loops.array(Collections.nCopies(size, share));
      A twist = loops.array(powers(share, loops.list(targets).get(0), size));
      A none = loops.array(0);
      interpolation = values -> loops.transform(values, backward, shares);
      extension =
          writing(
              values -> loops.transform(loops.transform(values, backward, twist), forward, none));
    } else {
      interpolation = interpolation(xs);
      extension =
          loops
              .continuation()
              .filter(way -> spacing == Spacing.RANGE)
              .map(this::writing)
              .orElseGet(() -> prepared(nodes, weights, targets, binary && size <= SECRET_MATRIX));
    }
  }

  private List<E> powers(E first, E ratio, int count) {
    return Stream.iterate(first, x -> field.multiply(x, ratio)).limit(count).toList();
  }

  /** The roots of the pass with blocks of 2h start at index h. */
  private A roots(E root) {
    List<E> roots = new ArrayList<>(List.of(field.one()));
    for (int half = 1; half < size; half *= 2) {
      roots.addAll(powers(field.one(), field.power(root, size / (2 * half)), half));
    }
    return loops.array(roots);
  }

  private Recovery<A> writing(UnaryOperator<A> map) {
    return (values, out) -> System.arraycopy(map.apply(values), 0, out, 0, size);
  }

  private UnaryOperator<A> interpolation(List<E> xs) {
    A product = loops.array(Poly.fromRoots(field, xs).coefficients());
    if (size > MATRIX) {
      return values -> loops.coefficients(nodes, weights, product, values);
    }
    List<E> terms = loops.list(product);
    List<E> scales = loops.list(weights);
    List<A> rows = new ArrayList<>();
    List<E> row = Collections.nCopies(size, field.zero());
    for (int k = size; k > 0; k--) {
      List<E> above = row;
      E term = terms.get(k);
      row =
          IntStream.range(0, size)
              .mapToObj(
                  i ->
                      field.add(
                          field.multiply(above.get(i), xs.get(i)),
                          field.multiply(term, scales.get(i))))
              .toList();
      rows.add(0, loops.array(row));
    }
    return values -> {
      A coefficients = loops.array(size);
      multiply(rows, values, coefficients);
      return coefficients;
    };
  }

  private void multiply(List<A> rows, A values, A out) {
    for (int k = 0; k < rows.size(); k++) {
      loops.set(out, k, loops.dot(rows.get(k), values));
    }
  }

  private Recovery<A> prepared(A from, A ready, A to, boolean secret) {
    List<E> points = loops.list(to);
    if (size > MATRIX) {
      return (values, out) -> eachPoint(from, ready, values, points, out);
    }
    List<A> rows = points.stream().map(x -> loops.lagrange(from, ready, x)).toList();
    if (secret) {
      return (values, out) -> {
        for (int k = 0; k < rows.size(); k++) {
          loops.set(out, k, loops.secretDot(rows.get(k), values));
        }
      };
    }
    return (values, out) -> multiply(rows, values, out);
  }

  private void eachPoint(A from, A ready, A values, List<E> points, A out) {
    for (int k = 0; k < points.size(); k++) {
      Deadline.check(size);
      loops.set(out, k, loops.interpolate(from, ready, values, points.get(k)));
    }
  }

  @Override
  public A nodes() {
    return nodes;
  }

  @Override
  public A targets() {
    return targets;
  }

  /** In a binary field, Interp's does not index by the values, and so neither may this. */
  @Override
  public E interpolate(A values, E x) {
    return binary
        ? loops.secretDot(lagrange(x), values)
        : loops.interpolate(nodes, weights, values, x);
  }

  @Override
  public void interpolateAll(A[] columns, E x, A out) {
    multiply(Arrays.asList(columns), lagrange(x), out);
  }

  @Override
  public A lagrange(E x) {
    return loops.lagrange(nodes, weights, x);
  }

  @Override
  public A lagrange(A present, E x) {
    return loops.lagrange(present, subsetWeights.apply(present), x);
  }

  @Override
  public A coefficients(A values) {
    return interpolation.apply(values);
  }

  @Override
  public E quotient(A values, E z, A out) {
    return loops.quotient(nodes, weights, values, z, out);
  }

  @Override
  public void extend(A values, A out) {
    extension.apply(values, out);
  }

  @Override
  public E recover(A present, A values, E x) {
    return loops.interpolate(present, subsetWeights.apply(present), values, x);
  }

  @Override
  public void recoverAll(A present, A values, A xs, A out) {
    eachPoint(present, subsetWeights.apply(present), values, loops.list(xs), out);
  }

  @Override
  public Recovery<A> recovery(A present, A xs) {
    return prepared(present, loops.array(Weights.of(field, loops.list(present))), xs, false);
  }

  /** All nodes and targets are present, in their order, so their weights are ready. */
  @Override
  public int[] correct(A present, A values, A out) {
    int[] wrong = loops.locate(present, loops.syndromes(present, allWeights, values, size));
    List<E> xs = loops.list(present);
    List<E> ys = loops.list(values);
    A base = loops.array(size);
    A known = loops.array(size);
    for (int i = 0, count = 0; count < size; i++) {
      if (Arrays.binarySearch(wrong, i) < 0) {
        loops.set(base, count, xs.get(i));
        loops.set(known, count++, ys.get(i));
      }
    }
    A ready = subsetWeights.apply(base);
    System.arraycopy(values, 0, out, 0, 2 * size);
    for (int i : wrong) {
      loops.set(out, i, loops.interpolate(base, ready, known, xs.get(i)));
    }
    return wrong;
  }
}
