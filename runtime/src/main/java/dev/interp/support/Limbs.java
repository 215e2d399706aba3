package dev.interp.support;

import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.kernel.limb.Montgomery;
import dev.interp.internal.vector.Lazy;
import java.math.BigInteger;

/**
 * The arithmetic of a generated class modulo a prime p above 2^64. The class may override {@link
 * #multiplyAdd} with the same steps unrolled and the modulus as literals.
 *
 * <p>A number is the first n words of an array: limbs of w bits, lowest first. The top limb is
 * signed and the others lie in [0, 2^w). R = 2^(nw) is at least 256 p.
 */
public class Limbs {
  final Montgomery numbers;
  private final Lazy<LimbSpace> space;

  /** Takes n limbs of w bits, where w is at most 56 and (4n + 2) 2^w is below 2^63. */
  @SuppressWarnings("this-escape") // Montgomery's constructor multiplies nothing.
  public Limbs(BigInteger modulus, int count, int width) {
    numbers = new Montgomery(modulus, count, width, this::multiplyAdd);
    space = new Lazy<>(() -> LimbSpace.of(Fields.prime(modulus)));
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
    return space.get();
  }
}
