package dev.interp.internal.basis;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The way that x^n - c splits in halves down to the n = 2^k nodes of a coset.
 *
 * <p>The tree is a heap: vertex 1 is the root, vertex k has the children 2k and 2k + 1, and leaf n
 * + i is node i in bit-reversed order. Vertex k stands for x^2m - t^2 and its children for x^m - t
 * and x^m + t. That t is its factor.
 *
 * @param <E> the type of the field's elements
 */
public final class CosetTree<E> {
  private final Field<E> field;
  private final boolean bitReversed;
  private final List<E> factors;

  /** Takes the canonical nodes, of which there are at least two, in either order. */
  public CosetTree(Field<E> field, List<E> nodes, boolean bitReversed) {
    this.field = field;
    this.bitReversed = bitReversed;
    int n = nodes.size();
    factors = new ArrayList<>(Collections.nCopies(n, field.zero()));
    for (int k = n - 1; k > 0; k--) {
      factors.set(
          k,
          2 * k >= n
              ? nodes.get(position(2 * k - n))
              : field.multiply(factors.get(2 * k), factors.get(2 * k)));
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return factors.size();
  }

  /** Returns the index among the nodes of the leaf with this index, and the other way round. */
  public int position(int leaf) {
    return bitReversed ? leaf : Integer.reverse(leaf) >>> Integer.numberOfLeadingZeros(size() - 1);
  }

  /** Returns the factor t of each vertex from 1 on. */
  public List<E> factors() {
    return Collections.unmodifiableList(factors);
  }

  /**
   * Returns 1/2 and then 1/(2t) for each vertex. No inversion is needed, since the weight of the
   * first node s is 1 / (n s^(n-1)).
   */
  public List<E> halvedInverses(E firstWeight) {
    int n = size();
    // The factors down the left edge are s^(n/2), s^(n/4), ..., s.
    E root = field.multiply(firstWeight, field.fromInteger(n / 2));
    for (int k = 2; k < n; k *= 2) {
      root = field.multiply(root, factors.get(k));
    }
    List<E> inverses = new ArrayList<>(n);
    inverses.add(field.multiply(root, factors.get(1)));
    inverses.add(root);
    for (int k = 2; k < n; k++) {
      // The square of a child's factor is plus or minus its parent's.
      E inverse = field.multiply(factors.get(k), inverses.get(k / 2));
      inverses.add(k % 2 == 0 ? inverse : field.negate(inverse));
    }
    return inverses;
  }
}
