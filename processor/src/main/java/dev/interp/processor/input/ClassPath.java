package dev.interp.processor.input;

import dev.interp.grammar.source.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

/** Folders and archives in which a resource is looked for by name, as the compiler does. */
public record ClassPath(List<Path> elements) {
  public ClassPath {
    elements = List.copyOf(elements);
  }

  /** Returns the file on disk that holds the resource: itself or an archive. */
  public Optional<Path> holder(String name) {
    return element(name).map(found -> Files.isDirectory(found) ? found.resolve(name) : found);
  }

  /** Opens the resource, or returns nothing if no element has it. */
  public Optional<InputStream> open(String name) throws IOException {
    Optional<Path> element = element(name);
    if (element.isEmpty()) {
      return Optional.empty();
    }
    if (Files.isDirectory(element.get())) {
      return Optional.of(Files.newInputStream(element.get().resolve(name)));
    }
    try (ZipFile archive = new ZipFile(element.get().toFile());
        InputStream in = archive.getInputStream(archive.getEntry(name))) {
      // One byte past the limit is enough to have the file refused.
      return Optional.of(new ByteArrayInputStream(in.readNBytes(Limits.FILE_BYTES + 1)));
    }
  }

  /** Returns whether {@code element} is an archive with a file of one of these names. */
  public static boolean isArchiveWith(Path element, Collection<String> names) {
    if (!Files.isRegularFile(element)) {
      return false;
    }
    try (ZipFile archive = new ZipFile(element.toFile())) {
      return names.stream()
          .map(archive::getEntry)
          .anyMatch(entry -> entry != null && !entry.isDirectory());
    } catch (IOException noArchive) {
      // The compiler reports a damaged one.
      return false;
    }
  }

  private Optional<Path> element(String name) {
    return elements.stream()
        .filter(
            element ->
                Files.isDirectory(element)
                    ? Files.isRegularFile(element.resolve(name))
                    : isArchiveWith(element, List.of(name)))
        .findFirst();
  }
}
