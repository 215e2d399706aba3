package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static dev.interp.cli.Outcome.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.fit.Method;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every command on squaring in GF(2^k). Modulo x^k + tail, the square of x^(k/2) is the tail, which
 * gives a point that needs no arithmetic to check.
 */
@ParameterizedClass
@CsvSource({"32, 0x8D", "62, 0x20000001", "64, 0x1B", "128, 0x87", "1024, 0x80043"})
class LargeBinaryFieldsTest {
  @TempDir Path folder;

  private final int bits;
  private final int tail;
  private final String field;
  private final BigInteger root;

  LargeBinaryFieldsTest(int bits, int tail) {
    this.bits = bits;
    this.tail = tail;
    field = "GF(2^%d, 0x%X)".formatted(bits, BigInteger.valueOf(tail).setBit(bits));
    root = BigInteger.ONE.shiftLeft(bits / 2);
  }

  @Test
  void fit() {
    String points = "1 1\n2 4\n0x%X %d\n".formatted(root, tail);
    for (Method method :
        List.of(Method.GAUSS, Method.LAGRANGE, Method.BARYCENTRIC, Method.NEWTON, Method.FAST)) {
      assertThat(piped(points, "fit", "--over", field, "--method", method).results())
          .containsExactly("x^2");
      assertThat(piped(points, "fit", "--over", field, "--method", method, "--at", 3).results())
          .containsExactly("5");
    }
    assertThat(piped("0, 1, 4", "fit", "--over", field, "--from", 0, "--at", root).results())
        .containsExactly(Integer.toString(tail));
    assertThat(piped(points, "fit", "--over", field, "--method", Method.DIFFERENCES).refusal())
        .contains("[UnsuitableMethod]");
  }

  @Test
  void evalTakesEveryBitPatternAndNoMore() throws IOException {
    Path file = declare();
    BigInteger size = BigInteger.ONE.shiftLeft(bits);
    String last = size.subtract(BigInteger.ONE).toString();

    assertThat(interp("eval", file, "f", root).results()).containsExactly(Integer.toString(tail));
    assertThat(piped(last, "eval", file, "same").results()).containsExactly(last);
    assertThat(interp("eval", file, "f", size).refusal()).contains("[NotInField]");
  }

  @Test
  void explain() throws IOException {
    assertThat(interp("explain", declare()).results())
        .contains("  f(x) = x^2", "  same(x) = x", "  l_0(x) = x + 1", "Plan for class B")
        .allSatisfy(line -> assertThat(line).hasSizeLessThan(400));
  }

  @Test
  void plot() throws IOException {
    for (String name : List.of("f", "b")) {
      assertThat(String.join("\n", interp("plot", declare(), name, "-o", "-").results()))
          .contains("GF(2^" + bits, "<circle")
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void compile() throws IOException {
    assertThat(String.join("\n", interp("compile", declare(), "-d", "-").results()))
        .contains((bits <= 62 ? "long" : "BigInteger") + " evaluate(");
    Outcome standalone = interp("compile", declare(), "--standalone", "-d", "-");
    assertThat(standalone.err().contains("[NotStandalone]")).isEqualTo(bits > 62);
    assertThat(standalone.out().contains("long evaluate(")).isEqualTo(bits <= 62);
  }

  private Path declare() throws IOException {
    return Files.writeString(
        folder.resolve("a.interp"),
        """
        poly f over %1$s through <(1, 1), (2, 4), (%2$d, %3$d)>
        poly same(x) over %1$s = x
        basis b over %1$s on <0, 1>
        """
            .formatted(field, root, tail));
  }
}
