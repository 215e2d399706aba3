package dev.interp.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.output.InputRecord;
import dev.interp.processor.output.OriginRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The layouts that the consumer projects do not have. */
class AnnotatedClassesTest {
  private static final String USUAL = "target/generated-sources/annotations";

  @TempDir Path root;
  private final MavenProject project = new MavenProject();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void layOut() {
    project.setFile(root.resolve("pom.xml").toFile());
    Build build = project.getBuild();
    build.setDirectory(root.resolve("target").toString());
    build.setOutputDirectory(root.resolve("target/classes").toString());
    build.setTestOutputDirectory(root.resolve("target/test-classes").toString());
    Resource resource = new Resource();
    resource.setDirectory("resources");
    resource.setTargetPath("data");
    build.addResource(resource);
  }

  @Test
  void aTestClassFollowsAMainResource() throws IOException {
    Path copy = write("target/classes/data/f.interp", "old");
    Path compiled =
        compiled("target/test-classes", "target/generated-test-sources/test-annotations", copy);

    invalidate();
    assertThat(compiled).exists();
    write("target/classes/data/f.interp", "new");
    invalidate();
    assertThat(compiled).doesNotExist();
  }

  @Test
  void aFileThatAppearsInAnEarlierPlaceIsAChange() throws IOException {
    Path compiled = compiled("target/classes", USUAL, root.resolve("target/classes/data/f.interp"));
    write("target/classes/data/f.interp", "new");

    invalidate();
    assertThat(compiled).doesNotExist();
  }

  @Test
  void recordsAreFoundWhereTheCompilerIsToldToPutThem() throws IOException {
    CompilerSettingsTest.configure(project, "compile", "generatedSourcesDirectory", "elsewhere");
    Path compiled = compiled("target/classes", "elsewhere", write("f.interp", "old"));
    write("f.interp", "new");

    invalidate();
    assertThat(compiled).doesNotExist();
  }

  @Test
  void theCopyOfADeletedResourceIsLeftWithAWarning() throws IOException {
    Path copy = write("target/classes/data/f.interp", "old");
    FileTime time = Files.getLastModifiedTime(copy);
    ResourceCopies copies = new ResourceCopies(project, true);

    copies.restore(copies.backdate(List.of(copy, copy)), log());
    assertThat(Files.getLastModifiedTime(copy)).isEqualTo(time);
    assertThat(warnings).singleElement().asString().contains(copy.toString(), "mvn clean");
  }

  @Test
  void aCopyThatSomeOtherGoalWritesIsNotWarnedOf() throws IOException {
    Path copy = write("target/classes/f.interp", "old");
    ResourceCopies copies = new ResourceCopies(project, true);
    Map<Path, FileTime> times = copies.backdate(List.of(copy));
    write("target/classes/f.interp", "old");

    copies.restore(times, log());
    assertThat(warnings).isEmpty();
  }

  @Test
  void anotherModulesCopyMustBeCurrentUnlessItsBuildMayHaveAlteredIt() throws Exception {
    Files.setLastModifiedTime(write("resources/f.interp", "new"), FileTime.fromMillis(1000));
    Path copy = write("target/classes/data/f.interp", "old");
    Files.setLastModifiedTime(copy, FileTime.fromMillis(5000));
    InputRecord record = new InputRecord("p.A", Map.of(), Map.of("data/f.interp", "any"));
    ResourceCopies copies = new ResourceCopies(project, true);

    copies.requireCurrent(record, 4000);
    project.getResources().get(0).setFiltering(true);
    copies.requireCurrent(record, 6000);
    project.getResources().get(0).setFiltering(false);
    assertThatThrownBy(() -> copies.requireCurrent(record, 6000))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(root.resolve("resources/f.interp").toString());
    assertThat(Files.getLastModifiedTime(copy).toMillis()).isZero();
  }

  @Test
  void everyClassThatMayHoldAConstantGoesButNoneOfAnotherLanguage() throws IOException {
    project.addCompileSourceRoot(root.resolve("main").toString());
    project.addTestCompileSourceRoot(root.resolve("test").toString());
    write("main/q/User.java", "");
    write("main/q/Kotlin.kt", "");
    write("test/UserTest.java", "");
    Path user = write("target/classes/q/User.class", "");
    Path test = write("target/test-classes/UserTest.class", "");
    Path kotlin = write("target/classes/q/Kotlin.class", "");
    compiled("target/classes", USUAL, write("f.interp", "old"));

    invalidate();
    assertThat(List.of(user, test)).allMatch(Files::exists);
    write("f.interp", "new");
    invalidate();
    assertThat(List.of(user, test)).noneMatch(Files::exists);
    assertThat(kotlin).exists();
  }

  @Test
  void whatTheStaleAnnotationGeneratedGoesWithIt() throws IOException {
    generated("F", "p.A.Inner");
    generated("G", "p.AB");
    compiled("target/classes", USUAL, write("f.interp", "old"));
    write("f.interp", "new");

    invalidate();
    assertThat(root.resolve(USUAL + "/p").toFile().list())
        .containsExactlyInAnyOrder("G.java", "G" + OriginRecord.SUFFIX);
    assertThat(root.resolve("target/classes/p").toFile().list()).containsExactly("G.class");
  }

  private void generated(String name, String annotated) throws IOException {
    String record = USUAL + "/p/" + name + OriginRecord.SUFFIX;
    write(record, new OriginRecord(annotated, Optional.empty()).format(root.resolve(record)));
    write(USUAL + "/p/" + name + ".java", GeneratedClass.HEADER);
    write("target/classes/p/" + name + ".class", "");
  }

  private Path compiled(String classes, String records, Path input) throws IOException {
    String name = records + "/p/A" + InputRecord.SUFFIX;
    write(
        name,
        new InputRecord("p.A", Map.of(input, InputRecord.fingerprint(input)), Map.of())
            .format(root.resolve(name)));
    return write(classes + "/p/A.class", "");
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }

  private void invalidate() throws IOException {
    new AnnotatedClasses(project, true).deleteStale(log());
    new AnnotatedClasses(project, false).deleteStale(log());
  }

  private Log log() {
    return new SystemStreamLog() {
      @Override
      public void info(CharSequence message) {}

      @Override
      public void warn(CharSequence message) {
        warnings.add(message.toString());
      }
    };
  }
}
