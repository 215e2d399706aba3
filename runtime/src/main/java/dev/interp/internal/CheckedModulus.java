package dev.interp.internal;

import java.math.BigInteger;

/**
 * A modulus that the compiler has found prime, or irreducible. The fields' factories do not test it
 * again, which would take seconds at a few thousand bits.
 */
public final class CheckedModulus extends BigInteger {
  private static final long serialVersionUID = 1L;

  private final BigInteger value;

  public CheckedModulus(BigInteger value) {
    super(value.toByteArray());
    this.value = value;
  }

  /** Returns the same number without the mark, which a field must not hand on. */
  public BigInteger value() {
    return value;
  }
}
