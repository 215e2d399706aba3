package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.data.DataReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fuzz target for data files: any bytes give placed errors, or points with none dropped. */
public final class DataFuzzer {
  /** A line that anyone would take for a point. */
  private static final Pattern PLAIN_ROW =
      Pattern.compile("(?<![^\\r\\n])([0-9]{1,9})[,;\\t ]([0-9]{1,9})(?![^\\r\\n])");

  private DataFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Source source = Source.decode("fuzz.csv", input);
    Diagnostics diagnostics = new Diagnostics();
    List<DataReader.Value> values = read(source, diagnostics);
    SourceFuzzer.requireReadable(diagnostics);
    if (diagnostics.hasErrors()) {
      return;
    }
    assertThat(values).isNotEmpty();
    for (Matcher row = PLAIN_ROW.matcher(source.text()); row.find(); ) {
      assertThat(values).contains(value(row, 1), value(row, 2));
    }
    Source windows = Source.of("fuzz.csv", source.text().replaceAll("\\r\\n?|\\n", "\r\n"));
    assertThat(numbers(read(windows, diagnostics))).isEqualTo(numbers(values));
  }

  private static List<DataReader.Value> read(Source source, Diagnostics diagnostics) {
    List<DataReader.Value> values = new ArrayList<>();
    DataReader.read(source, diagnostics, steps -> {}, (x, y) -> values.addAll(List.of(x, y)));
    return values;
  }

  private static DataReader.Value value(Matcher row, int group) {
    return new DataReader.Value(Rational.parse(row.group(group)), row.start(group));
  }

  private static List<Rational> numbers(List<DataReader.Value> values) {
    return values.stream().map(DataReader.Value::number).toList();
  }
}
