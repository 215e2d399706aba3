package dev.interp.processor.annotation;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.check.DataFiles;
import dev.interp.processor.check.MissingFileException;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.output.Failures;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Tells which of its three forms an annotation has, and checks its declarations. */
final class Forms {
  private static final String CHOICE = "use exactly one of: text, file, or modulus with x";

  private Forms() {}

  /** Returns the sound declarations. */
  static List<Declaration<?>> check(Site site, FileSearch search, Diagnostics diagnostics) {
    List<String> given = Stream.of("value", "file", "modulus", "x", "y").filter(site::has).toList();
    if (given.isEmpty()) {
      return refuse("@Interpolate declares nothing; " + CHOICE, diagnostics);
    }
    if (!site.has("value") && !site.has("file")) {
      return ArrayForm.check(site, diagnostics);
    }
    if (given.size() > 1) {
      return refuse("@Interpolate mixes " + String.join(", ", given) + "; " + CHOICE, diagnostics);
    }
    if (site.has("name")) {
      return refuse(
          "name goes only with modulus and x; in text or a file each declaration names its class",
          diagnostics);
    }
    String content = site.text(given.get(0)).orElseThrow();
    if (content.isBlank()) {
      return refuse(site.has("file") ? "file is empty" : "the text is empty", diagnostics);
    }
    if (site.has("file")) {
      return checkFile(site, content, search, diagnostics);
    }
    if (content.endsWith(".interp") && content.chars().noneMatch(Character::isWhitespace)) {
      return refuse("to read a file, write @Interpolate(file = \"" + content + "\")", diagnostics);
    }
    DataFiles data = name -> search.find(name).source();
    return Checker.check(Source.of(site.label(), content), site.packageName(), data, diagnostics);
  }

  private static List<Declaration<?>> checkFile(
      Site site, String name, FileSearch search, Diagnostics diagnostics) {
    try {
      FileSearch.Found file = search.find(name);
      return Checker.check(file.source(), site.packageName(), file.neighbours(), diagnostics);
    } catch (MissingFileException e) {
      diagnostics.error(
          Tag.MISSING_FILE,
          "cannot find \""
              + name
              + "\"; -Ainterp.dir=DIR adds a folder to the places tried:\n  "
              + String.join("\n  ", e.places()));
    } catch (IOException e) {
      diagnostics.error(Tag.UNREADABLE_FILE, "cannot read \"" + name + "\": " + Failures.of(e));
    }
    return List.of();
  }

  private static List<Declaration<?>> refuse(String message, Diagnostics diagnostics) {
    diagnostics.error(Tag.BAD_ANNOTATION, message);
    return List.of();
  }
}
