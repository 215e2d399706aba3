package dev.interp.internal.template;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each member against Horner's rule on BigInteger. */
class PlainFieldTest {
  private static final int[] SIZES = {1, 2, 3, 16, 17, 32, 33, 97, 257};

  private final Random random = new Random(19);

  /** Both sides of 2^30, with and without roots of unity, and each count of transform primes. */
  static Stream<Tested> fields() {
    return Stream.of(
            "2",
            "3",
            "97",
            "257",
            "2999",
            "998244353",
            "1000000007",
            "1073738753",
            "2013265921",
            "2147483647",
            "1099511627791",
            "2305843009213693951",
            "9223372036854775837",
            "18446744073709551557")
        .map(p -> new Tested(Long.parseUnsignedLong(p)));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void pointsGiveTheirPolynomial(Tested field) {
    for (int n : field.sizes()) {
      long[] f = random.longs(n).toArray();
      long[] xs = random.longs().map(field::reduce).distinct().limit(n).toArray();
      long[] ys = field.values(f, xs);
      assertThat(field.coefficients(xs, ys)).isEqualTo(field.residues(f));
      assertThat(field.evaluateAll(f, xs)).isEqualTo(ys);
      for (long x : new long[] {random.nextLong(), xs[n / 2]}) {
        long y = field.value(f, x);
        assertThat(field.evaluate(f, x)).isEqualTo(y);
        assertThat(field.interpolate(xs, ys, x)).isEqualTo(y);
        long[] basis = field.lagrange(xs, x);
        LongStream terms = IntStream.range(0, n).mapToLong(i -> field.times(basis[i], ys[i]));
        assertThat(terms.reduce(0, field::plus)).isEqualTo(y);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void evaluatesAnyDegreeAtAnyPoints(Tested field) {
    for (int[] shape : new int[][] {{0, 3}, {3, 0}, {129, 520}, {600, 130}}) {
      long[] f = random.longs(shape[0]).toArray();
      long[] xs = random.longs(shape[1]).toArray();
      assertThat(field.evaluateAll(f, xs)).isEqualTo(field.values(f, xs));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void shiftsOverTheNodesAndAroundTheModulus(Tested field) {
    for (int n : Arrays.stream(field.sizes()).filter(n -> n < 100).toArray()) {
      long[] f = random.longs(n).toArray();
      long[] ys = field.values(f, field.run(0, n));
      for (long c : new long[] {n / 2, field.MODULUS - 20, random.nextLong()}) {
        long[] expected = field.values(f, field.run(c, n + 40));
        assertThat(field.shift(ys, c, n + 40)).isEqualTo(expected);
        assertThat(field.shift(ys, c, 1)).containsExactly(expected[0]);
        assertThat(field.shift(ys, c, 0)).isEmpty();
        assertThat(field.coefficients(field.run(c, n), Arrays.copyOf(expected, n)))
            .isEqualTo(field.residues(f));
        assertThat(field.consecutive(c, Arrays.copyOf(expected, n), 0)).isEqualTo(ys[0]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void convolvesRandomAndLargestValues(Tested field) {
    for (int[] shape : new int[][] {{1, 1}, {16, 40}, {17, 17}, {33, 32}, {33, 33}, {900, 1100}}) {
      long[] a = random.longs(shape[0]).toArray();
      long[] b = random.longs(shape[1]).toArray();
      long[] product = field.convolve(a, b);
      assertThat(product).hasSize(a.length + b.length - 1);
      for (long x : random.longs(4).toArray()) {
        assertThat(field.value(product, x))
            .isEqualTo(field.times(field.value(a, x), field.value(b, x)));
      }
    }
    int n = 4096;
    long[] largest = LongStream.range(0, n).map(i -> field.MODULUS - 1).toArray();
    assertThat(field.convolve(largest, largest))
        .isEqualTo(
            LongStream.range(1, 2L * n).map(i -> field.reduce(n - Math.abs(n - i))).toArray());
    assertThat(field.convolve(largest, new long[0])).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("fields")
  void sumsPowers(Tested field) {
    for (int k : new int[] {0, 1, 2, 3, 95, 96, 256, Integer.MAX_VALUE - 1}) {
      BigInteger sum = ZERO;
      for (int n = 0; n < 300; n++) {
        if (n < 5 || n % 37 == 0) {
          assertThat(field.powerSum(n, k)).isEqualTo(sum.mod(field.p).longValue());
        }
        sum = sum.add(BigInteger.valueOf(n + 1).modPow(BigInteger.valueOf(k), field.p));
      }
    }
    BigInteger n = BigInteger.valueOf(Long.MAX_VALUE);
    assertThat(field.powerSum(Long.MAX_VALUE, 3))
        .isEqualTo(n.multiply(n.add(ONE)).shiftRight(1).pow(2).mod(field.p).longValue());
  }

  @ParameterizedTest
  @MethodSource("fields")
  void raisesToSignedPowers(Tested field) {
    long a = field.MODULUS == 2 ? 1 : field.MODULUS - 2;
    for (long e : new long[] {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertThat(field.power(a, e))
          .isEqualTo(field.big(a).modPow(BigInteger.valueOf(e), field.p).longValue());
    }
    assertThat(field.power(0, 0)).isOne();
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> field.divide(1, field.MODULUS));
  }

  @Test
  void aProductPastTheLongestTransformIsSplit() {
    int n = PlainTransforms.LONGEST;
    long[] a = new long[n];
    Arrays.setAll(a, i -> i);
    long[] b = random.longs(32, 0, 2).toArray();
    long[] product = new Tested(998244353).slice(a, b, 5, n + 30);
    for (int i : new int[] {5, n / 2 - 1, n / 2, n / 2 + 9, n - 1, n + 9, n + 30, n + 34}) {
      LongStream terms =
          IntStream.range(0, 32).filter(j -> j <= i && i - j < n).mapToLong(j -> b[j] * (i - j));
      assertThat(product[i - 5]).isEqualTo(terms.sum());
    }
  }

  @Test
  void refusesWhatDefinesNoPolynomial() {
    Tested field = new Tested(97);
    long[] xs = LongStream.range(0, 40).map(i -> i == 30 ? 7 - 97 : i).toArray();
    String repeated = "repeated node: xs[7] and xs[30]";
    refuses(() -> field.interpolate(xs, xs, 7), repeated);
    refuses(() -> field.lagrange(xs, 7), repeated);
    refuses(() -> field.coefficients(xs, xs), repeated);
    long[] around = field.run(0, 98);
    refuses(() -> field.coefficients(around, around), "repeated node: xs[0] and xs[97]");
    refuses(() -> field.coefficients(xs, new long[2]), "40 nodes but 2 values");
    refuses(() -> field.interpolate(new long[0], new long[0], 1), "no points");
    refuses(() -> field.consecutive(0, new long[98], 1), "expected 1 to 97 values, but got 98");
    refuses(() -> field.shift(new long[0], 0, 1), "expected 1 to 97 values, but got 0");
    refuses(() -> field.shift(xs, 0, -1), "the count -1 is negative");
    refuses(() -> field.powerSum(-1, 2), "n = -1 and k = 2 must not be negative");
  }

  private static void refuses(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
  }

  static final class Tested extends PlainField {
    final BigInteger p;
    private final Fp field;

    Tested(long prime) {
      super(prime);
      p = new BigInteger(Long.toUnsignedString(prime));
      field = Fp.of(prime);
    }

    @Override
    protected long reduce(long a) {
      return field.reduce(a);
    }

    @Override
    protected long plus(long a, long b) {
      return field.add(residue(a), residue(b));
    }

    @Override
    protected long minus(long a, long b) {
      return field.subtract(residue(a), residue(b));
    }

    @Override
    protected long times(long a, long b) {
      return field.multiply(residue(a), residue(b));
    }

    /** A generated class may do anything with an operand that is no residue. */
    private long residue(long a) {
      if (Long.compareUnsigned(a, MODULUS) >= 0) {
        throw new AssertionError(a + " is no residue");
      }
      return a;
    }

    int[] sizes() {
      return Arrays.stream(SIZES).filter(n -> !isBelow(MODULUS, n)).toArray();
    }

    long[] run(long start, int count) {
      return Stream.iterate(big(start), ONE::add)
          .limit(count)
          .mapToLong(x -> x.mod(p).longValue())
          .toArray();
    }

    BigInteger big(long a) {
      return MODULUS < 0 && a < 0
          ? BigInteger.valueOf(a).add(ONE.shiftLeft(64))
          : BigInteger.valueOf(a);
    }

    long value(long[] f, long x) {
      BigInteger at = big(x);
      BigInteger value = ZERO;
      for (int i = f.length - 1; i >= 0; i--) {
        value = value.multiply(at).add(big(f[i])).mod(p);
      }
      return value.longValue();
    }

    long[] values(long[] f, long[] xs) {
      return Arrays.stream(xs).map(x -> value(f, x)).toArray();
    }

    @Override
    public String toString() {
      return p.toString();
    }
  }
}
