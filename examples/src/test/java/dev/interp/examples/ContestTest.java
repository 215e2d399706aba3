package dev.interp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContestTest {
  @ParameterizedTest
  @CsvSource({
    "4 0, 4",
    "4 1, 10",
    "4 2, 30",
    "4 3, 100",
    "1 1000000, 1",
    "1000000000 0, 1000000000"
  })
  void powerSums(String input, long sum) {
    assertThat(Codeforces622F.solve(judge(input))).isEqualTo(sum);
  }

  @Test
  void interpolatesFromWindowsTextAndAtANode() {
    assertThat(LuoguP4781.solve(judge("\uFEFF3 100\r\n1 1\r\n2 2\r\n3 3\r\n\r\n"))).isEqualTo(100);
    assertThat(LuoguP4781.solve(judge("3 2\n1 4\n2 9\n3 16"))).isEqualTo(9);
  }

  @Test
  void interpolatesTheLargestInput() {
    BigInteger p = BigInteger.valueOf(998_244_353);
    BigInteger degree = BigInteger.valueOf(1999);
    StringBuilder input = new StringBuilder("2000 123456789\n");
    for (long x : new Random(1).longs(1, p.longValue()).distinct().limit(2000).toArray()) {
      input.append(x).append(' ').append(BigInteger.valueOf(x + 5).modPow(degree, p)).append('\n');
    }
    assertThat(LuoguP4781.solve(judge(input.toString())))
        .isEqualTo(BigInteger.valueOf(123456789 + 5).modPow(degree, p).longValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''          | expected n, but the input ends
          0 5         | expected n from 1 to 2000, but got 0
          2 5 1 1 2   | expected y of point 2, but the input ends
          1 5 1 1.5   | expected a 64-bit integer for y of point 1, but got 1.5
          1 5 1 1 2 2 | expected the end of the input, but got 2
          2 5 1 1 1 2 | repeated node: xs[0] = 1 and xs[1] = 1 are equal in GF(998244353)
          """)
  void saysWhatIsWrongWithTheInput(String input, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LuoguP4781.solve(judge(input)))
        .withMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LuoguP4781     | 3 100 1 4 2 9 3 16 | 0 | 10201     | ''
          Codeforces622F | 1000000000 1000000 | 0 | 617381606 | ''
          Codeforces622F | 4 -1               | 1 | ''        | expected k from 0 to 1000000
          """)
  void runsAsAJudgeRunsIt(String program, String input, int status, String out, String error)
      throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "dev.interp.examples." + program)
            .start();
    try (OutputStream stdin = process.getOutputStream()) {
      stdin.write((input + "\n").getBytes(UTF_8));
    }
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(out);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains(error);
    assertThat(process.waitFor()).isEqualTo(status);
  }

  private static Judge judge(String input) {
    return new Judge(new ByteArrayInputStream(input.getBytes(UTF_8)));
  }
}
