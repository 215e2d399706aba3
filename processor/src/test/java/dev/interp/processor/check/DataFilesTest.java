package dev.interp.processor.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data files as people and spreadsheets save them. In the tables, \n, \r and \t are escapes. */
class DataFilesTest {
  private static final Source OVER_Q = Source.of("t.interp", "poly f over Q through \"p.csv\"");

  @ParameterizedTest
  @CsvFileSource(resources = "/check/data-read.txt", delimiter = '|', quoteCharacter = '¦')
  void reads(String text, String points) {
    Points<?> read = check(text.translateEscapes()).poly().points().orElseThrow();
    assertThat(read.xs() + " " + read.ys()).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/check/data-refused.txt", delimiter = '|', quoteCharacter = '¦')
  void pointsIntoTheDataFile(String escaped, String tag, String cause) {
    String marked = escaped.translateEscapes();
    Outcome outcome = check(marked.replace(Outcome.MARK, ""));
    assertThat(outcome.onlyErrorAt("p.csv", marked)).startsWith("[" + tag + "] ").contains(cause);
    assertThat(outcome.declarations()).isEmpty();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/check/terms-read.txt", delimiter = '|', quoteCharacter = '¦')
  void readsASequence(String text, String terms) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Points<Rational>> read = sequence(text.translateEscapes(), diagnostics);
    assertThat(diagnostics.list()).isEmpty();
    assertThat(read.orElseThrow().ys()).hasToString(terms);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/check/terms-refused.txt", delimiter = '|', quoteCharacter = '¦')
  void refusesASequence(String escaped, String tag, String cause) {
    String marked = escaped.translateEscapes();
    Diagnostics diagnostics = new Diagnostics();
    assertThat(sequence(marked.replace(Outcome.MARK, ""), diagnostics)).isEmpty();
    assertThat(new Outcome(List.of(), diagnostics.list()).onlyErrorAt("p.csv", marked))
        .startsWith("[" + tag + "] ")
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y\n1\n5\n\n30",
        "1\r\n5\r\n\r\n\r\n30",
        "y\n\n\n\"\"\n1\n5\n30",
        "|y|\n|1|\n|5|\n| |\n|30|"
      })
  void warnsOfAnEmptyCellInASequence(String text) {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(sequence(text, diagnostics).orElseThrow().ys()).hasToString("[1, 5, 30]");
    assertThat(new Outcome(List.of(), diagnostics.list()).linesAndTags())
        .containsExactly("5 SuspectGap");
  }

  @Property(tries = 300, seed = "6")
  void anyWayToPasteListsGivesThePointsThatWereWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<Rational> xs = new ArrayList<>();
    List<Rational> ys = new ArrayList<>();
    for (int x = 3 + random.nextInt(120); x > 0; x--) {
      xs.add(Rational.of(7 * x - 400));
      ys.add(Rational.of(new BigInteger(1 + random.nextInt(90), random)).subtract(Rational.of(9)));
    }
    String comma = pick(random, ",", ", ", ",\n  ", " ,\r\n");
    String text;
    if (random.nextBoolean()) {
      String pair =
          pick(random, "(%s, %s)", "[%s,%s]", "{%s, %s}", "{\"y\": %2$s, \"x\": \"%1$s\"}");
      String pairs =
          IntStream.range(0, xs.size())
              .mapToObj(i -> pair.formatted(xs.get(i), ys.get(i)))
              .collect(Collectors.joining(comma));
      text = pick(random, "%s", "[%s]", "{%s}", "p = np.array([\n%s\n])").formatted(pairs);
    } else {
      text =
          pick(random, "x = [%s]\ny = [%s]", "[[%s], [%s]]", "{'ys': [%2$s], 'xs': [%1$s]}")
              .formatted(joined(xs, comma), joined(ys, comma));
    }
    Source data = Source.of("p.csv", pick(random, "%s", "%s\n", "```\n%s\n```").formatted(text));
    assertThat(Checker.points(data, new Domain.Rationals(), new Diagnostics()))
        .as(data.text())
        .contains(new Points<>(xs, ys));
  }

  @Test
  void anErrorFarIntoJsonHasItsPlace() {
    String marked =
        "{\"x\": [" + "10, ".repeat(999) + "1],\n \"y\": [§true" + ", 0".repeat(999) + "]}";
    assertThat(check(marked.replace(Outcome.MARK, "")).onlyErrorAt("p.csv", marked))
        .endsWith("found 'true'");
  }

