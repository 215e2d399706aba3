package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.interp.field.Rational;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The published codewords of QR, Data Matrix and Aztec codes, with errors and erasures planted. */
class BarcodesTest {
  private static final Path FILE =
      Path.of(System.getProperty("interp.root"))
          .resolve("../shared/vectors/barcode-reed-solomon.txt");

  private final Random random = new Random(5);

  @Test
  void everyCodewordIsMended() throws IOException {
    assumeTrue(Files.exists(FILE) || Boolean.getBoolean("interp.vectors.required"));
    List<String> lines =
        Files.readAllLines(FILE).stream().filter(line -> !line.startsWith("#")).toList();
    assertThat(lines).isNotEmpty().allSatisfy(line -> verify(line.split(" ", -1)));
  }

  /** Symbol i of n is w_i f(x_i) / x_i^b, at x_i = 2^(n-1-i), where the roots start at 2^b. */
  private void verify(String[] line) {
    BigInteger polynomial = new BigInteger(line[1], 16);
    Textbook field = new Textbook.Binary(polynomial.bitLength() - 1, polynomial);
    List<Rational> symbols =
        Stream.of((line[3] + "," + line[4]).split(",", -1))
            .map(hex -> Rational.of(Long.parseLong(hex, 16)))
            .toList();
    int n = symbols.size();
    int parity = line[4].split(",", -1).length;
    List<Rational> nodes =
        new ArrayList<>(
            Stream.iterate(Rational.ONE, x -> field.multiply(x, Rational.of(2))).limit(n).toList());
    Collections.reverse(nodes);
    Generated code =
        Generated.one(new Sample.Basis(field, nodes, List.of(), n - parity - 1).text("code"));
    List<Rational> weights = code.values("weights");
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Rational value = field.multiply(symbols.get(i), field.inverse(weights.get(i)));
      for (int b = Integer.parseInt(line[2]); b > 0; b--) {
        value = field.multiply(value, nodes.get(i));
      }
      values.add(value);
    }

    List<Integer> places = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    for (int errors = 0; 2 * errors <= parity; errors++) {
      Collections.shuffle(places, random);
      List<Integer> kept = places.subList(errors == 0 ? 0 : parity - 2 * errors, n);
      List<Rational> right = kept.stream().map(values::get).toList();
      List<Rational> read = new ArrayList<>(right);
      for (int i = 0; i < errors; i++) {
        read.set(i, field.add(read.get(i), Rational.of(1 + random.nextInt(field.room() - 1))));
      }
      Object out = code.blank(kept.size());
      assertThat(code.call("correct", kept.stream().map(nodes::get).toList(), read, out))
          .as(line[0])
          .isEqualTo(IntStream.range(0, errors).toArray());
      assertThat(Generated.list(out)).as(line[0]).isEqualTo(right);
    }
  }
}
