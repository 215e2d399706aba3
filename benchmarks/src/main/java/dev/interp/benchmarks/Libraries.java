package dev.interp.benchmarks;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariateInterpolation;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import com.codahale.shamir.Scheme;
import dev.interp.benchmarks.Side.Task;
import java.security.SecureRandom;
import java.util.Map;

/** The peers that are Java libraries. */
final class Libraries {
  private Libraries() {}

  static Task ringsEvaluate(long p, int points, int arguments) {
    UnivariatePolynomialZp64 f = UnivariatePolynomialZp64.create(p, Inputs.values(p, points));
    return Loops.each(p, arguments, f::evaluate);
  }

  static Task ringsNewton(long p, int points) {
    IntegersZp64 ring = new IntegersZp64(p);
    long[] xs = Inputs.nodes(p, points);
    long[] ys = Inputs.values(p, points);
    return () -> UnivariateInterpolation.interpolateNewton(ring, xs, ys).stream().toArray();
  }

  static Task codahaleJoin(int length) {
    Scheme scheme = new Scheme(new SecureRandom(), 5, 3);
    byte[][] shares = Inputs.shards(3, length);
    Map<Integer, byte[]> parts = Map.of(2, shares[0], 4, shares[1], 5, shares[2]);
    return () -> scheme.join(parts);
  }
}
