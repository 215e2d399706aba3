package dev.interp.internal.kernel.simd;

/**
 * Exact modular arithmetic on integers held in doubles. HotSpot vectorizes loops of these
 * operations with no flag, which it does not do for the upper half of an integer product.
 *
 * <p>A residue is any integer of its class, of either sign. The modulus has at most {@link
 * #MODULUS_BITS} bits, which leaves room to add four residues before the next reduction.
 */
public final class Doubles {
  /** The most bits that a modulus may have. */
  public static final int MODULUS_BITS = 49;

  /** An operand of {@link #multiply} is at most 2 to this power in magnitude. */
  public static final int OPERAND_BITS = 51;

  /** Whether {@link Math#fma} is one instruction; otherwise the JDK computes it in BigDecimal. */
  public static final boolean FUSED = probeFusedMultiplyAdd();

  /** Adding and then subtracting this rounds a number of magnitude up to 2^51 to an integer. */
  static final double ROUND = 0x1.8p52;

  /** The bits of {@link #ROUND}, an even number. */
  static final long BIAS = Double.doubleToRawLongBits(ROUND);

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

  /** Returns a bound for a product with a centered w, whose ratio was found by a division. */
  public static double productBound(double x, double p) {
    return p * (0.5 + x * 0x1p-53);
  }

  /**
   * Returns a residue of {@code x * w} of magnitude below p.
   *
   * <p>Each rounding on the way to the quotient moves it by at most 2^-53 of itself, and so the
   * result by 2^-53 |x w|, beyond the p/2 of the nearest quotient. The ratio brings one or two
   * roundings, and the version without fma one more: at most 3 * 2^-53 * 2^51 * 0.6p = 0.45p in
   * all.
   *
   * @param x at most 2^51 in magnitude
   * @param w at most 0.6p in magnitude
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

  /** Returns a residue of the product of two residues, all of magnitude p/2 + 1 at most. */
  public static double product(double x, double w, double p) {
    double reciprocal = 1 / p;
    return reduce(multiply(x, w, w * reciprocal, p), p, reciprocal);
  }

  /** The version for a processor without fma. */
  private static double multiplyInLongs(double x, double w, double ratio, double p) {
    // Both products wrap around, but their difference is small and therefore right.
    return (double) (((long) x) * ((long) w) - ((long) round(x * ratio)) * ((long) p));
  }

  /** Returns a residue of magnitude at most p/2 + 1, given |x| &le; 2^52 and {@code 1 / p}. */
  static double reduce(double x, double p, double reciprocal) {
    return productSum(productSum(x, reciprocal, ROUND) - ROUND, -p, x);
  }

  /** Returns the integer nearest to a number of magnitude up to 2^51. */
  static double round(double x) {
    return x + ROUND - ROUND;
  }

  /** Returns the nearest multiple of a power of two, which x exceeds 2^51 times at most. */
  static double round(double x, double unit) {
    return x + ROUND * unit - ROUND * unit;
  }

  /** Returns {@code x a + sum}, rounded once or twice. */
  static double productSum(double x, double a, double sum) {
    return FUSED ? Math.fma(x, a, sum) : x * a + sum;
  }

  /** Returns {@code sum + x a + y b + z c}, where every partial sum is an integer below 2^53. */
  static double exactDot(double sum, double x, double a, double y, double b, double z, double c) {
    return productSum(z, c, productSum(y, b, productSum(x, a, sum)));
  }

  /**
   * Returns an integer of magnitude below 2^51, faster than a cast, which waits for its register.
   */
  public static double of(long value) {
    return Double.longBitsToDouble(BIAS + value) - ROUND;
  }

  /**
   * Rounds a number of magnitude below 2^51 so that {@link #bits} can read it without arithmetic.
   */
  static double biased(double x) {
    return x + ROUND;
  }

  /** Returns {@link #BIAS} plus the integer in a {@link #biased} number. */
  static long bits(double biased) {
    return Double.doubleToRawLongBits(biased);
  }

  /** Returns the long nearest to a number of magnitude below 2^51. */
  public static long nearest(double x) {
    // A cast would test for overflow; the low bits of this sum hold x as they stand.
    return bits(biased(x)) - BIAS;
  }

  /** Returns the canonical residue of an {@code x} with |x| &lt; p. */
  public static long canonical(double x, long p) {
    long value = nearest(x);
    return value + ((value >> 63) & p);
  }
}
