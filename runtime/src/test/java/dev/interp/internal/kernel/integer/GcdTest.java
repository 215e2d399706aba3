package dev.interp.internal.kernel.integer;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GcdTest {
  private final Random random = new Random(4);

  @Test
  void agreesWithBigIntegerAtAllLengths() {
    int[] lengths = {0, 1, 31, 61, 62, 63, 64, 65, 124, 125, 400, 3000};
    for (int first : lengths) {
      for (int second : lengths) {
        for (int shared : new int[] {0, 1, 62, 700}) {
          BigInteger common = new BigInteger(shared, random).setBit(shared);
          BigInteger a = new BigInteger(first, random).multiply(common);
          BigInteger b = new BigInteger(second, random).multiply(common).negate();
          assertEquals(a.gcd(b), Gcd.of(a, b));
        }
      }
    }
  }

  @Test
  void unwindsTheLeastQuotientsAndHugeOnes() {
    for (int hugeEvery : new int[] {1, 7, Integer.MAX_VALUE}) {
      BigInteger common = new BigInteger(90, random);
      BigInteger a = common;
      BigInteger b = ZERO;
      for (int step = 1; a.bitLength() < 6000; step++) {
        BigInteger quotient = step % hugeEvery == 0 ? ONE.shiftLeft(random.nextInt(300)) : ONE;
        BigInteger next = a.multiply(quotient).add(b);
        b = a;
        a = next;
      }
      assertEquals(common, Gcd.of(a, b));
    }
  }

  @Test
  void handlesNumbersWhoseLeadingBitsAgree() {
    BigInteger a = ONE.shiftLeft(3000).subtract(ONE);
    assertEquals(a, Gcd.of(a, a));
    assertEquals(ONE, Gcd.of(a, a.add(ONE)));
    assertEquals(ONE.shiftLeft(600).subtract(ONE), Gcd.of(a, a.shiftRight(600)));
    assertEquals(BigInteger.valueOf(36), Gcd.lcm(BigInteger.valueOf(12), BigInteger.valueOf(18)));
  }
}
