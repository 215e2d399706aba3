package dev.interp.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.output.BuildStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerationTest {
  private static final String F = "poly f mod 7 through <(1,1)>";

  @TempDir Path root;

  @Test
  void withoutSourcesNothingIsCreated() throws IOException {
    assertThat(generate("in")).isEmpty();
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aFolderIsThePackageUnlessTheFileNamesOne() throws IOException {
    write("in/a/b/one.interp", F);
    write("in/a/b/TWO.INTERP", "package c; " + F);
    write("in/a/.#one.interp", "an editor's lock");

    assertThat(generate("in")).isEmpty();
    assertThat(root.resolve("out/a/b/F.java")).content().contains("package a.b;");
    assertThat(root.resolve("out/c/F.java")).content().contains("package c;");
  }

  @Test
  void errorsOfAllFilesComeTogetherAndNothingChanges() throws IOException {
    write("in/a.interp", F);
    assertThat(generate("in")).isEmpty();
    String earlier = Files.readString(root.resolve("out/F.java"));
    write("in/a.interp", "poly f mod 11 through <(1,2)>");
    write("in/b.interp", "poly g mod 8 through <(1,2)>");
    write("in/c.interp", F);
    write("in/not-a-package/d.interp", F);

    assertThat(generate("in"))
        .containsExactlyInAnyOrder(Tag.COMPOSITE_MODULUS, Tag.DUPLICATE_CLASS, Tag.BAD_PACKAGE);
    assertThat(root.resolve("out/F.java")).hasContent(earlier);
  }

  @Test
  void aDeletedDeclarationTakesOnlyItsOwnFiles() throws IOException {
    Path source = write("in/a.interp", F);
    write("other/b.interp", "poly g mod 7 through <(1,1)>");
    assertThat(generate("in")).isEmpty();
    assertThat(generate("other")).isEmpty();
    for (String name :
        List.of("out/Mine.java", "classes/F.class", "classes/F$1.class", "classes/Fx.class")) {
      write(name, "");
    }
    Files.delete(source);

    assertThat(generate("in")).isEmpty();
    assertThat(root.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("G.java", "Mine.java");
    assertThat(root.resolve("classes").toFile().list()).containsExactly("Fx.class");
  }

  @Test
  void aSourceThatTheUserHasTakenOverIsNeitherReplacedNorDeleted() throws IOException {
    Path source = write("in/a.interp", F);
    assertThat(generate("in")).isEmpty();
    Path mine = write("out/F.java", "class F {}");
    Path compiled = write("classes/F.class", "");

    assertThat(generate("in")).containsExactly(Tag.FOREIGN_FILE);
    Files.delete(source);
    assertThat(generate("in")).isEmpty();
    assertThat(mine).hasContent("class F {}");
    assertThat(compiled).exists();
  }

  @Test
  void aChangedClassHasItsUsersCompiledAgain() throws IOException {
    write("in/a.interp", F);
    assertThat(generate("in")).isEmpty();
    write("java/User.java", "");
    Path user = write("classes/User.class", "");

    write("in/a.interp", F + "\n");
    assertThat(generate("in")).isEmpty();
    assertThat(user).exists();
    write("in/a.interp", F.replace("7", "11"));
    assertThat(generate("in")).isEmpty();
    assertThat(user).doesNotExist();
  }

  @Test
  void aTestClassThatHidesAMainOneIsWrittenWithAWarning() throws IOException {
    write("in/p/a.interp", F);
    write("main/p/F.class", "");

    assertThat(generate("in")).containsExactly(Tag.HIDDEN_CLASS);
    assertThat(root.resolve("out/p/F.java")).exists();
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }

  private List<Tag> generate(String sources) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    new Generation(
            new BuildStep(root.resolve(sources)),
            root.resolve("out"),
            new CompiledClasses(
                root.resolve("classes"), List.of(root.resolve("java")), Optional.empty()),
            Optional.of(new CompiledClasses(root.resolve("main"), List.of(), Optional.empty())),
            root.resolve("status/" + sources + ".lst"))
        .run(Compilation.Options.DEFAULT, diagnostics);
    return diagnostics.list().stream().map(Diagnostic::tag).toList();
  }
}
