package dev.interp.processor.output;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.QuotedNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildStepTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"1.5, 8", "1.8, 8", "8, 8", "11, 11", "' 25 ', 25", "'', 8", "${java}, 8"})
  void aLevelIsReadAsJavacSpellsIt(String level, int release) {
    assertThat(BuildStep.options(true, level)).isEqualTo(new Compilation.Options(true, release));
  }

  @Test
  void theInputsIncludeDataOutsideTheFolderInAnyEncodingOfTheSource() throws IOException {
    Path in = Files.createDirectories(root.resolve("in"));
    Files.writeString(root.resolve("my points.csv"), "0,1\n");
    Files.writeString(in.resolve("unused.csv"), "0,2\n");
    Path source =
        Files.writeString(
            in.resolve("f.interp"),
            "poly f /* 3\" */ mod 7 through \"../my points.csv\" // not \"gone.csv\"\r\n",
            UTF_16);
    BuildStep step = new BuildStep(in);

    assertThat(step.check(Compilation.Options.DEFAULT, new Diagnostics()).classes()).hasSize(1);
    assertThat(step.inputs()).containsExactly(source, in.resolve("../my points.csv"));
  }

  @Test
  void namesAreFoundInJavaStringsAndTextBlocks() {
    String java =
        """
        @Interpolate(file = "a.interp") @Interpolate("poly f mod 7 through \\"b.csv\\"")
        @Interpolate(\"""
            poly g mod 7 through "c.csv"
            \""")
        """;

    assertThat(QuotedNames.in(java)).contains("a.interp", "b.csv", "c.csv");
  }
}
