package dev.interp.internal.vector;

import java.util.Arrays;

/** Arrays of positions, as {@link Vector#gather} and {@link Vector#scatter} take them. */
public final class Indices {
  private Indices() {}

  /** Returns 0, 1 and so on up to {@code size}. */
  public static int[] range(int size) {
    int[] positions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[i] = i;
    }
    return positions;
  }

  /** Returns the positions of the entries that are zero, ascending. */
  public static int[] ofZeros(Vector<?> entries) {
    int[] found = new int[entries.size()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (entries.isZero(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns whether no position is -1, which an {@link Index} gives for a missing element. */
  public static boolean allFound(int[] positions) {
    for (int position : positions) {
      if (position < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the indices, ascending, at which a position is -1. */
  public static int[] missing(int[] positions) {
    int[] found = new int[positions.length];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (positions[i] < 0) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the positions below {@code size} that are not among the distinct given ones. */
  public static int[] complement(int[] positions, int size) {
    boolean[] taken = new boolean[size];
    for (int position : positions) {
      taken[position] = true;
    }
    int[] others = new int[size - positions.length];
    for (int i = 0, count = 0; count < others.length; i++) {
      others[count] = i;
      count += taken[i] ? 0 : 1;
    }
    return others;
  }

  /** Returns the entries of {@code array} at the positions. */
  public static int[] gather(int[] array, int[] positions) {
    int[] chosen = new int[positions.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = array[positions[i]];
    }
    return chosen;
  }

  /** Returns the permutation that undoes this one. */
  public static int[] inverse(int[] permutation) {
    return inverse(permutation, permutation.length);
  }

  /** Returns for each position below {@code size} its index among the given ones, or -1. */
  public static int[] inverse(int[] positions, int size) {
    int[] indices = new int[size];
    Arrays.fill(indices, -1);
    for (int i = 0; i < positions.length; i++) {
      indices[positions[i]] = i;
    }
    return indices;
  }

  /** Returns whether each position is its own index. */
  public static boolean isIdentity(int[] positions) {
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != i) {
        return false;
      }
    }
    return true;
  }

  /** Returns each index below a power of two with its bits in reverse. */
  public static int[] bitReversal(int size) {
    int[] reversal = new int[size];
    for (int i = 1; i < size; i++) {
      reversal[i] = Integer.reverse(i) >>> Integer.numberOfLeadingZeros(size - 1);
    }
    return reversal;
  }
}
