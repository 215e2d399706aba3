package dev.interp.support;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.internal.CheckedModulus;
import java.math.BigInteger;

/** The large fields of generated classes, whose moduli the compiler has tested. */
public final class Fields {
  private Fields() {}

  /** Returns the field modulo {@code prime}, with no test for primality. */
  public static BigFp prime(BigInteger prime) {
    return BigFp.of(new CheckedModulus(prime));
  }

  /** Returns GF(2^bits) modulo {@code polynomial}, with no test for irreducibility. */
  public static BigBinaryField binary(int bits, BigInteger polynomial) {
    return BigBinaryField.of(bits, new CheckedModulus(polynomial));
  }
}
