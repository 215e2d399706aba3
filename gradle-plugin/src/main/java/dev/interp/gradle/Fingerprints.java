package dev.interp.gradle;

import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Files as parts of a task's key. Which files a task reads depends on the content of others, so
 * they are found by a getter: Gradle calls that in every build, with the configuration cache too.
 */
final class Fingerprints {
  private Fingerprints() {}

  /** Returns the file's place, seen from {@code base} so that checkouts agree, and its content. */
  static String of(Path file, Path base) throws IOException {
    Path place = Objects.equals(file.getRoot(), base.getRoot()) ? base.relativize(file) : file;
    return place.toString().replace(File.separatorChar, '/') + " " + InputRecord.fingerprint(file);
  }
}
