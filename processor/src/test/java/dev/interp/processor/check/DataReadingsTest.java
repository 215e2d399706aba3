package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.data.Account;
import dev.interp.processor.data.ReadOptions;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which numbers of a data file are x and y, and what is said where that is in doubt. */
class DataReadingsTest {
  private static final String SQUARES = "[1, 2, 4] [4, 9, 25]";

  /** A file, with a slot for its points; a point, with slots for x, y and its number; the glue. */
  private static final List<List<String>> BY_POINT =
      List.of(
          List.of("%s", "%s %s", "\n"),
          List.of("%s", "%s,%s", "\r\n"),
          List.of("values;nodes\n%s", "%2$s;%1$s", "\n"),
          List.of("name,x,y\n%s", "p%3$s,%1$s,%2$s", "\n"),
          List.of("| a(n) | n |\n|---|---|\n%s", "| %2$s | %1$s |", "\n"),
          List.of("        x      y\n%s", "%3$-2s %1$6s %2$6s", "\n"),
          List.of("%s\ndtype: int64", "%-4s %s", "\n"),
          List.of(
              "\\begin{tabular}{cc}\n$y$ & $x$ \\\\\n%s\\end{tabular}", "%2$s & %1$s \\\\", "\n"),
          List.of("shares = [%s]\nthreshold = 3", "(%s, %s)", ", "),
          List.of("%s", "Share %3$s: (%1$s, %2$s)", "\n"),
          List.of("%s", "f(%s) = %s", ", "),
          List.of("%s", "x = %s, y = %s", "\n"),
          List.of("%s", "y%3$s = %2$s; x%3$s = %1$s", "; "),
          List.of("{%s}", "%s: %s", ", "),
          List.of("[%s]", "{\"id\": %3$s, \"y\": %2$s, \"x\": %1$s}", ",\n"));

