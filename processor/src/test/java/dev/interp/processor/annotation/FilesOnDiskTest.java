package dev.interp.processor.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.processor.input.ClassPath;
import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an in-memory compilation cannot show: where files are found, and which are written. */
class FilesOnDiskTest {
  private static final String FROM_FILE = "@Interpolate(file = \"f.interp\")";
  private static final String WITH_DATA = "poly f mod 101 through \"data/points.csv\"";

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"dir", "src/p", "path/p", "path", "out/p", "out", "lib/p", "lib"})
  void aFileIsFoundAndItsDataBesideIt(String folder) throws Exception {
    write(folder + "/f.interp", WITH_DATA);
    write(folder + "/data/points.csv", "x,y\n0,0\n1,3\n");

    assertThat(compile(FROM_FILE)).isEmpty();
    assertThat(evaluate(5)).isEqualTo(15);
  }

  @Test
  void aFileIsFoundInAJar() throws Exception {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(root.resolve("a.jar")))) {
      jar.putNextEntry(new ZipEntry("p/f.interp"));
      jar.write(WITH_DATA.getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry("p/data/points.csv"));
      jar.write("0,0\n1,4\n".getBytes(UTF_8));
    }

    assertThat(compile(FROM_FILE)).isEmpty();
    assertThat(evaluate(5)).isEqualTo(20);
    ClassPath classPath = new ClassPath(List.of(root.resolve("lib"), root.resolve("a.jar")));
    assertThat(inputs().resources()).containsOnlyKeys("p/f.interp", "p/data/points.csv");
    for (String name : inputs().resources().keySet()) {
      assertThat(inputs().resources().get(name))
          .isNotEqualTo(InputRecord.ABSENT)
          .isEqualTo(InputRecord.fingerprint(classPath.open(name)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"one/p", "two"})
  void aFileIsFoundOnThePathOfTheOption(String folder) throws Exception {
    write(folder + "/f.interp", "poly f mod 101 through <(0,1)>");
    write("out/p/f.interp", "poly f mod 101 through <(0,2)>");
    String path = root.resolve("one") + File.pathSeparator + root.resolve("two");

    assertThat(compile(FROM_FILE, "-Ainterp.path=" + path)).isEmpty();
    assertThat(evaluate(0)).isEqualTo(1);
  }

  @Test
  void theOptionComesFirst() throws Exception {
    write("dir/f.interp", "poly f mod 101 through <(0,1)>");
    write("src/p/f.interp", "poly f mod 101 through <(0,2)>");

    assertThat(compile(FROM_FILE)).isEmpty();
    assertThat(evaluate(0)).isEqualTo(1);
  }

  @Test
  void textFindsItsDataInTheSamePlaces() throws Exception {
    write("lib/points.csv", "0,0\n1,2\n");

    assertThat(compile("@Interpolate(\"poly f mod 101 through \\\"points.csv\\\"\")")).isEmpty();
    assertThat(evaluate(5)).isEqualTo(10);
  }

  @Test
  void aMissingFileListsEachPlaceTried() throws IOException {
    assertThat(compile(FROM_FILE))
        .containsSubsequence(
            "A.java:2: error: [MissingFile] cannot find \"f.interp\"",
            root.resolve("dir/f.interp").toString(),
            root.resolve("src/p/f.interp").toString(),
            "p/f.interp on the source path",
            root.resolve("out/p/f.interp").toString(),
            root.resolve("out/f.interp").toString(),
            "p/f.interp on the class path",
            "1 error");
  }

  @Test
  void anErrorInDataPointsIntoThatFile() throws IOException {
    write("dir/f.interp", WITH_DATA);
    write("dir/data/points.csv", "x,y\n0,0\n101,3\n");

    assertThat(compile(FROM_FILE)).contains("data/points.csv:3:1: error: [DuplicateNode]");
  }

  @Test
  void onlySoundDeclarationsGetAClass() throws IOException {
    write(
        "dir/f.interp",
        """
        poly good mod 7 through <(1,1)>
        poly composite mod 8 through <(1,1)>
        poly refuted mod 7 through <(1,1)>
        assert refuted(2) == 3
        """);

    assertThat(compile(FROM_FILE)).contains("f.interp:2:", "f.interp:4:", "2 errors");
    assertThat(root.resolve("out/p").toFile().list((folder, name) -> name.endsWith(".java")))
        .containsExactly("Good.java");
  }

  @Test
  void recordsWhatWasReadAndWhatWouldHaveComeFirst() throws IOException {
    Path source = write("src/p/f.interp", WITH_DATA);
    Path data = write("src/p/data/points.csv", "0,0\n");
    Path earlier = root.resolve("dir/f.interp");

    assertThat(compile(FROM_FILE)).isEmpty();
    assertThat(inputs().annotatedClass()).isEqualTo("p.A");
    assertThat(inputs().fingerprints())
        .containsOnlyKeys(earlier, source, data)
        .containsEntry(data, InputRecord.fingerprint(data));
  }

  @Test
  void aSecondCompilationReplacesItsOwnOutput() throws Exception {
    write("dir/f.interp", "poly f mod 101 through <(0,1)>");
    assertThat(compile(FROM_FILE)).isEmpty();
    write("dir/f.interp", "poly f mod 101 through <(0,2)>");

    assertThat(compile(FROM_FILE)).isEmpty();
    assertThat(evaluate(0)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out/p/F.java", "src/p/F.java", "path/p/F.java"})
  void aUsersSourceIsNeitherOverwrittenNorHidden(String name) throws IOException {
    Path mine = write(name, "package p; class F {}");

    assertThat(compile("@Interpolate(\"poly f mod 7 through <(1,1)>\")"))
        .contains("[ForeignFile] " + mine);
    assertThat(mine).hasContent("package p; class F {}");
  }

  private Path write(String name, String content) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  /** Returns all that javac prints. */
  private String compile(String annotation, String... more) throws IOException {
    Path source =
        write(
            "src/p/A.java",
            "package p; import dev.interp.Interpolate;\n" + annotation + " class A {}");
    List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    classPath.addAll(List.of(root.resolve("lib").toString(), root.resolve("a.jar").toString()));
    List<String> options =
        new ArrayList<>(
            List.of(
                "-d",
                Files.createDirectories(root.resolve("out")).toString(),
                "-sourcepath",
                root.resolve("path").toString(),
                "-classpath",
                String.join(File.pathSeparator, classPath),
                "-Ainterp.dir=" + root.resolve("dir")));
    options.addAll(List.of(more));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(output, files, null, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(new InterpolateProcessor()));
      assertThat(task.call()).as("%s", output).isEqualTo(output.toString().isEmpty());
    }
    return output.toString();
  }

  private long evaluate(long x) throws Exception {
    URL[] classes = {root.resolve("out").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      return (long) loader.loadClass("p.F").getMethod("evaluate", long.class).invoke(null, x);
    }
  }

  private InputRecord inputs() throws IOException {
    return InputRecord.read(root.resolve("out/p/A" + InputRecord.SUFFIX)).orElseThrow();
  }
}
