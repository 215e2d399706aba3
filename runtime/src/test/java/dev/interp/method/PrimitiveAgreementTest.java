package dev.interp.method;

import static dev.interp.testing.Words.boxed;
import static dev.interp.testing.Words.unboxed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.method.Methods.Method;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The overloads on {@link Fp} agree with the oracle and the generic ones, on unreduced longs. */
class PrimitiveAgreementTest {
  private final Random random = new Random(16);

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void onExtremeNodes(long p) {
    for (int n : new int[] {1, 2, 9, 40}) {
      check(p, n);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {131, Primes.NTT, 4_294_967_291L, Primes.LAST})
  void whereTreesTakeOver(long p) {
    check(p, 131);
  }

  private void check(long p, int n) {
    Fp field = Fp.of(p);
    Field<Long> generic = field.boxed();
    Oracle<Long> oracle = Oracle.modulo(p);
    Set<Long> seen = new HashSet<>();
    long[] xs =
        LongStream.concat(Arrays.stream(Primes.extremes(p)), random.longs(20L * n))
            .filter(x -> seen.add(oracle.add(x, 0L)))
            .limit(n)
            .toArray();
    long[] ys = random.longs(xs.length).toArray();
    List<Long> nodes = boxed(xs);
    List<Long> values = boxed(ys);

    long[] f = Newton.interpolate(field, xs, ys).coefficients();
    for (int i = 0; i < xs.length; i++) {
      assertEquals(oracle.add(ys[i], 0L), WordOracle.evaluate(p, f, xs[i]));
    }
    for (Method<Long> method : Methods.both(field)) {
      assertEquals(boxed(f), method.fit().apply(nodes, values), method.name());
    }
    long[] weights = Weights.of(field, xs);
    assertEquals(oracle.weights(nodes), boxed(weights));
    long[] differences = Newton.dividedDifferences(field, xs, ys);
    assertEquals(Newton.dividedDifferences(generic, nodes, values), boxed(differences));
    int index = random.nextInt(xs.length);
    assertEquals(
        Lagrange.basisPolynomial(generic, nodes, index).coefficients(),
        boxed(Lagrange.basisPolynomial(field, xs, index).coefficients()));
    for (long x : new long[] {xs[0], xs[index], Long.MIN_VALUE, random.nextLong()}) {
      long expected = WordOracle.evaluate(p, f, x);
      assertEquals(expected, Lagrange.evaluate(field, xs, ys, x));
      assertEquals(expected, Lagrange.evaluate(generic, nodes, values, x));
      assertEquals(expected, Newton.evaluate(field, xs, differences, x));
      assertEquals(expected, Newton.evaluate(generic, nodes, boxed(differences), x));
      assertEquals(
          Lagrange.basisAt(generic, nodes, boxed(weights), x),
          boxed(Lagrange.basisAt(field, xs, weights, x)));
    }
    assertArrayEquals(unboxed(nodes), xs);
    assertArrayEquals(unboxed(values), ys);
    assertEquals(oracle.weights(nodes), boxed(weights));
  }
}
