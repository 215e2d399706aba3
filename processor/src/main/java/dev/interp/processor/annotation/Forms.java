package dev.interp.processor.annotation;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.Failures;
import dev.interp.processor.input.MissingFileException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Tells which of its three forms an annotation has, and adds its declarations to a compilation. */
record Forms(Site site, FileSearch search, Compilation compilation, Diagnostics diagnostics) {
  private static final String CHOICE = "use exactly one of: text, file, or modulus with x";

  void add() {
    List<String> given = Stream.of("value", "file", "modulus", "x", "y").filter(site::has).toList();
    if (given.isEmpty()) {
      refuse("@Interpolate declares nothing; " + CHOICE);
    } else if (!site.has("value") && !site.has("file")) {
      ArrayForm.check(site, diagnostics).forEach(compilation::add);
    } else if (given.size() > 1) {
      refuse("@Interpolate mixes " + String.join(", ", given) + "; " + CHOICE);
    } else if (site.has("name")) {
      refuse(
          "name goes only with modulus and x; in text or a file each declaration names its class");
    } else if (site.has("file")) {
      addFile(site.text("file").orElseThrow());
    } else {
      addText(site.text("value").orElseThrow());
    }
  }

  private void addText(String text) {
    if (text.isBlank()) {
      refuse("the text is empty");
    } else if (text.endsWith(".interp") && text.chars().noneMatch(Character::isWhitespace)) {
      refuse("to read a file, write @Interpolate(file = \"" + text + "\")");
    } else {
      DataFiles data = name -> search.find(name).source();
      compilation.add(Source.of(site.label(), text), site.packageName(), data);
    }
  }

  private void addFile(String name) {
    if (name.isBlank()) {
      refuse("file is empty");
      return;
    }
    try {
      FileSearch.Found file = search.find(name);
      compilation.add(file.source(), site.packageName(), file.neighbours());
    } catch (MissingFileException e) {
      diagnostics.error(
          Tag.MISSING_FILE,
          "cannot find \""
              + name
              + "\"; "
              + search.option()
              + " adds a folder to the places tried:\n  "
              + String.join("\n  ", e.places()));
    } catch (IOException e) {
      diagnostics.error(Tag.UNREADABLE_FILE, "cannot read \"" + name + "\": " + Failures.of(e));
    }
  }

  private void refuse(String message) {
    diagnostics.error(Tag.BAD_ANNOTATION, message);
  }
}
