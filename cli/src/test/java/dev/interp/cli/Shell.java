package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A folder with a copy of the built jar, where {@code interp} and {@code ./interp} run it. */
final class Shell {
  static final Path ROOT = Path.of(System.getProperty("interp.root"));
  static final Path JAR = ROOT.resolve("cli/target/interp.jar");

  private static final int MINUTES_TO_A_HANG = 3;

  private final Path folder;

  Shell(Path folder) throws IOException {
    this.folder = folder;
    Files.copy(JAR, folder.resolve("interp.jar"));
    executable(
        "interp",
        "exec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $JVM -jar \"$(dirname \"$0\")/interp.jar\" \"$@\"");
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  void executable(String name, String script) throws IOException {
    write(name, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
  }

  /** Runs a command line with the JDK of this test. */
  Outcome run(String line) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", line).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    String jdk = System.getProperty("java.home");
    environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "NO_COLOR"));
    environment.put("JAVA_HOME", jdk);
    environment.put(
        "PATH",
        String.join(File.pathSeparator, folder.toString(), jdk + "/bin", System.getenv("PATH")));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(MINUTES_TO_A_HANG, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("hangs: " + line);
    }
    return new Outcome(process.exitValue(), read(out), read(err));
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
