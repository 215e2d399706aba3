package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Unsigned;
import dev.interp.internal.text.Refusals;
import java.util.List;

/**
 * S(n) = 1^k + 2^k + ... + n^k, a polynomial of degree k + 1 in n, from its first values. Time and
 * memory are O(min(n, k)), with a linear sieve for the powers. Any field will do, however small.
 */
public final class PowerSums {
  private PowerSums() {}

  /**
   * Sums the k-th powers of 1 to n, in O(min(n, k)) time and memory.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param n the last base
   * @param k the exponent
   * @return 1^k + ... + n^k in the field, which is 0 for n = 0
   * @throws IllegalArgumentException if n or k is negative, or if the powers that it needs are more
   *     than an array can hold
   */
  public static <E> E of(Field<E> field, long n, int k) {
    Refusals.requireNonNegative("an n", n);
    Refusals.requireNonNegative("a k", k);
    if (k == 0) {
      return field.fromInteger(n);
    }
    long needed = Math.min(n, k + 1L) + 1;
    int count = (int) Math.min(needed, Integer.MAX_VALUE);
    int period = Progressions.period(field, field.one(), count);
    if (period < count) {
      // The nodes would repeat. The period is the characteristic, and S lies in that prime field.
      return field.fromInteger(of(Fp.of(period), n, k));
    }
    Refusals.requireCount(needed);
    List<E> sums = new Sieve(count - 1).powers(field, k);
    for (int i = 1; i < count; i++) {
      sums.set(i, field.add(sums.get(i - 1), sums.get(i)));
    }
    return n < count
        ? sums.get(count - 1)
        : Consecutive.evaluate(field, field.zero(), sums, field.fromInteger(n));
  }

  /**
   * Sums the k-th powers of 1 to n, in O(min(n, k)) time and memory.
   *
   * @param field the field
   * @param n the last base
   * @param k the exponent
   * @return 1^k + ... + n^k in the field, which is 0 for n = 0
   * @throws IllegalArgumentException if n or k is negative, or if the powers that it needs are more
   *     than an array can hold
   */
  public static long of(Fp field, long n, int k) {
    Refusals.requireNonNegative("an n", n);
    Refusals.requireNonNegative("a k", k);
    long p = field.modulus();
    if (k == 0) {
      return field.reduce(n);
    }
    // By Fermat only k modulo p - 1 counts. At 0, each term is 1 but for the multiples of p.
    int exponent = (int) Long.remainderUnsigned(k, p - 1);
    if (exponent == 0) {
      return field.reduce(n - n / p);
    }
    // Otherwise p terms in a row add up to 0, and S(-1 - t) = (-1)^(k+1) S(t).
    Modulus modulus = WordArguments.modulus(field);
    long t = field.reduce(n);
    if (Unsigned.less(p - 1 - t, t)) {
      long mirrored = inLowerHalf(modulus, p - 1 - t, exponent);
      return exponent % 2 == 0 ? field.negate(mirrored) : mirrored;
    }
    return inLowerHalf(modulus, t, exponent);
  }

  /** Returns S(t) for t from 0 to (p - 1)/2 and k from 1 to p - 2. */
  private static long inLowerHalf(Modulus modulus, long t, int k) {
    int m = k / 2 + k % 2;
    long[] powers = new Sieve((int) Math.min(t, m)).powers(modulus, k);
    if (t > m) {
      return extrapolate(modulus, powers, t, k % 2 != 0);
    }
    long sum = 0;
    for (long power : powers) {
      sum = modulus.add(sum, power);
    }
    return sum;
  }

  /**
   * Lagrange's formula on the nodes -1 - m to m, of which the symmetry of S leaves half to compute.
   *
   * <p>With u = t(t + 1) and v_i = i(i + 1), the terms of the nodes i and -1 - i add up to S(i) c
   * w_i times the product of u - v_j over j != i. Here c is 2i + 1 for odd k and 2t + 1 for even k,
   * and w_i = (-1)^(m-i) / ((m + 1 + i)! (m - i)!). Neighbouring weights differ by the factor -(m -
   * i) / (m + 2 + i), so one pass builds the sum over the denominator m! (2m + 1)!.
   */
  private static long extrapolate(Modulus modulus, long[] powers, long t, boolean odd) {
    // Since m < t <= (p - 1)/2, every small factor below is a canonical residue and not zero.
    int m = powers.length - 1;
    long gap = modulus.multiply(t, t + 1);
    long sample = 0;
    long prefix = 1;
    long sum = 0;
    long falling = 1;
    long rising = m + 1L;
    for (int i = 1; i <= m; i++) {
      long down = m + 1L - i;
      long up = m + 1L + i;
      prefix = modulus.multiply(prefix, modulus.multiply(down, gap));
      gap = modulus.subtract(gap, 2L * i);
      sample = modulus.add(sample, powers[i]);
      long term = modulus.multiply(odd ? modulus.multiply(sample, 2L * i + 1) : sample, prefix);
      sum = modulus.multiplyAdd(sum, modulus.multiply(modulus.value() - up, gap), term);
      falling = modulus.multiply(falling, down);
      rising = modulus.multiply(rising, up);
    }
    long denominator = modulus.multiply(modulus.multiply(falling, falling), rising);
    long value = modulus.multiply(sum, modulus.inverse(denominator));
    return odd ? value : modulus.multiply(value, modulus.add(t, t + 1));
  }
}
