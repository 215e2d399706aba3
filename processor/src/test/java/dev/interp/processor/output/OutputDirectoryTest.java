package dev.interp.processor.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.emit.GeneratedClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputDirectoryTest {
  private static final String GENERATED = GeneratedClass.HEADER + "a.interp.\n";
  private static final List<GeneratedClass> CLASSES =
      List.of(new GeneratedClass("", "F", GENERATED), new GeneratedClass("p", "G", GENERATED));

  @TempDir Path root;

  @Test
  void deletesOnlyWhatItGenerated() throws IOException {
    Files.writeString(root.resolve("Old.java"), GENERATED);
    Files.writeString(root.resolve("Mine.java"), "class Mine {}");

    assertThat(update("Old.java", "Mine.java", "Gone.java")).isEmpty();
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("F.java", "p", "Mine.java");
    assertThat(root.resolve("p/G.java")).hasContent(GENERATED);
  }

  @Test
  void oneForeignFileStopsEverything() throws IOException {
    Files.writeString(root.resolve("Old.java"), GENERATED);
    Files.writeString(root.resolve("F.java"), "class F {}");

    assertThat(update("Old.java")).containsExactly(Tag.FOREIGN_FILE);
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("F.java", "Old.java");
    assertThat(root.resolve("F.java")).hasContent("class F {}");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void aLinkIsForeignWhereverItLeads() throws IOException {
    Files.createSymbolicLink(
        root.resolve("F.java"), Files.writeString(root.resolve("x"), GENERATED));

    assertThat(update()).containsExactly(Tag.FOREIGN_FILE);
  }

  @Test
  void aFileWhereAPackageBelongsLeavesEarlierOutputWhole() throws IOException {
    Files.writeString(root.resolve("F.java"), GENERATED + "// earlier");
    Files.writeString(root.resolve("p"), "");

    assertThat(update()).containsExactly(Tag.UNWRITABLE_FILE);
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("F.java", "p");
    assertThat(root.resolve("F.java")).hasContent(GENERATED + "// earlier");
  }

  private List<Tag> update(String... obsolete) {
    Diagnostics diagnostics = new Diagnostics();
    new OutputDirectory(root).update(CLASSES, List.of(obsolete), diagnostics);
    return diagnostics.list().stream().map(Diagnostic::tag).toList();
  }
}
