package dev.interp.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project of {@code src/it}, as its scripts see it between builds. */
public final class ConsumerProject {
  private final Path root;
  private final String runtimeJar;

  public ConsumerProject(File root, String runtimeJar) {
    this.root = root.toPath();
    this.runtimeJar = runtimeJar;
  }

  /** Returns what its program prints, with nothing but the runtime beside it. */
  public List<String> run() throws IOException {
    return run("target/classes");
  }

  public List<String> run(String... folders) throws IOException {
    return java("--class-path", "com.acme.Main", folders);
  }

  public List<String> runModule() throws IOException {
    return java("--module-path", "--module=com.acme/com.acme.Main", "target/classes");
  }

  /** Keeps the file's time, as a restored backup does, so that only the content tells. */
  public void edit(String name, String before, String after) throws IOException {
    Path file = root.resolve(name);
    String text = Files.readString(file);
    if (!text.contains(before)) {
      throw new AssertionError(name + " does not hold " + before);
    }
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.writeString(file, text.replace(before, after)), time);
  }

  public void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  public boolean has(String name) {
    return Files.exists(root.resolve(name));
  }

  public String log() throws IOException {
    return Files.readString(root.resolve("build.log"), ISO_8859_1);
  }

  /** Returns when each generated source and each class was written. */
  public Map<Path, FileTime> outputTimes() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(root.resolve("target"))) {
      for (Path file : tree.filter(f -> f.toString().matches(".*\\.(java|class)")).toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  private List<String> java(String pathOption, String main, String... folders) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path =
        Stream.of(folders)
            .map(folder -> root.resolve(folder) + File.pathSeparator)
            .collect(Collectors.joining("", "", runtimeJar));
    ProcessBuilder command = new ProcessBuilder(java, pathOption, path, main);
    // The JVM would announce these.
    command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    byte[] output = command.redirectErrorStream(true).start().getInputStream().readAllBytes();
    return new String(output, UTF_8).lines().toList();
  }
}
