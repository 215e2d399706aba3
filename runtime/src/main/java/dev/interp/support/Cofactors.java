package dev.interp.support;

import dev.interp.internal.kernel.simd.Quartics;
import dev.interp.internal.kernel.word.Modulus;

/**
 * The part of a generated {@code interpolate} that depends on x alone, modulo an odd prime below
 * 2^31, in loops that the JIT vectorizes. Thread-safe.
 *
 * <p>The generated code adds the fractions w y / (x - node) five at a time, over a common
 * denominator. With m a fifth of the nodes, rounded down, group i is the nodes i, i + m and so on
 * to i + 4m. A node's cofactor is its weight w times the product of x - other over the four other
 * nodes of its group: a polynomial of degree 4 in x, whose coefficients are found once.
 */
public final class Cofactors {
  private static final int GROUP = 5;

  private final Quartics quartics;
  private final int length;

  @SuppressWarnings("ThreadLocalUsage") // A generated class keeps its instance in a static field.
  private final ThreadLocal<double[]> rows = new ThreadLocal<>();

  /** Takes the canonical nodes and their weights. */
  public Cofactors(long prime, long[] nodes, long[] weights) {
    Modulus modulus = new Modulus(prime);
    int groups = nodes.length / GROUP;
    long[][] polynomials = new long[(GROUP + 1) * groups][];
    for (int place = 0; place < polynomials.length; place++) {
      long[] product = new long[Quartics.TERMS];
      product[0] = place < GROUP * groups ? weights[place] : 1;
      for (int node = place % groups; node < GROUP * groups; node += groups) {
        if (node != place) {
          multiplyByDistance(modulus, product, nodes[node]);
        }
      }
      polynomials[place] = product;
    }
    quartics = new Quartics(modulus, polynomials);
    length = polynomials.length;
  }

  /** Multiplies by x - node, and drops the fifth power. */
  private static void multiplyByDistance(Modulus modulus, long[] f, long node) {
    for (int j = f.length - 1; j >= 0; j--) {
      f[j] = modulus.subtract(j == 0 ? 0 : f[j - 1], modulus.multiply(f[j], node));
    }
  }

  /**
   * Returns the calling thread's row for a canonical x, which holds until its next call. Entry i is
   * the cofactor of node i. Entry 5m + i is the product of x - y over group i, less x^5. The powers
   * of x are residues of at most (p + 1) / 2 in size.
   */
  public double[] at(long x, long square, long cube, long fourth) {
    double[] row = rows.get();
    if (row == null) {
      row = new double[length];
      rows.set(row);
    }
    quartics.evaluate(x, square, cube, fourth, row);
    return row;
  }

  /** Returns an entry of such a row as a residue, at most (p + 1) / 2 in size. */
  public static long read(double entry) {
    return Quartics.read(entry);
  }
}
