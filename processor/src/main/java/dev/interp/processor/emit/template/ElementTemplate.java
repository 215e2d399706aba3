package dev.interp.processor.emit.template;

/** What every class has: single elements, checks, and the tables that have a closed form. */
public abstract class ElementTemplate<E> {
  abstract E zero();

  abstract E one();

  /** Returns an array of zeros. */
  abstract E[] array(int length);

  /** Returns whether two canonical elements are equal. */
  abstract boolean same(E a, E b);

  /** Returns the canonical form of an argument. */
  abstract E element(E a);

  /** Adds two canonical elements. */
  abstract E plus(E a, E b);

  /** Subtracts two canonical elements. */
  abstract E minus(E a, E b);

  /** Multiplies two canonical elements. */
  abstract E times(E a, E b);

  /** Inverts a canonical element that is not zero. */
  abstract E inverse(E a);

  /** Puts the canonical entries from an index on into the form in which loops multiply by them. */
  abstract E[] toMultipliers(E[] table, int from);

  /** Makes the reduced entries from an index on canonical. */
  abstract E[] toCanonical(E[] table, int from);

  abstract int size();

  abstract E[] nodeTable();

  abstract E[] weightTable();

  /** Refuses an array of the wrong length. */
  void checkLength(String name, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " elements in " + name + ", but got " + actual);
    }
  }

  /** Inverts all entries, of which none is zero, with one inversion. */
  E[] invertAll(E[] a) {
    E[] inverses = array(a.length);
    E product = one();
    for (int i = 0; i < a.length; i++) {
      inverses[i] = product;
      product = times(product, a[i]);
    }
    product = inverse(product);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = times(inverses[i], product);
      product = times(product, a[i]);
    }
    return inverses;
  }

  /** Returns a table in which x is followed by x ratio + step. */
  E[] recurrence(int length, E first, E ratio, E step) {
    E[] table = array(length);
    table[0] = first;
    for (int i = 1; i < length; i++) {
      table[i] = plus(times(table[i - 1], ratio), step);
    }
    return table;
  }

  /** Returns 2^k entries with the k bits of each index reversed. */
  E[] bitReversed(E[] entries) {
    E[] table = entries.clone();
    int shift = Integer.numberOfLeadingZeros(entries.length - 1);
    for (int i = 0; i < table.length; i++) {
      table[i] = entries[Integer.reverse(i) >>> shift];
    }
    return table;
  }

  /**
   * Returns the weights of nodes that follow a recurrence. Weight i is {@code first}, times (x_j -
   * x_last) {@code factor} for each node before it, times x_j - x_0 for each later one among the
   * first {@code count}. The other weights mirror those, as they do for evenly spaced nodes.
   */
  E[] recurrenceWeights(int count, E first, E factor) {
    E[] nodes = nodeTable();
    E[] table = array(size());
    java.util.Arrays.fill(table, 0, count, first);
    E rising = one();
    E falling = one();
    for (int i = 0, j = count - 1; j >= 0; i++, j--) {
      rising = passNode(table, i, rising, nodes[i], nodes[size() - 1], factor);
      falling = passNode(table, j, falling, nodes[j], nodes[0], one());
    }
    for (int i = count, j = size() - 1 - count; j >= 0; i++, j--) {
      table[i] = (i - j) % 2 == 0 ? table[j] : minus(zero(), table[j]);
    }
    return table;
  }

  /** Multiplies entry i by a running product, and returns that times (node - end) factor. */
  E passNode(E[] table, int i, E running, E node, E end, E factor) {
    table[i] = times(table[i], running);
    return times(running, same(factor, one()) ? minus(node, end) : times(minus(node, end), factor));
  }

  /** Returns three multipliers for each pair of opposite nodes. */
  E[] makePairs() {
    E[] table = array(size() / 2 * 3);
    for (int i = 0; i < size() / 2; i++) {
      putPair(table, i);
    }
    return table;
  }

  /** Writes those of one pair. A new JVM compiles a method much sooner than a loop. */
  abstract void putPair(E[] table, int i);

  /** Returns the cofactors and the denominator of each three nodes, half reduced. */
  E[] makeTriples() {
    E[] table = array(size() / 3 * 12);
    for (int i = 0; i < size() - 2; i += 3) {
      putTriple(table, i);
    }
    return table;
  }

  /** Writes those of the three nodes from i on. */
  abstract void putTriple(E[] table, int i);

  /** Returns the nodes, in declared order. */
  public E[] nodes() {
    return nodeTable().clone();
  }

  /** Returns the barycentric weight of each node. */
  public E[] weights() {
    return weightTable().clone();
  }

  /**
   * Returns the value at x of the polynomial that has these values at the nodes.
   *
   * @throws IllegalArgumentException unless there are SIZE values
   */
  public abstract E interpolate(E[] values, E x);
}
