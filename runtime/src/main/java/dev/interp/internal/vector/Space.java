package dev.interp.internal.vector;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Makes the {@link Vector vectors} of one field, and prepares maps between them. Thread-safe.
 *
 * @param <E> the type of the field's elements
 */
public abstract class Space<E> {
  private final Field<E> field;

  protected Space(Field<E> field) {
    this.field = field;
  }

  /** Returns the field. */
  public final Field<E> field() {
    return field;
  }

  /** Returns what the operations cost here. */
  public abstract Costs costs();

  /** Returns the cost of {@link Vector#gapProducts}. */
  public double pairCost(Vector<E> points, Vector<E> nodes) {
    return costs().product() * points.size() * nodes.size();
  }

  /** Returns the cost of {@link Vector#interpolate}, which is Lagrange's formula at each point. */
  public double formulaCost(Vector<E> points, Vector<E> nodes) {
    return 3 * pairCost(points, nodes);
  }

  /** Returns a new vector of zeros. */
  public abstract Vector<E> zeros(int size);

  /** Returns a new vector of the elements, {@link Field#reduce reduced}. */
  public Vector<E> of(List<E> elements) {
    Vector<E> vector = zeros(elements.size());
    int next = 0;
    for (E element : elements) {
      vector.set(next++, field.reduce(element));
    }
    return vector;
  }

  /** Returns a new vector that repeats one canonical element. */
  public Vector<E> filled(int size, E element) {
    Vector<E> vector = zeros(size);
    if (size > 0) {
      vector.set(0, element);
    }
    for (int done = 1; done < size; done *= 2) {
      vector.put(done, vector, 0, Math.min(done, size - done));
    }
    return vector;
  }

  /** Returns {@code first}, {@code first + step} and so on. */
  public Vector<E> progression(E first, E step, int size) {
    Vector<E> vector = filled(size, first);
    E stride = step;
    for (int done = 1; done < size; done *= 2, stride = field.add(stride, stride)) {
      int count = Math.min(done, size - done);
      vector.put(done, vector.copy(0, count).add(filled(count, stride)));
    }
    return vector;
  }

  /** Returns {@code first}, {@code first * ratio} and so on. */
  public Vector<E> powers(E first, E ratio, int size) {
    Vector<E> vector = filled(size, first);
    E stride = ratio;
    for (int done = 1; done < size; done *= 2, stride = field.multiply(stride, stride)) {
      vector.put(done, vector.copy(0, Math.min(done, size - done)).scale(stride));
    }
    return vector;
  }

  /** Returns an index of the entries. */
  public Index<E> index(Vector<E> entries) {
    Map<E, Integer> positions = new HashMap<>(2 * entries.size());
    for (int i = 0; i < entries.size(); i++) {
      positions.putIfAbsent(entries.get(i), i);
    }
    return new Index<>() {
      @Override
      public int[] find(List<E> elements) {
        int[] found = new int[elements.size()];
        int next = 0;
        for (E element : elements) {
          found[next++] = positions.getOrDefault(field.reduce(element), -1);
        }
        return found;
      }
    };
  }

  /** Prepares the product with a matrix of one row or more, and takes the rows over. */
  public LinearMap<E> matrix(List<Vector<E>> rows) {
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        Vector<E> image = zeros(rows.size());
        for (int i = 0; i < rows.size(); i++) {
          image.set(i, rows.get(i).dot(values));
        }
        return image;
      }
    };
  }

  /**
   * Prepares products modulo x^length - 1, for a power of two that no operand's size exceeds. The
   * function returns, for each factor, the coefficients from {@code from} up to {@code to} of its
   * product with the argument.
   */
  public Function<Vector<E>, List<Vector<E>>> cyclicProducts(
      List<Vector<E>> factors, int length, int from, int to) {
    return new Function<>() {
      @Override
      public List<Vector<E>> apply(Vector<E> values) {
        List<Vector<E>> products = new ArrayList<>(factors.size());
        for (Vector<E> factor : factors) {
          if (values.size() + factor.size() - 1 <= length + from) {
            products.add(values.convolve(factor, from, to));
          } else {
            Vector<E> whole = values.convolve(factor, from, length + to);
            products.add(whole.copy(0, to - from).add(whole.copy(length, length + to - from)));
          }
        }
        return products;
      }
    };
  }
}
