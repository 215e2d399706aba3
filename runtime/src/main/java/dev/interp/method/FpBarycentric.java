package dev.interp.method;

import dev.interp.field.Fp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.poly.FpPoly;
import java.util.Arrays;

/**
 * {@link Barycentric} on primitive longs: the polynomial through a changing set of points. A call
 * that is refused changes nothing. Not thread-safe.
 */
public final class FpBarycentric {
  private static final int FIRST_CAPACITY = 16;

  private final Fp field;
  private final Modulus modulus;
  private long[] nodes = new long[FIRST_CAPACITY];
  private long[] values = new long[FIRST_CAPACITY];

  /** The inverses of the weights, which a new point multiplies rather than divides. */
  private long[] products = new long[FIRST_CAPACITY];

  private int size;

  private FpBarycentric(Fp field) {
    this.field = field;
    modulus = WordArguments.modulus(field);
  }

  /**
   * Starts an interpolant with no points, which is zero everywhere.
   *
   * @param field the field
   * @return the new interpolant
   */
  public static FpBarycentric over(Fp field) {
    return new FpBarycentric(field);
  }

  /**
   * Adds a point, in O(n) with no inversion.
   *
   * @param x the new node
   * @param y the value at {@code x}
   * @throws IllegalArgumentException if {@code x} is a node already
   */
  public void add(long x, long y) {
    long node = modulus.reduce(x);
    if (find(node) >= 0) {
      throw Barycentric.alreadyNode(field.boxed(), x, node);
    }
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      products = Arrays.copyOf(products, 2 * size);
    }
    long product = 1;
    for (int i = 0; i < size; i++) {
      long gap = modulus.subtract(nodes[i], node);
      products[i] = modulus.multiply(products[i], gap);
      product = modulus.multiply(product, gap);
    }
    nodes[size] = node;
    values[size] = modulus.reduce(y);
    products[size] = size % 2 == 0 ? product : modulus.subtract(0, product);
    size++;
  }

  /**
   * Removes a point, in O(n) with one inversion.
   *
   * @param x its node
   * @throws IllegalArgumentException if {@code x} is not a node
   */
  public void remove(long x) {
    int index = indexOf(x);
    long node = nodes[index];
    size--;
    for (long[] column : new long[][] {nodes, values, products}) {
      System.arraycopy(column, index + 1, column, index, size - index);
    }
    long[] gaps = new long[size];
    for (int i = 0; i < size; i++) {
      gaps[i] = modulus.subtract(nodes[i], node);
    }
    long[] inverses = modulus.inverses(gaps);
    for (int i = 0; i < size; i++) {
      products[i] = modulus.multiply(products[i], inverses[i]);
    }
  }

  /**
   * Changes the value at a node, in O(n).
   *
   * @param x the node
   * @param y the value at {@code x}
   * @throws IllegalArgumentException if {@code x} is not a node
   */
  public void set(long x, long y) {
    values[indexOf(x)] = modulus.reduce(y);
  }

  /**
   * Evaluates the polynomial through the points, in O(n) with one inversion.
   *
   * @param x any point
   * @return its value at {@code x}
   */
  public long evaluate(long x) {
    long point = modulus.reduce(x);
    // The sum of y_i / (products[i] (x - x_i)) is carried as one fraction.
    long numerator = 0;
    long denominator = 1;
    long vanishing = 1;
    for (int i = 0; i < size; i++) {
      long gap = modulus.subtract(point, nodes[i]);
      if (gap == 0) {
        return values[i];
      }
      long divisor = modulus.multiply(products[i], gap);
      numerator = modulus.multiplyAdd(numerator, divisor, modulus.multiply(values[i], denominator));
      denominator = modulus.multiply(denominator, divisor);
      vanishing = modulus.multiply(vanishing, gap);
    }
    return modulus.multiply(modulus.multiply(vanishing, numerator), modulus.inverse(denominator));
  }

  /**
   * Finds the coefficients, at the cost of {@link FpPoly#interpolate}.
   *
   * @return the polynomial through the points, which is zero if there are none
   */
  public FpPoly polynomial() {
    return size == 0 ? FpPoly.of(field) : FpPoly.interpolate(field, nodes(), values());
  }

  /**
   * Counts the points, in O(1).
   *
   * @return their number, n
   */
  public int size() {
    return size;
  }

  /**
   * Copies the nodes, in O(n).
   *
   * @return the nodes, in the order of their addition
   */
  public long[] nodes() {
    return Arrays.copyOf(nodes, size);
  }

  /**
   * Copies the values, in O(n).
   *
   * @return the values, in the order of the nodes
   */
  public long[] values() {
    return Arrays.copyOf(values, size);
  }

  /**
   * Gives the barycentric weights, in O(n) with one inversion.
   *
   * @return a copy of the weights, in the order of the nodes
   */
  public long[] weights() {
    return modulus.inverses(Arrays.copyOf(products, size));
  }

  private int indexOf(long x) {
    int index = find(modulus.reduce(x));
    if (index < 0) {
      throw Barycentric.notNode(field.boxed(), x);
    }
    return index;
  }

  private int find(long node) {
    int index = size - 1;
    while (index >= 0 && nodes[index] != node) {
      index--;
    }
    return index;
  }
}
