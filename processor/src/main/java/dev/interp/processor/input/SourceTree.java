package dev.interp.processor.input;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A folder of .interp files, whose subfolders are packages. */
public final class SourceTree {
  private SourceTree() {}

  /** Returns the sources below {@code root}, sorted; none if it is no folder. */
  public static List<Path> files(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(file -> !Files.isDirectory(file))
          .filter(SourceTree::isSource)
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Returns whether {@code file} is named as a source is. */
  public static boolean isSource(Path file) {
    // Hidden files are editors' locks and the ._ companions of macOS.
    return String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.interp");
  }

  /** Returns the package that the place of {@code file} gives it; empty directly in the root. */
  public static String packageOf(Path root, Path file) {
    Path folder = root.relativize(file).getParent();
    return folder == null ? "" : folder.toString().replace(File.separatorChar, '.');
  }
}
