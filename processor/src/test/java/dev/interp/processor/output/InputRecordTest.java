package dev.interp.processor.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputRecordTest {
  @TempDir Path root;

  @Test
  void movesWithItsProject() throws IOException {
    String input = "src/100% + more.csv";
    Path before = root.resolve("before");
    String text =
        new InputRecord("p.Größe", Map.of(before.resolve(input), "abc"), Map.of(input, "def"))
            .format(before.resolve("out/record"));
    Path moved = Files.createDirectories(root.resolve("after/out")).resolve("record");
    Files.writeString(moved, text, US_ASCII);

    assertThat(InputRecord.read(moved))
        .contains(
            new InputRecord(
                "p.Größe",
                Map.of(root.resolve("after").resolve(input), "abc"),
                Map.of(input, "def")));
  }

  @Test
  void anotherFileIsNoRecord() throws IOException {
    assertThat(InputRecord.read(Files.writeString(root.resolve("notes"), "mine"))).isEmpty();
  }

  @Test
  void aFingerprintFollowsContentAndPresence() throws IOException {
    Path file = root.resolve("file");
    String absent = InputRecord.fingerprint(file);
    String empty = InputRecord.fingerprint(Files.writeString(file, ""));
    String one = InputRecord.fingerprint(Files.writeString(file, "1"));
    String two = InputRecord.fingerprint(Files.writeString(file, "2"));

    assertThat(List.of(absent, empty, one, two)).doesNotHaveDuplicates();
    assertThat(InputRecord.fingerprint(Files.writeString(file, "1"))).isEqualTo(one);
  }
}
