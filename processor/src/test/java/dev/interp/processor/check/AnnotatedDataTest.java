package dev.interp.processor.check;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.interp.processor.annotation.InterpolateProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A data file that an annotation names is read, and doubted, as on the command line. */
class AnnotatedDataTest {
  @TempDir Path folder;

  @Test
  void namesDecideAndSharesAreRead() throws IOException {
    assertThat(compile("values,nodes\n4,1\n9,2\n25,4\n", 121)).succeededWithoutWarnings();
    assertThat(compile("p = 1009\nShare 1: (1, 4)\nShare 2: (2, 9)\nShare 3: (4, 25)\n", 121))
        .succeededWithoutWarnings();
  }

  @Test
  void aDoubtSaysHowToEditTheFile() throws IOException {
    Compilation compilation = compile("2 10\n0 4\n1 6\n", 114);
    assertThat(compilation).succeeded();
    assertThat(compilation).hadNoteContaining("warning: [SuspectReading]");
    assertThat(compilation).hadNoteContaining("if so, remove the line; if not");
  }

  @Test
  void aTotalFailsTheBuild() throws IOException {
    assertThat(compile("name,x,y\na,1,4\nb,2,9\nc,4,25\nTotal,7,38\n", 121))
        .hadErrorContaining("'Total' labels the sums");
  }

  private Compilation compile(String data, int atTen) throws IOException {
    Files.writeString(folder.resolve("p.csv"), data);
    String text = "poly f mod 1009 through \\\"p.csv\\\" assert f(10) == " + atTen;
    return Compiler.javac()
        .withProcessors(new InterpolateProcessor())
        .withOptions("-Ainterp.dir=" + folder)
        .compile(
            JavaFileObjects.forSourceString(
                "A", "@dev.interp.Interpolate(\"" + text + "\") class A {}"));
  }
}
