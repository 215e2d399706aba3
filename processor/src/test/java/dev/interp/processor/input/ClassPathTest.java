package dev.interp.processor.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathTest {
  @TempDir Path root;

  @Test
  void theFirstElementWithAFileOfThatNameHoldsIt() throws IOException {
    Path jar = root.resolve("a.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("both"));
      out.write('j');
      out.putNextEntry(new ZipEntry("later/"));
    }
    Path damaged = Files.writeString(root.resolve("both"), "no archive");
    Path later = Files.writeString(root.resolve("later"), "f");
    ClassPath path = new ClassPath(List.of(root.resolve("missing"), damaged, jar, root));

    assertThat(path.holder("both")).contains(jar);
    assertThat(path.holder("later")).contains(later);
    try (InputStream content = path.open("both").orElseThrow()) {
      assertThat(content).hasContent("j");
    }
    assertThat(path.open("none")).isEmpty();
    assertThat(new ClassPath(List.of(jar)).open(later.toString())).isEmpty();
  }
}
