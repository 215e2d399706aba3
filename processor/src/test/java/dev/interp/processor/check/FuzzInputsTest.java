package dev.interp.processor.check;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and findings through the assertions of its targets. */
class FuzzInputsTest {
  @ParameterizedTest
  @MethodSource
  void source(Path input) throws IOException {
    SourceFuzzer.fuzzerTestOneInput(Files.readAllBytes(input));
  }

  static List<Path> source() throws IOException, URISyntaxException {
    return inputs("Source");
  }

  @ParameterizedTest
  @MethodSource
  void data(Path input) throws IOException {
    DataFuzzer.fuzzerTestOneInput(Files.readAllBytes(input));
  }

  static List<Path> data() throws IOException, URISyntaxException {
    return inputs("Data");
  }

  private static List<Path> inputs(String target) throws IOException, URISyntaxException {
    Path folder = Path.of(FuzzInputsTest.class.getResource("/fuzz/" + target).toURI());
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
