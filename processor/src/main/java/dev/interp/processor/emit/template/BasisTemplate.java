package dev.interp.processor.emit.template;

/** The members of a basis that take a value at every node. */
public abstract class BasisTemplate<E> extends ElementTemplate<E> {
  abstract int targetCount();

  abstract E[] targetTable();

  /** Writes the product of a matrix of multipliers with the values to out, which may be values. */
  abstract void applyMatrix(E[] matrix, E[] values, E[] out);

  /** Writes the product of a matrix with the values to out, by tables that the values index. */
  abstract void applyFastest(E[] matrix, E[] values, E[] out);

  /** Returns the matrices of the even and the odd part, side by side, as multipliers. */
  abstract E[] foldMatrix();

  /** Returns the product of a row of multipliers with the values. */
  abstract E dot(E[] row, E[] values);

  /** Returns the value at x of each node's basis polynomial. */
  public abstract E[] lagrange(E x);

  /** Returns the targets, in declared order. */
  public E[] targets() {
    return targetTable().clone();
  }

  /**
   * Writes the value at each target to out, which may be values, from the values at the nodes.
   *
   * @throws IllegalArgumentException unless values has SIZE elements and out TARGET_COUNT
   */
  public void extend(E[] values, E[] out) {
    E[] given = values.clone();
    E[] targets = targetTable();
    for (int k = 0; k < targetCount(); k++) {
      out[k] = interpolate(given, targets[k]);
    }
  }

  /** Returns the matrix of extend, with a row for each target. */
  E[] extensionMatrix() {
    E[] matrix = array(targetCount() * size());
    for (int k = 0; k < targetCount(); k++) {
      System.arraycopy(lagrange(targetTable()[k]), 0, matrix, k * size(), size());
    }
    return matrix;
  }

  /**
   * Writes to out the value at x for each column, which holds one polynomial's values at the nodes.
   *
   * @throws IllegalArgumentException unless each column has SIZE values and a place in out
   */
  public void interpolateAll(E[][] columns, E x, E[] out) {
    checkLength("out", columns.length, out.length);
    E[] row = toMultipliers(lagrange(x), 0);
    // A later column may be refused, or be out, so the results are written last.
    E[] results = array(out.length);
    for (int j = 0; j < results.length; j++) {
      int length = columns[j] == null ? 0 : columns[j].length;
      if (length != size()) {
        checkLength("columns[" + j + "]", size(), length);
      }
      results[j] = dot(row, columns[j]);
    }
    System.arraycopy(results, 0, out, 0, out.length);
  }

  /**
   * Returns the SIZE coefficients, lowest power first, of the polynomial with these values.
   *
   * @throws IllegalArgumentException unless there are SIZE values
   */
  public E[] coefficients(E[] values) {
    E[] product = nodeProduct();
    E[] sum = array(size());
    for (int i = 0; i < size(); i++) {
      addBasisPolynomial(product, i, element(values[i]), sum);
    }
    return sum;
  }

  /** Returns the matrix of coefficients, with a row for each power. */
  E[] coefficientMatrix() {
    E[] product = nodeProduct();
    E[] matrix = array(size() * size());
    for (int i = 0; i < size(); i++) {
      E[] column = array(size());
      addBasisPolynomial(product, i, one(), column);
      for (int k = 0; k < size(); k++) {
        matrix[k * size() + i] = column[k];
      }
    }
    return matrix;
  }

  /** Returns the coefficients of the product of x - node over all nodes, highest power first. */
  E[] nodeProduct() {
    E[] nodes = nodeTable();
    E[] product = array(size() + 1);
    product[0] = one();
    for (int i = 0; i < size(); i++) {
      for (int k = i + 1; k > 0; k--) {
        product[k] = minus(product[k], times(product[k - 1], nodes[i]));
      }
    }
    return product;
  }

  /** Adds y times the basis polynomial of node i, which is that product over x - node, weighted. */
  void addBasisPolynomial(E[] product, int i, E y, E[] sum) {
    E node = nodeTable()[i];
    E factor = times(y, weightTable()[i]);
    E quotient = zero();
    for (int k = size() - 1; k >= 0; k--) {
      quotient = plus(times(quotient, node), product[size() - 1 - k]);
      sum[k] = plus(sum[k], times(quotient, factor));
    }
  }

  /**
   * Returns f(z) for the f with these values at the nodes, and writes the values of (f - f(z)) / (X
   * - z) to out, which may be values. The point z may be a node.
   *
   * @throws IllegalArgumentException unless both arrays have SIZE elements
   */
  public E quotient(E[] values, E z, E[] out) {
    E[] nodes = nodeTable();
    E[] weights = weightTable();
    E value = dot(toMultipliers(lagrange(z), 0), values);
    E[] gaps = array(size());
    int hit = -1;
    for (int i = 0; i < size(); i++) {
      gaps[i] = minus(nodes[i], element(z));
      if (same(gaps[i], zero())) {
        hit = i;
        gaps[i] = weights[i];
      }
    }
    E[] inverses = invertAll(gaps);
    for (int i = 0; i < size(); i++) {
      out[i] = times(minus(element(values[i]), value), inverses[i]);
    }
    // The quotient's degree is below SIZE - 1, so its weighted values sum to zero.
    if (hit >= 0) {
      E others = dot(toMultipliers(weights.clone(), 0), out);
      out[hit] = minus(zero(), times(others, inverses[hit]));
    }
    return value;
  }
}
