package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits each contest example at its largest size, on input whose answer has a closed form. */
class BundledExamplesTest {
  private static final long P = 998_244_353;
  private static final long Q = 1_000_000_007;

  @TempDir Path folder;

  @Test
  void luoguP4781() throws Exception {
    long[] xs = nodes(2000);
    LongStream points = Arrays.stream(xs).flatMap(x -> LongStream.of(x, power(x + 5, 1999, P)));
    assertThat(submit("LuoguP4781", 2_000, "2000 123456789\r\n" + line(points)))
        .containsExactly(power(123456789 + 5, 1999, P));
  }

  /** The terms up to Q - 1 add up to 0, and n is Q - 7. */
  @Test
  void codeforces622F() throws Exception {
    long rest = LongStream.rangeClosed(1, 6).map(i -> power(i, 1_000_000, Q)).sum();
    assertThat(submit("Codeforces622F", 5_000, "1000000000 1000000\n"))
        .containsExactly(Math.floorMod(-rest, Q));
  }

  /** Through 0, 1, 0, 1 and so on, the (N + 1)st difference is 0. For an odd N that gives 2^N. */
  @Test
  void atCoderArc033D() throws Exception {
    int n = 9_999_999;
    assertThat(submit("AtCoderArc033D", 4_000, n + "\n" + "0 1 ".repeat(n / 2 + 1) + (n + 1)))
        .containsExactly(power(2, n, Q));
  }

  /** N is -100 modulo Q, and the recurrence also leads downwards from f(0, m) = 0. */
  @Test
  void atCoderAbc208F() throws Exception {
    long[] f = new long[31];
    for (int n = 0; n > -100; n--) {
      f[0] = power(-n, 2_500_000, Q);
      for (int m = 30; m > 0; m--) {
        f[m] = Math.floorMod(f[m] - f[m - 1], Q);
      }
    }
    assertThat(submit("AtCoderAbc208F", 4_000, (999_999_993 * Q - 100) + " 30 2500000\n"))
        .containsExactly(f[30]);
  }

  @Test
  void atCoderAbc137F() throws Exception {
    int p = 2999;
    long[] ys = new Random(1).longs(p, 0, 2).toArray();
    long[] f = submit("AtCoderAbc137F", 16_000, p + "\n" + line(Arrays.stream(ys)));
    assertThat(f).hasSize(p);
    long[] values = new long[p];
    for (int i = p - 1; i >= 0; i--) {
      for (int x = 0; x < p; x++) {
        values[x] = (values[x] * x + f[i]) % 2999;
      }
    }
    assertThat(values).isEqualTo(ys);
  }

  /** The polynomial is 1 + 3x + (3x)^2 + ..., a geometric sum. */
  @Test
  void libraryCheckerInterpolation() throws Exception {
    int n = 1 << 17;
    long[] xs = nodes(n);
    LongStream ys =
        Arrays.stream(xs).map(x -> (power(3 * x, n, P) + P - 1) * power(3 * x - 1, P - 2, P) % P);
    String input = n + "\n" + line(Arrays.stream(xs)) + line(ys);
    assertThat(submit("LibraryCheckerInterpolation", 16_000, input))
        .isEqualTo(LongStream.iterate(1, c -> 3 * c % P).limit(n).toArray());
  }

  /** The targets wrap around the modulus and then meet the nodes. */
  @Test
  void libraryCheckerShift() throws Exception {
    int n = 1 << 19;
    long c = P - n + 1000;
    LongStream ys = LongStream.range(0, n).map(x -> power(x + 5, n - 1, P));
    assertThat(submit("LibraryCheckerShift", 16_000, n + " " + n + " " + c + "\n" + line(ys)))
        .isEqualTo(LongStream.range(c, c + n).map(x -> power(x + 5, n - 1, P)).toArray());
  }

  private long[] submit(String example, int mostAdded, String input) throws Exception {
    Path main =
        Path.of(System.getProperty("interp.root"), "examples/contests", example, "Main.java");
    Path submitted = folder.resolve("Main.java");
    interp("bundle", main, "-o", submitted).results();
    String text = Files.readString(submitted).replace("\r\n", "\n");
    assertThat(text.length() - text.indexOf("// Generated")).isLessThanOrEqualTo(mostAdded);
    String printed = BundleJudge.run(submitted, "Main", input);
    return Arrays.stream(printed.split(" ")).mapToLong(Long::parseLong).toArray();
  }

  private static long[] nodes(int count) {
    return new Random(1).longs(1, P).distinct().limit(count).toArray();
  }

  private static String line(LongStream numbers) {
    return numbers.mapToObj(Long::toString).collect(Collectors.joining(" ", "", "\n"));
  }

  private static long power(long base, long exponent, long p) {
    long result = 1;
    for (long e = exponent, b = base % p; e > 0; e /= 2, b = b * b % p) {
      result = e % 2 == 1 ? result * b % p : result;
    }
    return result;
  }
}
