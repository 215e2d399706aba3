package dev.interp.internal.limb;

import java.nio.ByteOrder;
import java.util.Objects;

/** The checks of packed arguments. No message holds a value. */
public final class PackedElements {
  private PackedElements() {}

  /** Returns whether the order, which must not be null, is big-endian. */
  public static boolean isBigEndian(ByteOrder order) {
    return Objects.requireNonNull(order, "order").equals(ByteOrder.BIG_ENDIAN);
  }

  /** Refuses an array {@code name} that does not hold exactly {@code count} elements. */
  public static void requireCount(LimbModulus modulus, String name, int count, byte[] packed) {
    int each = modulus.packedLength();
    long expected = (long) count * each;
    if (packed.length != expected) {
      throw new IllegalArgumentException(
          "expected "
              + expected
              + " bytes in "
              + name
              + ", "
              + each
              + " for each element, but got "
              + packed.length);
    }
  }

  /** Returns the refusal of an element that is too large. */
  public static IllegalArgumentException notBelowModulus(String what, ByteOrder order) {
    return new IllegalArgumentException(what + ", read as " + order + ", is not below the modulus");
  }

  /** Returns the limbs of {@code count} packed elements, each of which must be below the prime. */
  public static long[] unpack(
      LimbModulus modulus, String name, byte[] packed, int count, ByteOrder order) {
    boolean bigEndian = isBigEndian(order);
    requireCount(modulus, name, count, packed);
    long[] limbs = new long[count * modulus.count];
    for (int i = 0; i < count; i++) {
      if (!modulus.unpack(packed, i, bigEndian, limbs, i * modulus.count)) {
        throw notBelowModulus("element " + i + " of " + name, order);
      }
    }
    return limbs;
  }
}
