package dev.interp.processor.annotation;

import static javax.tools.StandardLocation.CLASS_OUTPUT;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * Kotlin's way of running processors. Maven starts it before the resources are copied, so a file in
 * the class output folder is that of the build before, and must not be read.
 *
 * @param classes the class output folder
 */
record Kapt(Path classes) {
  private static final Map<String, String> RESOURCES =
      Map.of(
          "target/classes", "../../src/main/resources",
          "target/test-classes", "../../src/test/resources");

  /** Returns nothing under any other tool. */
  static Optional<Kapt> of(ProcessingEnvironment environment) {
    return environment.getOptions().containsKey("kapt.kotlin.generated")
        ? Place.on(environment.getFiler(), CLASS_OUTPUT, "any")
            .holder()
            .map(Path::getParent)
            .map(Kapt::new)
        : Optional.empty();
  }

  /** Returns the original in place of a copy, or nothing where the layout is not Maven's own. */
  Optional<Place> withoutCopy(Place place) {
    Optional<Path> copy = place.holder().filter(file -> file.startsWith(classes));
    if (copy.isEmpty()) {
      return Optional.of(place);
    }
    return RESOURCES.entrySet().stream()
        .filter(layout -> classes.endsWith(layout.getKey()))
        .findAny()
        .map(layout -> classes.resolve(layout.getValue()).resolve(classes.relativize(copy.get())))
        .map(original -> new Place.OnDisk(original.normalize()));
  }
}
