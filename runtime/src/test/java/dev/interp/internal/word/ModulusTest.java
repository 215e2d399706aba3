package dev.interp.internal.word;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Primes;
import org.junit.jupiter.api.Test;

class ModulusTest {
  /** The bounds of the transforms rest on this, but a product would rarely show it. */
  @Test
  void centersAResidueAroundZero() {
    for (long p : Primes.boundary().filter(p -> p != 2).toArray()) {
      Modulus modulus = new Modulus(p);
      long half = p >>> 1;
      assertEquals(0, modulus.center(0));
      assertEquals(half, modulus.center(half));
      assertEquals(-half, modulus.center(half + 1));
      assertEquals(-1, modulus.center(p - 1));
    }
  }
}
