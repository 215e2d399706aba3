package dev.interp.internal.simd;

/**
 * Exact modular arithmetic on integers held in doubles. HotSpot vectorizes loops of these
 * operations with no flag, which it does not do for the upper half of an integer product.
 *
 * <p>A residue is any integer of its class, of either sign. The modulus has at most {@link
 * #MODULUS_BITS} bits, which leaves room to add some 32 residues before the next reduction.
 */
public final class Doubles {
  /** The most bits that a modulus may have. */
  public static final int MODULUS_BITS = 46;

  /** An operand of {@link #multiply} or {@link #reduce} is at most 2 to this power in size. */
  public static final int OPERAND_BITS = 51;

  /** Whether {@link Math#fma} is one instruction; otherwise the JDK computes it in BigDecimal. */
  public static final boolean FUSED = probeFusedMultiplyAdd();

  /** Adding and then subtracting this rounds a number of size up to 2^51 to an integer. */
  private static final double ROUND = 0x1.8p52;

  private Doubles() {}

  /**
   * The instruction hands a NaN's payload on, and the JDK's software version returns the canonical
   * NaN. Asking the management beans instead would load a module and take tens of milliseconds.
   */
  private static boolean probeFusedMultiplyAdd() {
    long marked = 0x7FF8_0000_0000_0123L;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }

  /** Returns whether the unsigned {@code modulus} is small enough for this class. */
  public static boolean supports(long modulus) {
    return modulus >>> MODULUS_BITS == 0;
  }

  /**
   * Returns a residue of {@code x * w} of size at most 3p/4 + 1.
   *
   * <p>The quotient is at most 2^50 and {@code ratio} is off by at most 2^-52 of itself, so before
   * rounding the quotient is off by at most 1/4.
   *
   * @param x at most 2^51 in size
   * @param w at most about p/2 in size
   * @param ratio {@code w / p}, after at most two roundings
   */
  static double multiply(double x, double w, double ratio, double p) {
    if (!FUSED) {
      return multiplyInLongs(x, w, ratio, p);
    }
    double quotient = Math.fma(x, ratio, ROUND) - ROUND;
    double rounded = quotient * -p;
    // Each fma leaves an integer below 2^53, so is exact, and the rounded product cancels.
    return Math.fma(x, w, rounded) - Math.fma(quotient, p, rounded);
  }

  /** The twin without fma. It rounds once more, which adds p/8 to the bound at the extreme. */
  private static double multiplyInLongs(double x, double w, double ratio, double p) {
    // Both products wrap around, but their difference is small and therefore right.
    return (double) (((long) x) * ((long) w) - ((long) round(x * ratio)) * ((long) p));
  }

  /** Returns a residue of size at most p/2 + 1, given {@code reciprocal = 1 / p}. */
  static double reduce(double x, double p, double reciprocal) {
    return x - round(x * reciprocal) * p;
  }

  private static double round(double x) {
    return x + ROUND - ROUND;
  }

  /** Returns {@code sum + x a + y b + z c}, where every partial sum is an integer below 2^53. */
  static double exactDot(double sum, double x, double a, double y, double b, double z, double c) {
    return FUSED
        ? Math.fma(z, c, Math.fma(y, b, Math.fma(x, a, sum)))
        : sum + x * a + y * b + z * c;
  }

  /** Returns an integer of size below 2^51, faster than a cast, which waits for its register. */
  public static double of(long value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(ROUND) + value) - ROUND;
  }

  /** Returns the canonical residue of an {@code x} with |x| &lt; p. */
  public static long canonical(double x, long p) {
    // A cast would test for overflow; the low bits of this sum hold x as they stand.
    long value = Double.doubleToRawLongBits(x + ROUND) - Double.doubleToRawLongBits(ROUND);
    return value + ((value >> 63) & p);
  }
}
