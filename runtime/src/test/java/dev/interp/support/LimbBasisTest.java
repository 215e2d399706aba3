package dev.interp.support;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimbBasisTest {
  private static final BigInteger P =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
  private static final Limbs LIMBS = new Limbs(P, 5, 53);

  private final Random random = new Random(7);

  /** Returns 3 w^e for each exponent e, where w has this order. */
  private static BigInteger[] coset(int order, IntStream exponents) {
    BigInteger root = BigInteger.valueOf(7).modPow(P.divide(BigInteger.valueOf(order)), P);
    return exponents
        .mapToObj(e -> root.modPow(BigInteger.valueOf(e), P).multiply(BigInteger.valueOf(3)).mod(P))
        .toArray(BigInteger[]::new);
  }

  private static BigInteger[] weights(BigInteger[] nodes) {
    return Stream.of(nodes)
        .map(x -> Stream.of(nodes).filter(y -> !y.equals(x)).map(x::subtract))
        .map(gaps -> gaps.reduce(ONE, BigInteger::multiply).modInverse(P))
        .toArray(BigInteger[]::new);
  }

  private void interpolates(LimbBasis basis, BigInteger[] nodes) {
    List<BigInteger> f =
        Stream.generate(() -> new BigInteger(254, random)).limit(nodes.length).toList();
    BigInteger[] values = Stream.of(nodes).map(x -> at(f, x)).toArray(BigInteger[]::new);
    for (BigInteger x :
        List.of(ZERO, nodes[nodes.length - 1], new BigInteger(300, random).negate())) {
      assertEquals(at(f, x), basis.interpolate(values, x));
    }
  }

  private static BigInteger at(List<BigInteger> f, BigInteger x) {
    return f.stream().reduce(ZERO, (sum, c) -> sum.multiply(x).add(c).mod(P));
  }

  @Test
  void aCosetInEitherOrderNeedsNoWeights() {
    for (BigInteger[] nodes :
        List.of(
            coset(2, IntStream.range(0, 2)),
            coset(64, IntStream.range(0, 64)),
            coset(8, IntStream.of(0, 4, 2, 6, 1, 5, 3, 7)),
            coset(8, IntStream.of(3, 7, 5, 1, 2, 6, 0, 4)))) {
      interpolates(new LimbBasis(LIMBS, nodes, () -> fail("asked for weights")), nodes);
    }
  }

  @Test
  void nodesThatOnlyResembleACosetUseTheirWeights() {
    for (BigInteger[] nodes :
        List.of(
            new BigInteger[] {ZERO},
            new BigInteger[] {ONE, P.subtract(ONE), TWO, P.subtract(TWO)},
            coset(8, IntStream.of(0, 4, 1, 5, 2, 6, 3, 7)),
            coset(8, IntStream.of(0, 4, 2, 6, 1, 3, 5, 7)),
            coset(16, IntStream.of(0, 8, 4, 12, 1, 9, 5, 13)),
            coset(6, IntStream.range(0, 6)))) {
      LimbBasis basis = new LimbBasis(LIMBS, nodes, () -> weights(nodes));
      interpolates(basis, nodes);
      BigInteger[] unit = new BigInteger[nodes.length];
      Arrays.setAll(unit, i -> i == 0 ? ONE : ZERO);
      assertArrayEquals(unit, basis.lagrange(nodes[0].add(P)));
    }
  }
}
