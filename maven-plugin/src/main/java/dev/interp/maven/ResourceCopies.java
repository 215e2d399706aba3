package dev.interp.maven;

import dev.interp.processor.output.InputRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * The resources in the class folder of a module's main or test sources. Tools such as Maven 3.8's
 * resources plugin replace a copy only if it is older than its original, so one that an annotation
 * reads is dated 1970: whatever made it then makes it again.
 */
record ResourceCopies(MavenProject project, boolean main) {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  private record Original(Path file, boolean isFiltered) {}

  /** Backdates those of {@code files} that are copies here, and returns the times they had. */
  Map<Path, FileTime> backdate(Collection<Path> files) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path file : files) {
      if (isCopy(file) && times.putIfAbsent(file, Files.getLastModifiedTime(file)) == null) {
        Files.setLastModifiedTime(file, LONG_AGO);
      }
    }
    return times;
  }

  /** Gives their times back to the copies that the build has left alone. */
  void restore(Map<Path, FileTime> times, Log log) throws IOException {
    for (Map.Entry<Path, FileTime> entry : times.entrySet()) {
      Path copy = entry.getKey();
      if (isCopy(copy) && Files.getLastModifiedTime(copy).equals(LONG_AGO)) {
        Files.setLastModifiedTime(copy, entry.getValue());
        if (originalsOf(copy).isEmpty()) {
          log.warn(
              "@Interpolate reads "
                  + copy
                  + ", which this build did not write and no resource folder holds;"
                  + " if you deleted or moved it, run mvn clean");
        }
      }
    }
  }

  /**
   * Fails if the build of this module, which is over, has passed over a resource that {@code
   * record} depends on. It is too late to copy it, since the module may be in a jar by now.
   */
  void requireCurrent(InputRecord record, long buildStart)
      throws IOException, MojoFailureException {
    for (Path file : record.fingerprints().keySet()) {
      requireCurrent(file, buildStart);
    }
    for (String name : record.resources().keySet()) {
      requireCurrent(folder().resolve(name), buildStart);
    }
  }

  private void requireCurrent(Path copy, long buildStart) throws IOException, MojoFailureException {
    if (!isCopy(copy) || Files.getLastModifiedTime(copy).toMillis() >= buildStart) {
      return;
    }
    List<Original> originals = originalsOf(copy);
    for (Original original : originals) {
      if (original.isFiltered()
          || Files.mismatch(original.file(), copy) < 0
          || Files.getLastModifiedTime(original.file()).compareTo(Files.getLastModifiedTime(copy))
              > 0) {
        return;
      }
    }
    if (!originals.isEmpty()) {
      Files.setLastModifiedTime(copy, LONG_AGO);
      throw new MojoFailureException(
          "@Interpolate reads "
              + originals.get(0).file()
              + ", which has changed, but Maven did not copy it because its date is older than"
              + " the copy's. The copy is now marked as out of date: run the build again.");
    }
  }

  private boolean isCopy(Path file) {
    return file.startsWith(folder()) && Files.isRegularFile(file);
  }

  private Path folder() {
    return CompiledClasses.of(project, main).folder();
  }

  private List<Original> originalsOf(Path copy) {
    return (main ? project.getResources() : project.getTestResources())
        .stream()
            .filter(resource -> copy.startsWith(targetOf(resource)))
            .map(
                resource ->
                    new Original(
                        project
                            .getBasedir()
                            .toPath()
                            .resolve(resource.getDirectory())
                            .resolve(targetOf(resource).relativize(copy)),
                        resource.isFiltering()))
            .filter(original -> Files.isRegularFile(original.file()))
            .toList();
  }

  private Path targetOf(Resource resource) {
    return folder().resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize();
  }
}
