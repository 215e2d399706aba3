package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;

/**
 * Erasure decoding: the map from the values of f at some nodes of a set to its values at others.
 *
 * <p>Let Z be the product of x - node over the erased nodes. Then fZ is known at every node, being
 * zero at the erased ones, and its degree is below the number of nodes. At an erased node f is
 * (fZ)' / Z'. On a coset or a progression, that derivative is one convolution between two scalings.
 *
 * @param <E> the type of the field's elements
 */
final class Completion<E> implements LinearMap<E> {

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
   * @param gaps for each place, the scaling that multiplies a known value or divides a wanted one;
   *     it is overwritten. Where the scalings repeat with a period of 2^k, one period suffices.
   */
  Completion(LinearMap<E> convolution, int length, int[] known, int[] wanted, Vector<E> gaps) {
    this.convolution = convolution;
    this.length = length;
    this.known = known;
    this.wanted = wanted;
    knownCells = gaps.size() == length ? known : cells(known, gaps.size());
    wantedCells = gaps.size() == length ? wanted : cells(wanted, gaps.size());
    int[] uses = Indices.inverse(wantedCells, gaps.size());
    int[] divisors = new int[Math.min(wanted.length, uses.length)];
    int count = 0;
    for (int cell = 0; cell < uses.length; cell++) {
      if (uses[cell] >= 0) {
        divisors[count++] = cell;
      }
    }
    divisors = Arrays.copyOf(divisors, count);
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
