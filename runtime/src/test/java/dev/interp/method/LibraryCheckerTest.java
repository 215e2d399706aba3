package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import dev.interp.testing.Primes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Four problems of Library Checker, at their largest sizes and on their published cases. Those lie
 * beside the checkout; {@code -Dinterp.vectors.required} makes their absence a failure.
 */
class LibraryCheckerTest {
  private static final long P = Primes.NTT;
  private static final Fp FIELD = Fp.of(P);

  @Test
  void geometricInterpolation() throws IOException {
    judge(
        "polynomial_interpolation_on_geometric_sequence",
        in -> {
          int n = in.count();
          FpPoly f = Geometric.interpolate(FIELD, in.next(), in.next(), in.next(n));
          return Arrays.copyOf(f.coefficients(), n);
        });
  }

  @Test
  void geometricEvaluation() throws IOException {
    judge(
        "multipoint_evaluation_on_geometric_sequence",
        in -> {
          int n = in.count();
          int m = in.count();
          long a = in.next();
          long r = in.next();
          return Geometric.evaluate(FpPoly.of(FIELD, in.next(n)), a, r, m);
        });
  }

  @Test
  void taylorShift() throws IOException {
    judge(
        "polynomial_taylor_shift",
        in -> {
          int n = in.count();
          long c = in.next();
          return Arrays.copyOf(FpPoly.of(FIELD, in.next(n)).taylorShift(c).coefficients(), n);
        });
  }

  @Test
  void newtonBasis() throws IOException {
    judge(
        "conversion_from_monomial_basis_to_newton_basis",
        in -> {
          int n = in.count();
          return Newton.coefficients(FpPoly.of(FIELD, in.next(n)), in.next(n));
        });
  }

  /** Two different polynomials of these degrees agree at under a thousandth of the points. */
  @Test
  @Tag("long")
  void theLargestSizes() {
    Random random = new Random(1);
    long[] c = Primes.residues(P, 1 << 19, random);
    FpPoly f = FpPoly.of(FIELD, c);
    long[] values = Geometric.evaluate(f, 7, 3, c.length);
    assertThat(Geometric.interpolate(FIELD, 7, 3, values).equals(f)).isTrue();
    long[] shifted = f.taylorShift(P - 5).coefficients();
    long[] head = Arrays.copyOf(c, 1 << 17);
    long[] nodes = Primes.residues(P, head.length, random);
    long[] newton = Newton.coefficients(FpPoly.of(FIELD, head), nodes);
    for (int i : new int[] {0, 1, 99_999, 1 << 18, c.length - 1}) {
      long x = FIELD.multiply(7, FIELD.power(3, i));
      assertThat(values[i]).isEqualTo(horner(c, x));
      assertThat(horner(shifted, (x + 5) % P)).isEqualTo(values[i]);
      assertThat(Newton.evaluate(FIELD, nodes, newton, x)).isEqualTo(horner(head, x));
    }
  }

  private static long horner(long[] coefficients, long x) {
    long value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = (value * x + coefficients[k]) % P;
    }
    return value;
  }

  private static void judge(String problem, Function<Input, long[]> solution) throws IOException {
    Path folder =
        Path.of(System.getProperty("interp.root"), "../shared/vectors/library-checker", problem);
    assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("interp.vectors.required"));
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".in")).toList();
      assertThat(cases).isNotEmpty();
      for (Path file : cases) {
        Path answer = Path.of(file.toString().replaceFirst("in$", "out"));
        assertThat(solution.apply(new Input(numbers(file).iterator())))
            .as("%s", file)
            .isEqualTo(numbers(answer).toArray());
      }
    }
  }

  private static LongStream numbers(Path file) throws IOException {
    return Pattern.compile("\\d+")
        .matcher(Files.readString(file))
        .results()
        .mapToLong(number -> Long.parseLong(number.group()));
  }

  private record Input(PrimitiveIterator.OfLong numbers) {
    long next() {
      return numbers.nextLong();
    }

    long[] next(int count) {
      return LongStream.generate(this::next).limit(count).toArray();
    }

    int count() {
      return Math.toIntExact(next());
    }
  }
}
