package dev.interp.processor.annotation;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.SOURCE_PATH;

import dev.interp.grammar.source.Source;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.MissingFileException;
import dev.interp.processor.output.InputRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;

/** Finds the files of one annotation, and remembers every file on disk that it looked at. */
final class FileSearch {
  /** A file that was found, and the way to the data files that it names. */
  record Found(Source source, DataFiles neighbours) {}

  static final String DIRECTORY_OPTION = "interp.dir";

  private final Filer filer;
  private final Optional<String> directory;
  private final Optional<Kapt> kapt;
  private final Optional<Path> javaSource;
  private final String packageName;
  private final Map<Path, String> fingerprints = new HashMap<>();

  FileSearch(ProcessingEnvironment environment, Optional<Path> javaSource, String packageName) {
    filer = environment.getFiler();
    directory = Optional.ofNullable(environment.getOptions().get(DIRECTORY_OPTION));
    kapt = Kapt.of(environment);
    this.javaSource = javaSource;
    this.packageName = packageName;
  }

  /** Returns how to have one more folder searched. */
  String option() {
    return kapt.isPresent()
        ? "kapt's processor argument " + DIRECTORY_OPTION + "=DIR"
        : "-A" + DIRECTORY_OPTION + "=DIR";
  }

  /** Finds a file that the annotation itself names. */
  Found find(String name) throws IOException {
    return first(name, this::placesFor);
  }

  Map<Path, String> fingerprints() {
    return Map.copyOf(fingerprints);
  }

  private List<Place> placesFor(String name) {
    Path path = Path.of(name).normalize();
    if (path.isAbsolute()) {
      return List.of(new Place.OnDisk(path));
    }
    List<Place> places = new ArrayList<>();
    directory.ifPresent(folder -> places.add(new Place.OnDisk(Path.of(folder, name))));
    javaSource.ifPresent(source -> places.add(new Place.OnDisk(source.resolveSibling(name))));
    // Plain javac shows a resource on the source path, and Maven in the other two.
    for (StandardLocation location : List.of(SOURCE_PATH, CLASS_OUTPUT, CLASS_PATH)) {
      for (String folder : List.of(packageName.replace('.', '/'), "")) {
        String relative = Path.of(folder).resolve(path).normalize().toString();
        Place place = Place.on(filer, location, relative.replace('\\', '/'));
        kapt.map(tool -> tool.withoutCopy(place)).orElse(Optional.of(place)).ifPresent(places::add);
      }
    }
    return places;
  }

  private Found first(String name, Function<String, List<Place>> search) throws IOException {
    List<Place> places;
    try {
      places = search.apply(name);
    } catch (InvalidPathException e) {
      throw new IOException("this system allows no such file name", e);
    }
    for (Place place : places) {
      // Taken before reading, so that an edit in between is seen by the next build.
      Optional<Path> holder = place.holder();
      if (holder.isPresent() && !fingerprints.containsKey(holder.get())) {
        fingerprints.put(holder.get(), InputRecord.fingerprint(holder.get()));
      }
      Optional<InputStream> content = place.open();
      if (content.isPresent()) {
        try (InputStream in = content.get()) {
          // The name as written: the path may be that of a copy, which is no use to edit.
          return new Found(
              Source.read(name, in),
              data -> first(data, other -> List.of(place.sibling(other))).source());
        }
      }
    }
    throw new MissingFileException(name, places.stream().map(Place::describe).distinct().toList());
  }
}
