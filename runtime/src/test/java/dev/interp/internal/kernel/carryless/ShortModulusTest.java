package dev.interp.internal.kernel.carryless;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.BinaryField;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortModulusTest {
  /** The upper word of a product is found in three ways. The field's own loop goes bit by bit. */
  @ParameterizedTest
  @ValueSource(ints = {17, 32, 33, 47, 48, 49, 62})
  void multipliesOnBothSidesOfEachChangeOfMethod(int bits) {
    long polynomial = (1L << bits) + 1;
    while (!BinaryField.isIrreducible(polynomial)) {
      polynomial += 2;
    }
    BinaryField field = BinaryField.of(bits, polynomial);
    ShortModulus modulus = new ShortModulus(new BinaryModulus(BigInteger.valueOf(polynomial)));
    Random random = new Random(bits);
    for (int i = 0; i < 200; i++) {
      long a = (i < 2 ? -1 : random.nextLong()) >>> -bits;
      long b = (i < 1 ? -1 : random.nextLong()) >>> -bits;
      assertEquals(field.multiply(a, b), modulus.multiply(a, b));
    }
  }
}
