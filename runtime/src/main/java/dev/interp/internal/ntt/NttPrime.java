package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.word.Modulus;
import java.util.ArrayList;
import java.util.List;

/** A prime that {@link Doubles} supports, with its roots of unity of power-of-two order. */
final class NttPrime {
  /** Each auxiliary prime exceeds 2 to this power. */
  private static final int AUXILIARY_BITS = Doubles.MODULUS_BITS - 1;

  final Modulus modulus;
  final double value;

  /** Entry k has order 2^k and is the square of entry k + 1. */
  private final long[] roots;

  private final long[] inverseRoots;

  NttPrime(Modulus modulus) {
    this.modulus = modulus;
    long p = modulus.value();
    value = (double) p;
    int twos = Long.numberOfTrailingZeros(p - 1);
    long nonSquare = 2;
    while (modulus.power(nonSquare, p >>> 1) == 1) {
      nonSquare++;
    }
    long root = modulus.power(nonSquare, p >>> twos);
    roots = squares(root, twos);
    inverseRoots = squares(modulus.inverse(root), twos);
  }

  /** Returns whether transforms of {@code length} can work modulo {@code p} itself. */
  static boolean suits(long p, int length) {
    return Doubles.supports(p) && (p - 1) % length == 0;
  }

  /** Returns primes whose product exceeds four times any number of {@code bits} bits. */
  static List<NttPrime> auxiliary(int bits) {
    return Auxiliary.PRIMES.subList(0, (bits + 2 + AUXILIARY_BITS - 1) / AUXILIARY_BITS);
  }

  private long[] squares(long root, int twos) {
    long[] result = new long[twos + 1];
    result[twos] = root;
    for (int k = twos; k > 0; k--) {
      result[k - 1] = modulus.multiply(result[k], result[k]);
    }
    return result;
  }

  /**
   * Returns w[0], w[2^shift], w[2 * 2^shift] and so on, or their inverses. Here w[i] is the product
   * of the roots of order 2^(j+2) over the set bits j of i, so that w[2i]^2 = w[i] and w[2i+1]^2 =
   * -w[i].
   */
  double[] twiddles(int count, int shift, boolean inverse) {
    double[] result = new double[count];
    result[0] = 1;
    for (int bit = 0; 1 << bit < count; bit++) {
      long root = (inverse ? inverseRoots : roots)[bit + shift + 2];
      for (int i = 0; i < 1 << bit; i++) {
        long earlier = Doubles.canonical(result[i], modulus.value());
        result[(1 << bit) + i] = centered(modulus.multiply(earlier, root));
      }
    }
    return result;
  }

  /** Returns the residue of least size. */
  double centered(long residue) {
    return (double) modulus.center(residue);
  }

  /** The four largest primes below 2^46 that are 1 modulo 2^30, prepared on first use. */
  private static final class Auxiliary {
    static final List<NttPrime> PRIMES =
        prepare(0x3FFE80000001L, 0x3FFE40000001L, 0x3FFDC0000001L, 0x3FF7C0000001L);

    private static List<NttPrime> prepare(long... values) {
      List<NttPrime> primes = new ArrayList<>();
      for (long value : values) {
        primes.add(new NttPrime(new Modulus(value)));
      }
      return List.copyOf(primes);
    }

    private Auxiliary() {}
  }
}
