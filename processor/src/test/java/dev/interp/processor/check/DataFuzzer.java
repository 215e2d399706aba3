package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.data.DataReader;
import dev.interp.processor.data.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fuzz target for data files: any bytes give placed errors, or numbers with none dropped. */
public final class DataFuzzer {
  /** A line that anyone would take for a point. */
  private static final Pattern PLAIN_ROW =
      Pattern.compile("(?<![^\\r\\n])([0-9]{1,9})[,;\\t ]([0-9]{1,9})(?![^\\r\\n])");

  /** A line that anyone would take for a term. */
  private static final Pattern PLAIN_TERM =
      Pattern.compile("(?<![^\\r\\n])([0-9]{1,9})(?![^\\r\\n])");

  /** Numbers may rightly be left out where they are in a third list or a comment of many lines. */
  private static final Pattern NAME_OR_COMMENT = Pattern.compile("[=:*]|<-");

  private DataFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Source source = Source.decode("fuzz.csv", input);
    check(source, false, PLAIN_ROW);
    check(source, true, PLAIN_TERM);
  }

  private static void check(Source source, boolean isSequence, Pattern plain) {
    Diagnostics diagnostics = new Diagnostics();
    List<DataReader.Value> values = read(source, isSequence, diagnostics);
    SourceFuzzer.requireReadable(diagnostics);
    if (diagnostics.hasErrors()) {
      return;
    }
    assertThat(values).isNotEmpty();
    if (!NAME_OR_COMMENT.matcher(Characters.fold(source.text())).find()) {
      Matcher line = plain.matcher(source.text());
      boolean isCounted =
          reader(source, isSequence, new Diagnostics())
              .read()
              .orElseThrow()
              .describe()
              .contains("the count");
      for (boolean isFirst = true; line.find(); isFirst = false) {
        if (isSequence && isCounted && isFirst) {
          continue;
        }
        for (int group = 1; group <= line.groupCount(); group++) {
          assertThat(values).containsAnyElementsOf(places(source.text(), line, group));
        }
      }
    }
    Source windows = Source.of("fuzz.csv", source.text().replaceAll("\\r\\n?|\\n", "\r\n"));
    assertThat(numbers(read(windows, isSequence, diagnostics))).isEqualTo(numbers(values));
    assertThat(diagnostics.hasErrors()).isFalse();
  }

  private static List<DataReader.Value> read(
      Source source, boolean isSequence, Diagnostics diagnostics) {
    List<DataReader.Value> values = new ArrayList<>();
    DataReader reader = reader(source, isSequence, diagnostics);
    reader.read().ifPresent(reading -> reader.values(reading, steps -> {}, values::addAll));
    return values;
  }

  private static DataReader reader(Source source, boolean isSequence, Diagnostics diagnostics) {
    return new DataReader(source, ReadOptions.NONE, isSequence, diagnostics);
  }

  /** A cell starts at its quote, which may stand on an earlier line than its number. */
  private static List<DataReader.Value> places(String text, Matcher row, int group) {
    Rational number = Rational.parse(row.group(group));
    String before = Characters.fold(text.substring(0, row.start(group))).stripTrailing();
    int quote = before.endsWith("\"") ? before.length() - 1 : row.start(group);
    return List.of(
        new DataReader.Value(number, row.start(group)), new DataReader.Value(number, quote));
  }

  private static List<Rational> numbers(List<DataReader.Value> values) {
    return values.stream().map(DataReader.Value::number).toList();
  }
}
