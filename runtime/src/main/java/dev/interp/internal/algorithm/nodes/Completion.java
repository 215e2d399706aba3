package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;

/**
 * The map from the values of f at some nodes of a set to its values at others. With Z the product
 * of x - node over the absent nodes, fZ is known at every node, and its degree is below their
 * number. At an absent node, f is (fZ)' / Z'. Where the nodes have a shape, that derivative is one
 * convolution between two scalings.
 *
 * @param <E> the type of the field's elements
 */
final class Completion<E> implements LinearMap<E> {
  /**
   * Prepares the completions of one set of nodes.
   *
   * @param <E> the type of the field's elements
   */
  interface Maker<E> {
    /** Takes positions: distinct known ones, and wanted ones that are not among them. */
    LinearMap<E> prepare(int[] known, int[] wanted);
  }

  private final LinearMap<E> convolution;
  private final int length;
  private final int[] known;
  private final int[] wanted;
  private final Vector<E> factors;
  private final int[] knownCells;
  private final int[] wantedCells;

  /**
   * Takes the known and the wanted places of a convolution of this length.
   *
   * @param gaps taken over: what multiplies a known value and divides a wanted one. It may be a
   *     single period of that.
   */
  Completion(LinearMap<E> convolution, int length, int[] known, int[] wanted, Vector<E> gaps) {
    this.convolution = convolution;
    this.length = length;
    this.known = known;
    this.wanted = wanted;
    knownCells = gaps.size() == length ? known : cells(known, gaps.size());
    wantedCells = gaps.size() == length ? wanted : cells(wanted, gaps.size());
    int[] uses = Indices.inverse(wantedCells, gaps.size());
    int[] divisors = Indices.where(uses.length, cell -> uses[cell] >= 0);
    factors = gaps.scatter(divisors, gaps.gather(divisors).invert());
  }

  /** Returns the places modulo a power of two. */
  static int[] cells(int[] places, int period) {
    int[] cells = new int[places.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = places[i] & (period - 1);
    }
    return cells;
  }

  @Override
  public Vector<E> apply(Vector<E> values) {
    Vector<E> scaled = factors.gather(knownCells).multiply(values);
    Vector<E> all = values.space().zeros(length).scatter(known, scaled);
    scaled.release();
    Vector<E> derivative = convolution.apply(all);
    all.release();
    Vector<E> slopes = derivative.gather(wanted);
    derivative.release();
    Vector<E> image = factors.gather(wantedCells).multiply(slopes);
    slopes.release();
    return image;
  }
}
