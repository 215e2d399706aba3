package dev.interp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.method.ErrorCorrection;
import dev.interp.method.Geometric;
import dev.interp.method.Lagrange;
import dev.interp.method.Newton;
import dev.interp.method.PreparedNodes;
import dev.interp.method.Recovery;
import dev.interp.method.Weights;
import dev.interp.poly.Poly;
import dev.interp.support.Basis;
import dev.interp.support.Fields;
import java.io.File;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Counts what a new JVM loads, which is most of the time of a short first call. */
@Tag("long")
class FirstCallTest {
  @Test
  void firstCallsLoadFewClassesAndLinkNoLambda() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load",
                "-cp",
                location(Fp.class)
                    + File.pathSeparator
                    + location(WarmUp.class)
                    + File.pathSeparator
                    + location(Calls.class),
                Calls.class.getName())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    String[] parts = log.split("--next--", -1);
    assertThat(parts[1].lines().filter(line -> line.contains(" dev.interp.")))
        .hasSizeBetween(5, 20);
    assertThat((parts[1] + parts[2]).lines().filter(line -> line.contains("$$Lambda"))).isEmpty();
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  static final class Calls {
    public static void main(String[] arguments) {
      System.out.println("--next--");
      Fp field = Fp.of(998244353);
      Basis.of(field, new long[] {1, 2, 3}).degree(1).recover(new long[] {3, 1}, new long[2], 0L);
      System.out.println("--next--");
      BigInteger prime = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
      for (int n : new int[] {5, 40}) {
        List<Long> words = new ArrayList<>();
        List<BigInteger> integers = new ArrayList<>();
        List<Rational> fractions = new ArrayList<>();
        for (long i = 1; i <= n; i++) {
          words.add(i * i);
          integers.add(BigInteger.valueOf(i * i));
          fractions.add(Rational.of(i * i));
        }
        callAll(field.boxed(), words);
        callAll(BinaryField.of(16, 0x1100B), words);
        callAll(BinaryField.of(40, 1L << 40 | 0x39), words);
        callAll(Fields.prime(prime), integers);
        callAll(BigBinaryField.of(128, BigInteger.valueOf(0x87).setBit(128)), integers);
        callAll(Rational.FIELD, fractions);
      }
    }

    private static <E> void callAll(Field<E> field, List<E> xs) {
      E x = xs.get(1);
      Poly<E> f =
          Poly.interpolate(field, xs, xs).add(Poly.fromRoots(field, xs.subList(1, xs.size())));
      f.multiply(f).remainder(f.taylorShift(x)).evaluateAll(xs);
      Lagrange.evaluate(field, xs, Weights.of(field, xs), xs, x);
      Lagrange.degree(field, xs, xs);
      Newton.interpolate(field, xs, Newton.coefficients(Poly.of(field, xs), xs));
      Geometric.evaluate(f, x, x, xs.size());
      PreparedNodes<List<E>> nodes = PreparedNodes.of(field, xs);
      List<E> values = new ArrayList<>(nodes.values(nodes.coefficients(xs)));
      Recovery.of(field, xs, xs).apply(values, values);
      values.set(0, x);
      ErrorCorrection.correct(field, xs, values, 2, values);
    }
  }
}