  @Tag("large")
  @Property(tries = 200, seed = "5")
  void anyOrdinaryLayoutGivesThePointsThatWereWritten(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(random, ",", ", ", ";", "\t", " ", "   ");
    String end = pick(random, "\n", "\r\n", "\r");
    String quote = pick(random, "", "", "\"");
    String mark = separator.equals(";") ? pick(random, ",", ".") : ".";
    String header = pick(random, "", "x|y", "Y|X", "time|level", "Run 7 of 2024" + end + "x|y");
    StringBuilder text = new StringBuilder(header.replace("|", separator)).append(end);
    List<Rational> xs = new ArrayList<>();
    List<Rational> ys = new ArrayList<>();
    for (int row = 1 + random.nextInt(150); row > 0; row--) {
      int cents = random.nextInt(1_000_000);
      String x = quote + row + quote;
      String y = quote + "-" + cents / 100 + mark + cents / 10 % 10 + cents % 10 + quote;
      text.append(header.equals("Y|X") ? y + separator + x : x + separator + y).append(end);
      text.append(pick(random, "", "", "", end, separator + end, "# note" + end));
      xs.add(Rational.of(row));
      ys.add(Rational.of(-cents, 100));
    }
    Source data = Source.of("p.csv", text.toString());
    assertThat(Checker.points(data, new Domain.Rationals(), new Diagnostics()))
        .as(data.text())
        .contains(new Points<>(xs, ys));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsATitleInAnyEncoding(String charset) {
    byte[] bytes = "Mesures d'été\r\nx;y\r\n1;2,5\r\n".getBytes(Charset.forName(charset));
    assertThat(Outcome.of(OVER_Q, name -> Source.decode(name, bytes)).poly().polynomial())
        .hasToString("5/2");
  }

  @Test
  void namesALegacyCodePageInAValue() {
    byte[] bytes = "x;y\n1;2\u00a0000\n".getBytes(ISO_8859_1);
    assertThat(Outcome.of(OVER_Q, name -> Source.decode(name, bytes)).linesAndTags())
        .containsExactly("2 BadEncoding");
  }

  @Test
  void reportsEveryBadRow() {
    assertThat(check("x,y\n1,a\n2,3\n2,4\nb,1/0\n").linesAndTags())
        .containsExactly("2 BadData", "4 DuplicateNode", "5 BadData", "5 DivisionByZero");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5,6\nx;y", "5 6\nx;y", "5;6\nx;y", "5\t6\ntime;level"})
  void aPointAboveTheHeaderIsNoTitle(String top) {
    assertThat(check(top + "\n1;2\n2;3\n3;4\n").errors()).isNotEmpty();
  }

  @Test
  void holdsAFileToTheLimitOnNodes() {
    String full = IntStream.range(0, 600).mapToObj(x -> x + ",1\n").collect(Collectors.joining());
    assertThat(check(full).poly().length()).isEqualTo(600);
    assertThat(check(full + "600,1\n601,1\n").poly().length()).isEqualTo(1);
    assertThat(check(full + "600,2\n601,1\n").linesAndTags()).containsExactly("601 LimitExceeded");
  }

  @Test
  void findsAFileBesideItsSource(@TempDir Path folder) throws IOException {
    DataFiles files = DataFiles.beside(folder.resolve("t.interp"));
    Path data = folder.resolve("p.csv");
    assertThat(onlyMessage(OVER_Q, files)).endsWith("cannot find \"p.csv\"; tried " + data);
    Files.createDirectory(data);
    assertThat(onlyMessage(OVER_Q, files))
        .isEqualTo("[UnreadableFile] cannot read \"p.csv\": it is not a regular file");
    Files.delete(data);
    Files.writeString(data, "0,4\n1,5\n");
    assertThat(Outcome.of(OVER_Q, files).poly().polynomial()).hasToString("x + 4");
  }

  @Test
  void saysThatPermissionIsDenied() {
    DataFiles locked =
        name -> {
          throw new AccessDeniedException(name);
        };
    assertThat(onlyMessage(OVER_Q, locked)).endsWith("cannot read \"p.csv\": permission denied");
  }

  private static String onlyMessage(Source source, DataFiles files) {
    return Outcome.of(source, files).onlyErrorAt("t.interp", "poly f over Q through §");
  }

  private static Outcome check(String data) {
    return Outcome.of(OVER_Q, name -> Source.of(name, data));
  }

  private static Optional<Points<Rational>> sequence(String data, Diagnostics diagnostics) {
    return Checker.sequence(
        Source.of("p.csv", data), Rational.ONE, new Domain.Rationals(), diagnostics);
  }

  private static String joined(List<Rational> numbers, String comma) {
    return numbers.stream().map(Rational::toString).collect(Collectors.joining(comma));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
