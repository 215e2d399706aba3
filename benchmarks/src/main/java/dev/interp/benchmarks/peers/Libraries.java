package dev.interp.benchmarks.peers;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.codahale.shamir.Scheme;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Task;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The peers that are small Java libraries. Rings' word primes end at 62 bits. */
public final class Libraries {
  private Libraries() {}

  public static Task ringsEvaluate(long p, int points, int arguments) {
    UnivariatePolynomialZp64 f = UnivariatePolynomialZp64.create(p, Inputs.values(p, points));
    return Task.each(p, arguments, f::evaluate);
  }

  public static Task ringsNewton(long p, int points) {
    IntegersZp64 ring = new IntegersZp64(p);
    long[] xs = Inputs.nodes(p, points);
    long[] ys = Inputs.values(p, points);
    return () -> UnivariateInterpolation.interpolateNewton(ring, xs, ys).stream().toArray();
  }

  /** The field's degree is a multiple of 64. The results are the coefficients' words. */
  public static Task ringsNewton(BigInteger polynomial, BigInteger[] xs, BigInteger[] ys) {
    FiniteField<UnivariatePolynomialZp64> field = new FiniteField<>(bits(polynomial));
    UnivariatePolynomialZp64[] nodes = bits(xs);
    UnivariatePolynomialZp64[] values = bits(ys);
    return Task.converted(
        () -> UnivariateInterpolation.interpolateNewton(field, nodes, values),
        f -> {
          List<BigInteger> coefficients = f.stream().map(Libraries::integer).toList();
          return Inputs.words(polynomial.bitLength() / Long.SIZE, coefficients);
        });
  }

  private static UnivariatePolynomialZp64[] bits(BigInteger[] integers) {
    return Arrays.stream(integers).map(Libraries::bits).toArray(UnivariatePolynomialZp64[]::new);
  }

  private static UnivariatePolynomialZp64 bits(BigInteger a) {
    return UnivariatePolynomialZp64.create(
        2, IntStream.rangeClosed(0, a.bitLength()).mapToLong(i -> a.testBit(i) ? 1 : 0).toArray());
  }

  private static BigInteger integer(UnivariatePolynomialZp64 bits) {
    BigInteger integer = BigInteger.ZERO;
    for (int i = 0; i <= bits.degree(); i++) {
      integer = bits.get(i) == 0 ? integer : integer.setBit(i);
    }
    return integer;
  }

  /** Joins the shares 2, 4 and 5. */
  public static Task codahaleJoin(byte[][] shares) {
    Scheme scheme = new Scheme(new SecureRandom(), 5, 3);
    Map<Integer, byte[]> parts = Map.of(2, shares[0], 4, shares[1], 5, shares[2]);
    return () -> scheme.join(parts);
  }
}
