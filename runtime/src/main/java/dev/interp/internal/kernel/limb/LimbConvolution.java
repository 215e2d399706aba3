package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.ntt.Transform;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.word.Execution;

/**
 * Products of polynomials modulo x^length - 1 and any large prime. They are taken over the
 * integers, by SIMD transforms modulo enough word primes, which is several times faster than
 * butterflies on limbs and needs no roots of unity modulo p. Nothing here branches on a coefficient
 * or indexes by one. Threads may share an instance.
 */
public final class LimbConvolution {
  /** The least length. */
  public static final int SHORTEST = Transform.MIN_SIZE;

  private final ResidueSystem system;
  private final Transform[] transforms;
  private final int length;

  /** A transformed polynomial: its values modulo each prime. */
  public static final class Factor {
    private final double[][][] values;

    private Factor(double[][][] values) {
      this.values = values;
    }
  }

  /**
   * Prepares products.
   *
   * @param length a power of two, which no operand's size exceeds
   * @param terms no product has more coefficients, or else the length
   */
  public LimbConvolution(LimbModulus modulus, int length, int terms) {
    this.length = length;
    system = modulus.residueSystem(length);
    transforms = new Transform[system.primes.length];
    for (int i = 0; i < transforms.length; i++) {
      transforms[i] = new Transform(system.primes[i], length, 1, terms, Execution.SEQUENTIAL);
    }
  }

  /** Transforms the first {@code count} coefficients, for any number of products. */
  public Factor factor(long[] coefficients, int count) {
    double[][][] values = new double[transforms.length][][];
    int filled = toResidues(coefficients, count, values);
    int lanes = Rows.lanes(transforms[0].columns());
    for (int i = 0; i < values.length; i++) {
      double weight = system.weight(i, length);
      double prime = (double) system.primes[i].modulus().value();
      for (int r = 0; r < filled; r++) {
        Rows.scale(values[i][r], weight, prime, values[i][r], lanes);
      }
      values[i] = transforms[i].asFactor(transforms[i].forward(values[i], filled));
    }
    return new Factor(values);
  }

  /** Hands back the memory of a factor that will not be used again. */
  public static void release(Factor factor) {
    for (double[][] matrix : factor.values) {
      Transform.release(matrix);
    }
  }

  /**
   * Writes to arrays of zeros, for each factor, the coefficients from {@code from} up to {@code to}
   * of its product with the first {@code count} coefficients of {@code a}.
   */
  public void multiply(long[] a, int count, Factor[] factors, int from, int to, long[][] out) {
    double[][][] values = new double[transforms.length][][];
    double[][][] products = new double[transforms.length][][];
    int filled = toResidues(a, count, values);
    for (int f = 0; f < factors.length; f++) {
      for (int i = 0; i < values.length; i++) {
        Transform transform = transforms[i];
        if (f == 0) {
          values[i] = transform.forward(values[i], filled);
        }
        products[i] =
            transform.inverse(
                f == factors.length - 1
                    ? transform.multiply(values[i], factors[f].values[i], values[i])
                    : transform.product(values[i], factors[f].values[i]));
      }
      system.fromResidues(products, transforms[0].columns(), from, to, out[f]);
      for (double[][] matrix : products) {
        Transform.release(matrix);
      }
    }
  }

  private int toResidues(long[] coefficients, int count, double[][][] matrices) {
    for (int i = 0; i < matrices.length; i++) {
      matrices[i] = transforms[i].newMatrix();
    }
    return system.toResidues(coefficients, count, matrices, transforms[0].columns());
  }
}
