package dev.interp.processor.annotation;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_PATH;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Identity;
import dev.interp.processor.output.OriginRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * The classes that were compiled before. An incremental build compiles some files against the
 * output of the rest, and must fail where a clean build would; but the output may also hold a class
 * whose declaration has since been moved or removed, which is free to be replaced.
 */
record EarlierOutput(ProcessingEnvironment environment) {
  private static final String CLASS = ".class";

  // Members that the class of every poly has, of every basis, and of every field.
  private static final List<Set<String>> SHAPES =
      List.of(
          Set.of("DEGREE", "evaluate", "evaluateAll", "coefficients"),
          Set.of("SIZE", "nodes", "weights", "interpolate", "lagrange"),
          Set.of("consecutive", "powerSum", "convolve", "shift"));

  /** Returns the class that has this one's file and that a clean build would produce as well. */
  Optional<Occupant> occupant(Identity identity, Site site) throws IOException {
    Set<String> names = new TreeSet<>(namesakes(identity, CLASS_OUTPUT, CLASS));
    names.addAll(namesakes(identity, SOURCE_OUTPUT, OriginRecord.SUFFIX));
    for (String name : names) {
      Optional<OriginRecord> origin = originOf(name);
      Optional<Occupant> occupant =
          origin.isPresent() ? declared(name, origin.get(), site) : unrecorded(name);
      if (occupant.isPresent()) {
        return occupant;
      }
    }
    return Optional.empty();
  }

  /** Returns whether a library or another source set has a class of this name. */
  boolean isElsewhere(String name) throws IOException {
    return environment.getElementUtils().getTypeElement(name) != null
        && !place(CLASS_OUTPUT, name, CLASS).exists()
        && !place(SOURCE_OUTPUT, name, ".java").exists();
  }

  /** Returns the classes that have such a file, and this one's name in any letter case. */
  private List<String> namesakes(Identity identity, StandardLocation location, String suffix)
      throws IOException {
    String qualified = identity.qualifiedName();
    Optional<Path> folder = place(location, qualified, suffix).path().map(Path::getParent);
    if (folder.isEmpty() || !Files.isDirectory(folder.get())) {
      return List.of();
    }
    String prefix = qualified.substring(0, qualified.length() - identity.className().length());
    try (Stream<Path> files = Files.list(folder.get())) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter((identity.className() + suffix)::equalsIgnoreCase)
          .map(file -> prefix + file.substring(0, file.length() - suffix.length()))
          .toList();
    }
  }

  private Optional<OriginRecord> originOf(String name) throws IOException {
    Optional<Path> file = place(SOURCE_OUTPUT, name, OriginRecord.SUFFIX).path();
    return file.isEmpty() ? Optional.empty() : OriginRecord.read(file.get());
  }

  /**
   * Asks the annotations that once declared the class, which class files keep, if they still do.
   */
  private Optional<Occupant> declared(String name, OriginRecord origin, Site asking) {
    if (origin.annotated().equals(asking.elementName())
        || origin.source().filter(Files::notExists).isPresent()) {
      return Optional.empty();
    }
    return Site.on(origin.annotated(), environment.getElementUtils()).stream()
        .filter(Site::isResolved)
        .filter(site -> mayDeclare(CheckedSite.of(site, origin.source(), environment), name))
        .findFirst()
        .map(site -> Occupant.generated(name, site));
  }

  private static boolean mayDeclare(CheckedSite checked, String name) {
    return checked.diagnostics().has(Tag.MISSING_FILE)
        || checked.compilation().declarations().stream()
            .anyMatch(declaration -> declaration.identity().qualifiedName().equals(name));
  }

  private Optional<Occupant> unrecorded(String name) throws IOException {
    TypeElement type = environment.getElementUtils().getTypeElement(name);
    // Output that the compiler cannot see is no part of this build.
    if (type == null || hasLostItsRecord(type, name)) {
      return Optional.empty();
    }
    String file = place(CLASS_OUTPUT, name, CLASS).describe();
    return Optional.of(
        new Occupant(name, "is already compiled (if its source is gone, delete " + file + ")"));
  }

  /**
   * Release 0.1.0 left no records, and tools such as kapt clear the generated sources but not their
   * classes. Gradle clears both, so there such a class has come from {@code interp compile}.
   */
  private boolean hasLostItsRecord(TypeElement type, String name) throws IOException {
    Set<String> members =
        type.getEnclosedElements().stream()
            .map(member -> member.getSimpleName().toString())
            .collect(Collectors.toSet());
    boolean hasAnotherSource =
        place(SOURCE_PATH, name, ".java").exists() && !place(SOURCE_OUTPUT, name, ".java").exists();
    return SHAPES.stream().anyMatch(members::containsAll)
        && !hasAnotherSource
        && !environment.getClass().getName().startsWith("org.gradle.");
  }

  private Place place(StandardLocation location, String className, String suffix) {
    return Place.on(environment.getFiler(), location, className.replace('.', '/') + suffix);
  }
}
