package dev.interp.processor.input;

import dev.interp.grammar.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The files that a text may name, for a build tool that must know them before it compiles. A file's
 * name stands between two quotation marks, in Interp as in Java, so whatever does is taken for one.
 * That needs no parser, and a name too many costs only a look at the disk.
 */
public final class QuotedNames {
  // Every mark opens a candidate, so a stray one hides nothing. Java may escape the closing mark.
  private static final Pattern QUOTED = Pattern.compile("\"(?=([^\"\n]{1,4096}?)\\\\?\")");

  private QuotedNames() {}

  /** Returns the candidates in {@code text}, in order. */
  public static List<String> in(String text) {
    return QUOTED.matcher(text).results().map(match -> match.group(1)).distinct().toList();
  }

  /** Returns the files that these names lead to from {@code folder}. */
  public static List<Path> filesFrom(Path folder, Collection<String> names) {
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      try {
        Path file = folder.resolve(name);
        if (Files.isRegularFile(file)) {
          files.add(file);
        }
      } catch (InvalidPathException noFileName) {
        // Most quoted text is not one.
      }
    }
    return files;
  }

  /** Returns a .interp file, followed by all the data files that it can read. */
  public static List<Path> withData(Path source) throws IOException {
    List<Path> files = new ArrayList<>(List.of(source));
    if (Files.isRegularFile(source)) {
      files.addAll(filesFrom(source.resolveSibling(""), in(Source.read(source).text())));
    }
    return files;
  }
}
