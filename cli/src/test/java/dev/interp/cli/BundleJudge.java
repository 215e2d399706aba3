package dev.interp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;

/** Does what a judge does with a file: compiles it for Java 8, and runs it with only the JDK. */
final class BundleJudge {
  private BundleJudge() {}

  /** Returns what the class prints. The file's folder gets the classes. */
  static String run(Path submitted, String mainClass, CharSequence input)
      throws IOException, InterruptedException {
    Path folder = submitted.getParent();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "--release",
      "8",
      "-proc:none",
      "-encoding",
      "ISO-8859-1",
      "-Xlint:all,-options",
      "-Werror",
      "-cp",
      folder.toString(),
      "-d",
      folder.toString(),
      submitted.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertThat(status).as(messages.toString(ISO_8859_1)).isZero();
    Path out = folder.resolve("out");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-Xmx256m", "-XX:+UseSerialGC", "-cp", folder.toString(), mainClass)
            .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    return Files.readString(out).strip();
  }
}
