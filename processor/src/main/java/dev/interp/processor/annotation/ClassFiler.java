package dev.interp.processor.annotation;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_PATH;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.input.Failures;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Identity;
import dev.interp.processor.output.InputRecord;
import dev.interp.processor.output.OriginRecord;
import dev.interp.processor.output.OutputDirectory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;

/**
 * Hands generated files to the compiler, and explains when a class's name is taken. As Gradle's
 * isolating mode requires, each file has its annotated element as its one origin, and other
 * elements never change what is written: they only make a build fail, incremental or not.
 */
final class ClassFiler {
  private final Filer filer;
  private final EarlierOutput earlier;
  // On Windows and macOS, names that differ only in case are one file.
  private final Map<String, Occupant> occupants = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ClassFiler(ProcessingEnvironment environment) {
    filer = environment.getFiler();
    earlier = new EarlierOutput(environment);
  }

  /** Notes a class being compiled. */
  void reserve(TypeElement type) {
    String name = type.getQualifiedName().toString();
    occupants.putIfAbsent(name, new Occupant(name, "is among the sources being compiled"));
  }

  /** Writes the classes of an annotation, and the record of the files that it read. */
  void write(CheckedSite checked) {
    Diagnostics diagnostics = checked.diagnostics();
    for (Declaration<?> declaration : checked.compilation().declarations()) {
      String name = declaration.identity().qualifiedName();
      try {
        if (claim(declaration.identity(), checked)) {
          write(declaration, checked);
        }
      } catch (IOException e) {
        diagnostics.error(
            Tag.UNWRITABLE_FILE, "cannot write class " + name + ": " + Failures.of(e));
      } catch (InvalidPathException e) {
        diagnostics.error(
            Tag.UNWRITABLE_FILE, "this system's locale cannot name the file of " + name);
      }
    }
    InputRecord inputs = checked.inputs();
    if (!inputs.fingerprints().isEmpty() || !inputs.resources().isEmpty()) {
      Site site = checked.site();
      String name = site.fileName() + InputRecord.SUFFIX;
      try {
        writeRecord(site.packageName(), name, site, inputs::format);
      } catch (IOException e) {
        diagnostics.error(Tag.UNWRITABLE_FILE, "cannot write " + name + ": " + Failures.of(e));
      }
    }
  }

  /** Takes the class's name, or reports why it cannot be had. */
  private boolean claim(Identity identity, CheckedSite checked) throws IOException {
    Site site = checked.site();
    String name = identity.qualifiedName();
    Optional<Occupant> occupant = Optional.ofNullable(occupants.get(name));
    if (occupant.isEmpty()) {
      Optional<Place> foreign = foreignSource(identity, checked);
      if (foreign.isPresent()) {
        String message = OutputDirectory.inTheWay(foreign.get().describe());
        checked.report(Tag.FOREIGN_FILE, identity.position(), message);
        return false;
      }
      occupant = earlier.occupant(identity, site);
    }
    if (occupant.isPresent()) {
      String message = occupant.get().clashWith(identity, site);
      checked.report(Tag.DUPLICATE_CLASS, identity.position(), message);
      return false;
    }
    if (earlier.isElsewhere(name)) {
      String message = OutputDirectory.hides(identity, "the main code or a library");
      checked.report(Tag.HIDDEN_CLASS, identity.position(), message);
    }
    occupants.put(name, Occupant.generated(name, site));
    return true;
  }

  private void write(Declaration<?> declaration, CheckedSite checked) throws IOException {
    Identity identity = declaration.identity();
    Site site = checked.site();
    String source = checked.compilation().generate(declaration).source();
    try (Writer out =
        filer.createSourceFile(identity.qualifiedName(), site.element()).openWriter()) {
      out.write(source);
    }
    OriginRecord origin = new OriginRecord(site.elementName(), checked.javaSource());
    writeRecord(
        identity.packageName(), identity.className() + OriginRecord.SUFFIX, site, origin::format);
  }

  private void writeRecord(String packageName, String name, Site site, Function<Path, String> text)
      throws IOException {
    FileObject file = filer.createResource(SOURCE_OUTPUT, packageName, name, site.element());
    Path path = Place.pathOf(file.toUri()).orElse(Path.of(name));
    try (OutputStream out = file.openOutputStream()) {
      out.write(text.apply(path).getBytes(US_ASCII));
    }
  }

  /** Looks for a user's source that the compiler would overwrite or hide without a word. */
  private Optional<Place> foreignSource(Identity identity, CheckedSite checked) throws IOException {
    String path = identity.qualifiedName().replace('.', '/') + ".java";
    List<Place> places = new ArrayList<>();
    places.add(Place.on(filer, SOURCE_OUTPUT, path));
    places.add(Place.on(filer, SOURCE_PATH, path));
    if (identity.packageName().equals(checked.site().packageName())) {
      checked
          .javaSource()
          .map(source -> source.resolveSibling(identity.className() + ".java"))
          .ifPresent(beside -> places.add(new Place.OnDisk(beside)));
    }
    for (Place place : places) {
      if (place.exists() && !place.isGenerated()) {
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }
}
