package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.DigitSum;
import dev.interp.internal.kernel.simd.Placement;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.word.Modulus;
import java.util.List;

/**
 * Garner's algorithm on rows: from the outputs of the inverse transforms to residues of the
 * modulus.
 *
 * <p>A number is d0 + d1 q0 + d2 q0 q1 + ..., in signed digits. Each digit is a product with an
 * operand of at most 1.25 * 2^49 (or 2^50, for the first), so is of magnitude below 0.58q (or
 * 0.63q). That sum and the true number, which is below {@link #SHARE} of the primes' product Q,
 * agree modulo Q and are less than Q apart, so they are equal.
 */
final class Recombination {
  /** The share of the primes' product that a number's magnitude may reach. */
  static final double SHARE = 0.37;

  final List<NttPrime> primes;

  /** Entry [i][j] is 1/q_j modulo q_i. */
  private final double[][] inverses;

  private final DigitSum sum;

  Recombination(List<NttPrime> primes, Modulus modulus) {
    this.primes = primes;
    inverses = new double[primes.size()][];
    long[] places = new long[primes.size()];
    long place = 1;
    for (int i = 0; i < places.length; i++) {
      Modulus q = primes.get(i).modulus;
      inverses[i] = new double[i];
      for (int j = 0; j < i; j++) {
        inverses[i][j] = primes.get(i).centered(q.inverse(q.reduce(primes.get(j).modulus.value())));
      }
      places[i] = place;
      place = modulus.multiply(place, modulus.reduce(q.value()));
    }
    sum = new DigitSum(modulus, places);
  }

  /**
   * Consumes one row for each prime and a spare one, and writes the number in column c to position
   * {@code shift + c}. Each row is first multiplied by its scale.
   */
  void store(
      double[][] rows,
      double[] spare,
      double[] scales,
      int from,
      int to,
      Placement target,
      int shift) {
    int n = Rows.lanes(to);
    for (int i = 0; i < rows.length; i++) {
      double q = primes.get(i).value;
      Rows.scale(rows[i], scales[i], q, rows[i], n);
      for (int j = 0; j < i; j++) {
        Rows.scaleDifference(rows[i], rows[j], inverses[i][j], q, n);
      }
    }
    sum.store(rows, spare, from, to, target, shift);
  }
}
