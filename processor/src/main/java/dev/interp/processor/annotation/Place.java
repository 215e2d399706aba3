package dev.interp.processor.annotation;

import dev.interp.processor.input.ClassPath;
import dev.interp.processor.output.OutputDirectory;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Where a file may be. */
sealed interface Place {
  /** Opens the file, or returns nothing if it is not there. */
  Optional<InputStream> open() throws IOException;

  /** Returns the place called {@code name} in the same folder. */
  Place sibling(String name);

  /** Returns the file on disk whose change is a change of this one, if that is known. */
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

  /** Returns the sibling of the resource called {@code name}, which is in an archive. */
  private static Place inArchive(String name, String sibling, Function<String, Place> byName) {
    Path path = Path.of(name).resolveSibling(sibling).normalize();
    return path.isAbsolute() ? new OnDisk(path) : byName.apply(path.toString().replace('\\', '/'));
  }

  /** A file on a class path that the compiler does not search for a processor. */
  record Listed(ClassPath classPath, String name) implements Place {
    @Override
    public Optional<InputStream> open() throws IOException {
      return classPath.open(name);
    }

    @Override
    public Place sibling(String other) {
      return holder()
          .filter(file -> file.endsWith(name))
          .map(file -> new OnDisk(file).sibling(other))
          .orElseGet(() -> inArchive(name, other, path -> new Listed(classPath, path)));
    }

    @Override
    public Optional<Path> holder() {
      return classPath.holder(name);
    }

    @Override
    public String describe() {
      return name + " on the class path";
    }
  }

  /** A file that the compiler looks up: it is in a folder, an archive, memory or nowhere. */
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
      return holder()
          .map(file -> new OnDisk(file).sibling(other))
          .orElseGet(() -> inArchive(name, other, path -> new Located(filer, location, path)));
    }

    @Override
    public Optional<Path> holder() {
      return uri().flatMap(Place::pathOf).flatMap(file -> new OnDisk(file).holder());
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
