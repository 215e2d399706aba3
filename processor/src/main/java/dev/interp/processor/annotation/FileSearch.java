package dev.interp.processor.annotation;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.SOURCE_PATH;

import dev.interp.grammar.source.Source;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.MissingFileException;
import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;

/** Finds the files of one annotation, and remembers every file that it looked at. */
final class FileSearch {
  /** A file that was found, and the way to the data files that it names. */
  record Found(Source source, DataFiles neighbours) {}

  static final String DIRECTORY_OPTION = "interp.dir";
  static final String PATH_OPTION = "interp.path";

  private final Filer filer;
  private final Optional<String> directory;
  private final List<Path> roots;
  private final Optional<Kapt> kapt;
  private final Optional<EclipseProject> eclipse;
  private final Optional<Path> javaSource;
  private final String packageName;
  private final Map<Path, String> fingerprints = new HashMap<>();
  private final Map<String, String> resources = new HashMap<>();

  FileSearch(ProcessingEnvironment environment, Optional<Path> javaSource, String packageName) {
    filer = environment.getFiler();
    directory = Optional.ofNullable(environment.getOptions().get(DIRECTORY_OPTION));
    roots = paths(Objects.requireNonNullElse(environment.getOptions().get(PATH_OPTION), ""));
    kapt = Kapt.of(environment);
    eclipse = EclipseProject.of(environment);
    this.javaSource = javaSource;
    this.packageName = packageName;
  }

  /** Splits a list that is written as a class path is. */
  static List<Path> paths(String list) {
    return Stream.of(list.split(File.pathSeparator))
        .filter(item -> !item.isEmpty())
        .map(Path::of)
        .toList();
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

  InputRecord inputsOf(String annotatedClass) {
    return new InputRecord(annotatedClass, fingerprints, resources);
  }

  private List<Place> placesFor(String name) {
    Path path = Path.of(name).normalize();
    if (path.isAbsolute()) {
      return List.of(new Place.OnDisk(path));
    }
    List<Place> places = new ArrayList<>();
    directory.ifPresent(folder -> places.add(new Place.OnDisk(Path.of(folder, name))));
    javaSource.ifPresent(source -> places.add(new Place.OnDisk(source.resolveSibling(name))));
    for (Function<String, Place> root : roots()) {
      for (String folder : List.of(packageName.replace('.', '/'), "")) {
        String relative = Path.of(folder).resolve(path).normalize().toString();
        Place place = root.apply(relative.replace('\\', '/'));
        kapt.map(tool -> tool.withoutCopy(place)).orElse(Optional.of(place)).ifPresent(places::add);
      }
    }
    return places;
  }

  /** Returns the trees whose folders are packages, each as the way from a name to its place. */
  private List<Function<String, Place>> roots() {
    List<Function<String, Place>> all = new ArrayList<>();
    Stream.concat(roots.stream(), eclipse.stream().flatMap(e -> e.sourceFolders().stream()))
        .forEach(root -> all.add(name -> new Place.OnDisk(root.resolve(name))));
    if (eclipse.isPresent()) {
      all.add(name -> new Place.Listed(eclipse.get().classPath(), name));
    } else {
      // Plain javac shows a resource on the source path, and Maven in the other two.
      all.add(name -> Place.on(filer, SOURCE_PATH, name));
      all.add(name -> Place.on(filer, CLASS_OUTPUT, name));
      all.add(name -> new Place.Located(filer, CLASS_PATH, name));
    }
    return all;
  }

  private void remember(Place place) throws IOException {
    Optional<Path> holder = place.holder();
    if (holder.isPresent() && !fingerprints.containsKey(holder.get())) {
      fingerprints.put(holder.get(), InputRecord.fingerprint(holder.get()));
    }
    // By name, since the next build may have another class path.
    if (place instanceof Place.Located resource
        && resource.location() == CLASS_PATH
        && !resources.containsKey(resource.name())) {
      resources.put(resource.name(), InputRecord.fingerprint(resource.open()));
    }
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
      remember(place);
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