  /** A file, with slots for all x and for all y; the glue. */
  private static final List<List<String>> BY_AXIS =
      List.of(
          List.of("t(s)\t%s\nx(m)\t%s", "\t"),
          List.of("xs = [%s]\nys = np.array([%s])", ", "),
          List.of("Y := [%2$s]:\nX := [%1$s]:", ", "),
          List.of("? x = [%1$s]\n%%1 = [%1$s]\n? y = [%2$s];", ", "),
          List.of("> y\n[1] %2$s\n> x\n[1] %1$s", " "),
          List.of("{'x': (%s), 'y': array([%s]), 'sorted': False}", ", "),
          List.of("\\begin{array}{c|c} x & %s \\\\ \\hline y & %s \\end{array}", " & "));

  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvFileSource(resources = "/check/data-spellings.txt", delimiter = '|', quoteCharacter = '¦')
  void aSourceReadsEachSpellingInSilence(String text) {
    Outcome outcome = inSource("mod 101 through", text.translateEscapes());
    assertThat(show(outcome.poly().points().orElseThrow())).isEqualTo(SQUARES);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/check/data-doubted.txt", delimiter = '|', quoteCharacter = '¦')
  void pointsInDoubtStayAndBringAWarning(String marked, String points, String cause) {
    assertThat(show(doubted("over Q through", marked, cause))).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/check/terms-doubted.txt", delimiter = '|', quoteCharacter = '¦')
  void termsInDoubtStayAndBringAWarning(String marked, String terms, String cause) {
    assertThat(doubted("over Q from 1 values", marked, cause).ys()).hasToString(terms);
  }

  @Test
  void aCountThatRepeatsANodeIsNamedFirst() {
    assertThat(inSource("mod 998244353 through", "3 100\n1 4\n2 9\n3 16").linesAndTags())
        .containsExactly("1 SuspectReading", "4 DuplicateNode");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p = §103\nshares = [(1, 4), (2, 9)]",
        "shares = [(1, 4), (2, 9)]; p = §2**127 - 1",
        "P = §(1 << 61) - 1\n1 4\n2 9",
        "{\"x\": [1, 2], \"y\": [4, 9], \"prime\": §\"0x67\"}",
        "[{\"x\": 1, \"y\": 4, \"modulus\": 101}, {\"x\": 2, \"y\": 9, \"modulus\": §103}]"
      })
  void anotherPrimeIsRefused(String marked) {
    assertThat(inSource("mod 101 through", marked).onlyErrorAt("p.csv", marked))
        .contains("the file gives the modulus", "its points are taken modulo 101");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{1: 4, 2: 9, 4: 25}", "{'x': (1, 2, 4), 'y': np.array([4, 9, 25])}"})
  void textPastedIntoASourceIsReadAlike(String text) {
    assertThat(Outcome.of("poly f over Q through " + text).poly().polynomial())
        .hasToString("x^2 + 2x + 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 10\\n1 4\\n2 9\\n4 25                  |    |    | 1 | column 1, y: column 2; set aside: line 1
          a\\r\\n7 7\\r\\n1 4\\r\\n2 9\\r\\n4 25   |    |    | 2 | column 1, y: column 2; set aside: lines 1 to 2
          4 a 1\\n9 b 2\\n25 c 4                   | 3  | 1  | 0 | column 3, y: column 1; set aside: column 2
          u,v,w\\n4,0,1\\n9,0,2\\n25,0,4           | W  | u  | 0 | column 'w', y: column 'u'; set aside: column 'v'
          y (m),t (s)\\n4,1\\n9,2\\n25,4           | 2  |    | 0 | column 't (s)', y: column 'y (m)'
          x,y,z\\n1,0,4\\n2,0,9\\n4,0,25           |    | z  | 0 | column 'x', y: column 'z'; set aside: column 'y'
          4 9 25\\n1 2 4                           | 2  | 1  | 0 | row 2, y: row 1
          a,4,9,25\\nb,0,0,0\\nc,1,2,4             | c  | a  | 0 | row 'c', y: row 'a'; set aside: row 'b'
          xs=[1,2,4]\\nys=[4,9,25]\\nx=[3,5,6]     | xs | ys | 0 | list 'xs', y: list 'ys'; set aside: list 'x'
          {"b":[4,9,25],"a":[1,2,4]}               | a  | b  | 0 | key 'a', y: key 'b'
          {"d":[{"t":1,"v":4},{"v":9,"t":2},{"t":4,"v":25}]} | t | v | 0 | key 't', y: key 'v'
          [(4,0,1),(9,0,2),(25,0,4)]               | 3  | 1  | 0 | coordinate 3, y: coordinate 1; set aside: coordinate 2
          {4: 1, 9: 2, 25: 4}                      | 2  | 1  | 0 | right sides, y: left sides
          3\\n1 4\\n2 9\\n4 25                     |    |    | 0 | column 1, y: column 2; set aside: the count
          """)
  void optionsChooseAndTheAccountTells(
      String text, @Nullable String x, @Nullable String y, int skip, String origin) {
    ReadOptions options = ReadOptions.flags(Optional.ofNullable(x), Optional.ofNullable(y), skip);
    Account<Rational> account = read(text.translateEscapes(), options, false).orElseThrow();
    assertThat(diagnostics.list()).isEmpty();
    assertThat(show(account.points())).isEqualTo(SQUARES);
    assertThat(account.summary(2))
        .isEqualTo(
            "read 3 points from p.csv (x: " + origin + "); degree 2; no spare point confirms it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n,a,b\\n1,4,0\\n2,9,0\\n3,25,0 | a
          1 4\\n2 9\\n3 25               | 2
          a,4,9,25\\nb,0,0,0             | a
          b = [0, 0]\\na = [4, 9, 25]    | a
          """)
  void anOptionChoosesASequence(String text, String y) {
    ReadOptions options = ReadOptions.flags(Optional.empty(), Optional.of(y), 0);
    assertThat(read(text.translateEscapes(), options, true).orElseThrow().points().ys())
        .hasToString("[4, 9, 25]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,v\\n1,4\\n2,9                  | u | --x u names no column; the file has column 't', column 'v'
          1 4\\n2 9                        | 3 | --x 3 names no column
          a = [1, 2]\\nb = [4, 9]          | u | --x u names no list
          t,u,v\\n1,4,0\\n2,9,0            | t | more than one column could be y
          3 10\\n0 1\\n1 4\\n2 9           |   | remove the line, or give --skip 1
          xs=[1,2]\\nys=[4,9]\\nx=[3,5]    |   | or give --x xs --y ys
          y (m),t (s)\\n4,1\\n9,2          |   | or give --x 2 --y 1
          """)
  void theCommandsMessagesNameItsFlags(String text, @Nullable String x, String message) {
    read(
        text.translateEscapes(),
        ReadOptions.flags(Optional.ofNullable(x), Optional.empty(), 0),
        false);
    assertThat(diagnostics.list()).singleElement().asString().contains(message);
  }

  @Test
  void theAccountShowsNoControlCharacter() {
    assertThat(read("t\033[m,v\n1,4", ReadOptions.NONE, false).orElseThrow().summary(0))
        .contains("column 't?[m'");
  }

  @Test
  void theAccountCountsEveryRowOfALongTable() {
    String table = IntStream.range(0, 700).mapToObj(x -> x + " " + x * x).collect(joining("\n"));
    assertThat(read(table, ReadOptions.NONE, false).orElseThrow().summary(2))
        .startsWith("read 700 points")
        .endsWith("degree 2; 697 spare points confirm it");
  }

  @Property(tries = 60, seed = "22")
  void everyLayoutGivesItsPointsAndEveryDistractionAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(6);
    List<Integer> nodes = new ArrayList<>(IntStream.range(10, 99).boxed().toList());
    Collections.shuffle(nodes, random);
    List<Integer> xs = nodes.subList(0, count);
    List<Integer> ys = random.ints(count, 11, 100).boxed().toList();
    List<String> files = new ArrayList<>();
    BY_POINT.forEach(layout -> files.add(byPoint(layout, xs, ys)));
    BY_AXIS.forEach(l -> files.add(l.get(0).formatted(join(xs, l.get(1)), join(ys, l.get(1)))));
    for (String file : files) {
      assertThat(result(file)).as(file).isEqualTo(xs + " " + ys);
      for (String above : List.of(count + "\n", count + " 1000\n", "k = 3\n", "Table 1\n")) {
        assertThat(result(above + file)).as(above + file).isIn(xs + " " + ys, "a message");
      }
      String total = "\nTotal," + sum(xs) + "," + sum(ys);
      for (String below : List.of(total, "\nx = [" + join(ys, ", ") + "]", "\n7")) {
        assertThat(result(file + below)).as(file + below).isIn(xs + " " + ys, "a message");
      }
    }
    String lists = "x = [%s]\ny = np.array([%s])".formatted(join(xs, ", "), join(ys, ", "));
    List<String> misleading =
        List.of(
            lists + " // " + count,
            lists + " % " + xs.get(0),
            byPoint(List.of("%s", "%s,%s 1/2", "\n"), xs, ys),
            byPoint(List.of("%s", "%1$s,%2$s 1%1$s,%3$s", "\n"), xs, ys),
            byPoint(List.of("%s", "0%3$s/2024,%2$s", "\n"), xs, ys));
    misleading.forEach(file -> assertThat(result(file)).as(file).isEqualTo("a message"));
  }

  private static String byPoint(List<String> layout, List<Integer> xs, List<Integer> ys) {
    return layout
        .get(0)
        .formatted(
            IntStream.range(0, xs.size())
                .mapToObj(i -> layout.get(1).formatted(xs.get(i), ys.get(i), i + 1))
                .collect(joining(layout.get(2))));
  }

  private static String result(String file) {
    Diagnostics said = new Diagnostics();
    Optional<Points<Rational>> points =
        Checker.points(Source.of("p.csv", file), new Domain.Rationals(), said);
    return said.list().isEmpty() ? show(points.orElseThrow()) : "a message";
  }

  /** Asserts the only warning, which for a source must not speak of flags. */
  private static Points<?> doubted(String clause, String escaped, String cause) {
    String marked = escaped.translateEscapes();
    Outcome outcome = inSource(clause, marked);
    String before = marked.substring(0, marked.indexOf(Outcome.MARK));
    String place =
        (before + ".").lines().count() + ":" + (before.length() - before.lastIndexOf('\n'));
    assertThat(outcome.errors().stream().map(Diagnostic::headline))
        .singleElement()
        .asString()
        .startsWith("p.csv:" + place + ": warning: [SuspectReading] ")
        .contains(cause)
        .doesNotContain("--");
    return ((PolyDeclaration<?>) outcome.declarations().get(0)).points().orElseThrow();
  }

  private static Outcome inSource(String clause, String marked) {
    return Outcome.of(
        Source.of("t.interp", "poly f " + clause + " \"p.csv\""),
        name -> Source.of(name, marked.replace(Outcome.MARK, "")));
  }

  private Optional<Account<Rational>> read(String text, ReadOptions options, boolean isSequence) {
    Optional<Rational> first = isSequence ? Optional.of(Rational.ONE) : Optional.empty();
    return Checker.data(
        Source.of("p.csv", text),
        options,
        first,
        Optional.empty(),
        new Domain.Rationals(),
        diagnostics);
  }

  private static String show(Points<?> points) {
    return points.xs() + " " + points.ys();
  }

  private static String join(List<Integer> numbers, String glue) {
    return numbers.stream().map(String::valueOf).collect(joining(glue));
  }

  private static int sum(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).sum();
  }
}
