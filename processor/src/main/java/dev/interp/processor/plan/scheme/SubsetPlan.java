package dev.interp.processor.plan.scheme;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How a class finds the weights of the nodes that are present, if it does so itself.
 *
 * @param declared the nodes, and then the targets that are not among them
 * @param chunks into how many parts the bit mask of a subset is cut; 0 where there is no table
 */
public record SubsetPlan<E>(List<E> declared, int threshold, int chunks) {
  /** Up to this many values, a recovery without a loop still fits a screen. */
  public static final int UNROLLED = 8;

  /** Narrower chunks make the table no smaller. */
  private static final int NARROWEST_CHUNK = 4;

  /** Takes the fewest chunks whose table has at most so many entries. */
  public static <E> SubsetPlan<E> of(List<E> declared, int threshold, int entries) {
    int n = declared.size();
    for (int bits = Math.min(n, Short.SIZE); n <= Long.SIZE; bits--) {
      SubsetPlan<E> plan = new SubsetPlan<>(declared, threshold, (n + bits - 1) / bits);
      if ((plan.chunks * n) << plan.chunkBits() <= entries) {
        return plan;
      }
      if (bits <= NARROWEST_CHUNK) {
        break;
      }
    }
    return new SubsetPlan<>(declared, threshold, 0);
  }

  /** Returns the number of nodes in a chunk. */
  public int chunkBits() {
    return (declared.size() + chunks - 1) / chunks;
  }

  /** Returns whether the nodes are consecutive longs, so that each is its place plus the first. */
  public boolean isConsecutive() {
    return declared.get(0) instanceof Long first
        && IntStream.range(0, declared.size()).allMatch(i -> declared.get(i).equals(first + i));
  }

  /** Returns whether exactly enough values have code of their own, without a loop. */
  public boolean isUnrolled() {
    return chunks > 0 && threshold <= UNROLLED && threshold * chunks <= 4 * UNROLLED;
  }

  /** Returns the choice with its reason. */
  public String reason() {
    if (chunks == 0) {
      return "loops in the class, with the weights from the gaps between the present nodes";
    }
    return isUnrolled()
        ? "straight-line code for " + threshold + " nodes, with a table of each subset's weights"
        : "loops in the class, with no inversion";
  }
}
