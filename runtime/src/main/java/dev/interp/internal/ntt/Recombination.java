package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Modulus;
import java.util.Arrays;
import java.util.List;

/**
 * Garner's algorithm on rows: from the outputs of the inverse transforms to residues of the
 * modulus.
 *
 * <p>A number is d0 + d1 q0 + d2 q0 q1 + ..., in signed digits of size below q, the top one below
 * 3q/4. That sum and the true number, which is below a quarter of the primes' product Q, agree
 * modulo Q and are less than Q apart, so they are equal.
 */
final class Recombination {
  private final List<NttPrime> primes;
  private final Modulus modulus;

  /** Digit i is {@code factors[i][i]} times output i plus {@code factors[i][j]} times digit j. */
  private final double[][] factors;

  /** The place value of each digit, modulo the modulus. */
  private final long[] places;

  Recombination(List<NttPrime> primes, Modulus modulus, int length) {
    this.primes = primes;
    this.modulus = modulus;
    factors = new double[primes.size()][];
    for (int i = 0; i < factors.length; i++) {
      NttPrime prime = primes.get(i);
      Modulus q = prime.modulus;
      long[] own = places(q);
      long inverse = i == 0 ? 1 : q.inverse(own[i]);
      factors[i] = new double[i + 1];
      for (int j = 0; j < i; j++) {
        factors[i][j] = -prime.centered(q.multiply(own[j], inverse));
      }
      long inverseLength = q.value() - (q.value() - 1) / length;
      factors[i][i] = prime.centered(q.multiply(inverseLength, inverse));
    }
    places = places(modulus);
  }

  private long[] places(Modulus m) {
    long[] result = new long[primes.size()];
    result[0] = 1;
    for (int i = 1; i < result.length; i++) {
      result[i] = m.multiply(result[i - 1], m.reduce(primes.get(i - 1).modulus.value()));
    }
    return result;
  }

  /** Consumes row {@code r} of each matrix and writes its canonical residues to {@code out}. */
  void combine(double[][][] matrices, int r, long[] out) {
    for (int i = 0; i < matrices.length; i++) {
      double q = primes.get(i).value;
      double[] digit = matrices[i][r];
      Rows.scale(digit, factors[i][i], q, digit);
      for (int j = 0; j < i; j++) {
        Rows.scaleAdd(matrices[j][r], factors[i][j], q, digit);
      }
      if (i > 0) {
        Rows.reduce(digit, q);
      }
    }
    if (Doubles.supports(modulus.value())) {
      sumInDoubles(matrices, r, out);
    } else {
      sumInLongs(matrices, r, out);
    }
  }

  private void sumInDoubles(double[][][] digits, int r, long[] out) {
    long p = modulus.value();
    double[] sum = digits[0][r];
    for (int i = 1; i < digits.length; i++) {
      Rows.scaleAdd(digits[i][r], (double) modulus.center(places[i]), (double) p, sum);
    }
    if (primes.get(0).modulus.value() != p || digits.length > 1) {
      Rows.reduce(sum, (double) p);
    }
    for (int c = 0; c < out.length; c++) {
      out[c] = Doubles.canonical(sum[c], p);
    }
  }

  private void sumInLongs(double[][][] digits, int r, long[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < digits.length; i++) {
      double[] digit = digits[i][r];
      for (int c = 0; c < out.length; c++) {
        // The modulus exceeds every auxiliary prime here, and so every digit.
        long residue = Doubles.canonical(digit[c], modulus.value());
        out[c] = modulus.multiplyAdd(residue, places[i], out[c]);
      }
    }
  }
}
