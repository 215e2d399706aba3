package dev.interp.processor.annotation;

import dev.interp.processor.output.OutputDirectory;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Where a file may be. */
sealed interface Place {
  /** Opens the file, or returns nothing if it is not there. */
  Optional<InputStream> open() throws IOException;

  /** Returns the place called {@code name} in the same folder. */
  Place sibling(String name);

  /** Returns the file on disk that holds this one: itself or an archive. */
  Optional<Path> holder();

  /** Returns the place as a message lists it. */
  String describe();

  /** Returns the file's own path, which one in an archive or in memory lacks. */
  default Optional<Path> path() {
    return this instanceof OnDisk disk ? Optional.of(disk.file()) : Optional.empty();
  }

  default boolean exists() throws IOException {
    try (InputStream content = open().orElse(null)) {
      return content != null;
    }
  }

  /** Returns whether the file is there, and is a source that Interp wrote. */
  default boolean isGenerated() throws IOException {
    try (InputStream content = open().orElse(null)) {
      return content != null && OutputDirectory.isGenerated(content);
    }
  }

  /** Returns a file on one of the compiler's paths, by its own path if the compiler gives one. */
  static Place on(Filer filer, StandardLocation location, String name) {
    Located located = new Located(filer, location, name);
    return located.uri().flatMap(Place::pathOf).<Place>map(OnDisk::new).orElse(located);
  }

  static Optional<Path> pathOf(URI uri) {
    return "file".equals(uri.getScheme()) && !uri.isOpaque()
        ? Optional.of(Path.of(uri))
        : Optional.empty();
  }

  record OnDisk(Path file) implements Place {
    @Override
    public Optional<InputStream> open() throws IOException {
      return Files.isRegularFile(file) ? Optional.of(Files.newInputStream(file)) : Optional.empty();
    }

    @Override
    public Place sibling(String name) {
      return new OnDisk(file.resolveSibling(name));
    }

    @Override
    public Optional<Path> holder() {
      return Optional.of(file.toAbsolutePath().normalize());
    }

    @Override
    public String describe() {
      return file.toAbsolutePath().normalize().toString();
    }
  }

  /** A file that only the compiler can open: it is in an archive, in memory or nowhere. */
  record Located(Filer filer, StandardLocation location, String name) implements Place {
    @Override
    public Optional<InputStream> open() throws IOException {
      Optional<FileObject> file = lookUp();
      try {
        // A lookup may return an object for a missing file, so only opening it tells.
        return file.isEmpty() ? Optional.empty() : Optional.of(file.get().openInputStream());
      } catch (FileNotFoundException | NoSuchFileException missing) {
        return Optional.empty();
      }
    }

    @Override
    public Place sibling(String other) {
      Path path = Path.of(name).resolveSibling(other).normalize();
      return path.isAbsolute()
          ? new OnDisk(path)
          : Place.on(filer, location, path.toString().replace('\\', '/'));
    }

    @Override
    public Optional<Path> holder() {
      return uri()
          .filter(uri -> "jar".equals(uri.getScheme()))
          .map(URI::getRawSchemeSpecificPart)
          .filter(entry -> entry.contains("!"))
          .flatMap(entry -> pathOf(URI.create(entry.substring(0, entry.lastIndexOf('!')))));
    }

    @Override
    public String describe() {
      return name
          + switch (location) {
            case SOURCE_PATH -> " on the source path";
            case CLASS_PATH -> " on the class path";
            default -> " in the output folder";
          };
    }

    private Optional<URI> uri() {
      return lookUp().map(FileObject::toUri);
    }

    private Optional<FileObject> lookUp() {
      try {
        return Optional.ofNullable(filer.getResource(location, "", name));
      } catch (IOException | RuntimeException refused) {
        // Compilers throw all sorts for a path that is not set or a name that leads out of it.
        return Optional.empty();
      }
    }
  }
}
