package dev.interp.support;

import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.kernel.limb.Montgomery;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a generated class modulo a prime p above 2^64. The class may override {@link
 * #multiplyAdd} with the same steps unrolled and the modulus as literals.
 *
 * <p>A number is the first n words of an array: limbs of w bits, lowest first. The top limb is
 * signed and the others lie in [0, 2^w). R = 2^(nw) is at least 256 p.
 */
public class Limbs {
  final Montgomery numbers;
  private volatile @Nullable LimbSpace space;
  final BigInteger modulus;

  /** Takes n limbs of w bits, where w is at most 56 and (4n + 2) 2^w is below 2^63. */
  @SuppressWarnings("this-escape") // Montgomery's constructor multiplies nothing.
  public Limbs(BigInteger modulus, int count, int width) {
    numbers =
        new Montgomery(
            modulus,
            count,
            width,
            new Montgomery.Multiplication() {
              @Override
              public void multiplyAdd(long[] a, long[] b, long[] c, long[] d, long[] out) {
                Limbs.this.multiplyAdd(a, b, c, d, out);
              }
            });
    this.modulus = modulus;
  }

  /**
   * Sets {@code out = (a - b) c / R + d} modulo p, where {@code out} may be any operand. If |a - b|
   * |c| is at most 256 p^2, the result exceeds d by more than -p and less than 2p.
   */
  protected void multiplyAdd(long[] a, long[] b, long[] c, long[] d, long[] out) {
    numbers.multiplyAddInLoops(a, b, c, d, out);
  }

  /** Returns the vectors modulo this prime. */
  final LimbSpace space() {
    LimbSpace known = space;
    if (known == null) {
      known = LimbSpace.of(Fields.prime(modulus));
      space = known;
    }
    return known;
  }
}
