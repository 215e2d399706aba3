package dev.interp.internal.kernel.ntt;

import static dev.interp.internal.kernel.word.Execution.SEQUENTIAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernels' entries as the first calls of a program find them. */
class PlainWordsTest {
  private final Random random = new Random(5);

  @BeforeEach
  void stayPlain() {
    WarmUp.force(WarmUp.Path.PLAIN);
  }

  @AfterEach
  void restore() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void multipliesAndDivides(long p) {
    Modulus modulus = new Modulus(p);
    long[] a = Primes.residues(p, 301, random);
    long[] b = Primes.residues(p, 70, random);
    a[300] = b[69] = p - 1;
    assertArrayEquals(WordOracle.multiplyAdd(p, a, b), Products.multiply(modulus, a, b));
    long[] dividend = WordOracle.multiplyAdd(p, a, b, Primes.residues(p, 69, random));
    assertArrayEquals(a, Products.quotient(modulus, dividend, b));
  }

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void interpolatesAndNoticesARepeatedNode(long p) {
    Modulus modulus = new Modulus(p);
    long[] xs = Primes.nodes(p, 200, random);
    long[] f = Primes.residues(p, xs.length, random);
    long[] ys = Arrays.stream(xs).map(x -> WordOracle.evaluate(p, f, x)).toArray();
    assertArrayEquals(f, FpAlgorithms.interpolate(modulus, xs, ys, SEQUENTIAL));
    assertArrayEquals(WordOracle.fromRoots(p, xs), FpAlgorithms.fromRoots(modulus, xs));
    // On so few points those entries keep to the quadratic loops.
    PlainWords trees = new PlainWords(modulus);
    assertArrayEquals(f, trees.coefficients(xs, ys));
    assertArrayEquals(WordOracle.fromRoots(p, xs), trees.fromRoots(xs, 0, xs.length));
    for (int n : new int[] {xs.length, 1000}) {
      long[] repeated = Arrays.copyOf(xs, n);
      repeated[0] = repeated[n - 1];
      assertThat(FpAlgorithms.interpolate(modulus, repeated, repeated, SEQUENTIAL)).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void evaluatesInPlaceByHornerAndByATree(long p) {
    for (int n : new int[] {40, 2100}) {
      long[] f = Primes.residues(p, n, random);
      long[] xs = random.longs(n).toArray();
      long[] values = xs.clone();
      FpAlgorithms.evaluateAll(new Modulus(p), f, values, values, SEQUENTIAL);
      for (int i = 0; i < n; i += n / 7) {
        assertThat(values[i]).isEqualTo(WordOracle.evaluate(p, f, xs[i]));
      }
    }
  }
}
