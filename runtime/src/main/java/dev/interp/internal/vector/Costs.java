package dev.interp.internal.vector;

import dev.interp.internal.WarmUp;

/**
 * What the operations of a {@link Space} take, in nanoseconds as measured on one machine. Only
 * their ratios matter: the algorithms choose their schemes by them.
 *
 * @param term one entry of a prepared {@link Space#matrix}
 * @param product one entry of {@link Vector#multiply}, which is about one butterfly, one pair in
 *     {@link Vector#gapProducts}, or a third of one in {@link Vector#interpolate}
 * @param transform for each of n log2 n, one of the transforms of length n behind {@link
 *     Vector#convolve}, which takes three; infinite where the space has none
 * @param matrixEntries the most entries of a matrix that is worth its memory
 */
public record Costs(double term, double product, double transform, int matrixEntries) {
  /**
   * With this few entries on one side, nothing beats the quadratic loop, so no cost is compared.
   */
  public static final int ALWAYS_DIRECT = 24;

  /** An inversion takes about as long as this many products. */
  public static final int INVERSION = 100;

  /** A call costs about as much as this many more entries. */
  private static final int OVERHEAD = 64;

  /** No transform is shorter. */
  private static final int SHORTEST = 256;

  /**
   * Trees and transforms run many more methods than a quadratic loop, each slow until it is
   * compiled. By estimate they lose 50 ms at first, in which cold loops do this much warm work.
   */
  private static final WarmUp TREES = new WarmUp(25);

  /** Returns whether a quadratic loop of this cost should serve, although a warm tree is faster. */
  public static boolean staysQuadratic(double cost) {
    return TREES.staysPlain(cost);
  }

  /** Returns the cost of a prepared cyclic product with each of {@code factors} factors. */
  public double cyclicProducts(int length, int factors) {
    return Math.min(
        factors * karatsuba(length),
        (1 + factors) * transform * passes(Math.max(SHORTEST, length) + OVERHEAD));
  }

  /** Returns the cost of one {@link Vector#ntt} or {@link Vector#inverseNtt}. */
  public double butterflies(int length) {
    return product * passes(length) / 2;
  }

  /** Returns the cost of a product of two polynomials with {@code length} coefficients each. */
  public double convolve(int length) {
    return Math.min(karatsuba(length), 3 * transform * passes(2 * length + OVERHEAD));
  }

  /** Returns the cost of one walk, up or down, through a ready product tree. */
  public double walk(int points) {
    double cost = 0;
    for (int length = points / 2, count = 2; length > 0; length /= 2, count *= 2) {
      cost += count * (convolve(length) + OVERHEAD * term);
    }
    return cost;
  }

  private double karatsuba(int length) {
    return length <= Karatsuba.DIRECT_LENGTH
        ? Math.sqrt(term * product) * length * length
        : 3 * karatsuba((length + 1) / 2) + 2 * product * length;
  }

  private static double passes(int length) {
    return (double) length * (Integer.SIZE - Integer.numberOfLeadingZeros(length - 1));
  }
}
