package dev.interp.processor.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileTransactionTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path root;

  @BeforeEach
  void writeEarlierOutput() throws IOException {
    Files.writeString(root.resolve("changed"), "old");
    Files.writeString(root.resolve("deleted"), "old");
  }

  @Test
  void aCommitMakesEveryChangeAndLeavesNothingElse() throws IOException {
    try (FileTransaction transaction = staged(root)) {
      transaction.commit();
    }

    assertThat(tree()).containsExactly("a", "a/added", "changed");
    assertThat(root.resolve("changed")).hasContent("new");
  }

  @Test
  void withoutACommitNothingChanges() throws IOException {
    staged(root).close();

    assertUnchanged();
  }

  @Test
  void aCommitThatFailsHalfWayIsTakenBack() throws IOException {
    Path obstacle = root.resolve("last/obstacle");
    try (FileTransaction transaction = staged(root)) {
      transaction.write(obstacle.getParent(), NEW);
      Files.createDirectories(obstacle);

      assertThatIOException().isThrownBy(transaction::commit);
    }

    Files.delete(obstacle);
    Files.delete(obstacle.getParent());
    assertUnchanged();
  }

  @Test
  void aFileWithTheRightContentIsNotTouched() throws IOException {
    Path file = Files.setLastModifiedTime(root.resolve("changed"), FileTime.fromMillis(1000));
    try (FileTransaction transaction = FileTransaction.begin()) {
      transaction.write(file, "old".getBytes(UTF_8));
      transaction.commit();
    }

    assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(1000);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process is ended without its hooks")
  void aProcessThatIsInterruptedCleansUp() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Stalled.class.getName(), root.toString())
            .start();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      assertThat(output.readLine()).isEqualTo("staged");
      assertThat(tree()).anyMatch(name -> name.endsWith(".tmp"));
    } finally {
      process.toHandle().destroy();
      process.waitFor();
    }

    assertUnchanged();
  }

  private static FileTransaction staged(Path root) throws IOException {
    FileTransaction transaction = FileTransaction.begin();
    transaction.write(root.resolve("changed"), NEW);
    transaction.write(root.resolve("a/added"), NEW);
    transaction.delete(root.resolve("deleted"));
    return transaction;
  }

  private void assertUnchanged() throws IOException {
    assertThat(tree()).containsExactly("changed", "deleted");
    assertThat(root.resolve("changed")).hasContent("old");
    assertThat(root.resolve("deleted")).hasContent("old");
  }

  private List<String> tree() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .skip(1)
          .map(f -> root.relativize(f).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /** Stages its changes and then waits for input that never comes. */
  static final class Stalled {
    public static void main(String[] arguments) throws IOException {
      try (FileTransaction transaction = staged(Path.of(arguments[0]))) {
        System.out.println("staged");
        if (System.in.read() >= 0) {
          transaction.commit();
        }
      }
    }
  }
}
