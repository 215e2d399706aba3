package dev.interp.processor.annotation;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Position;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.output.BuildStep;
import dev.interp.processor.output.InputRecord;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * An annotation and what it declares. Each has a compilation of its own, so that its classes and
 * messages do not depend on which other files are being compiled.
 *
 * @param javaSource the annotated file, if the compiler tells where it is
 * @param inputs the files that were looked at
 */
record CheckedSite(
    Site site,
    Optional<Path> javaSource,
    Compilation compilation,
    Diagnostics diagnostics,
    InputRecord inputs) {
  private static final String STANDALONE_OPTION = "interp.standalone";

  static final Set<String> OPTIONS =
      Set.of(FileSearch.DIRECTORY_OPTION, FileSearch.PATH_OPTION, STANDALONE_OPTION);

  static CheckedSite of(Site site, Optional<Path> javaSource, ProcessingEnvironment environment) {
    Diagnostics diagnostics = new Diagnostics();
    boolean standalone =
        site.flag("standalone").orElse(isStandalone(environment.getOptions(), diagnostics));
    String level = environment.getSourceVersion().name().replace("RELEASE_", "");
    Compilation compilation = new Compilation(BuildStep.options(standalone, level), diagnostics);
    FileSearch search = new FileSearch(environment, javaSource, site.packageName());
    new Forms(site, search, compilation, diagnostics).add();
    return new CheckedSite(
        site, javaSource, compilation, diagnostics, search.inputsOf(site.topLevelClass()));
  }

  /** Reports at a place in the text; the form with arrays has no text. */
  void report(Tag tag, Position position, String message) {
    diagnostics.add(
        site.has("x") ? Diagnostic.of(tag, message) : Diagnostic.at(tag, position, message));
  }

  private static boolean isStandalone(Map<String, String> options, Diagnostics diagnostics) {
    // An option without "=" has the value null.
    String given = options.getOrDefault(STANDALONE_OPTION, "false");
    if (given == null || given.equalsIgnoreCase("true")) {
      return true;
    }
    if (!given.equalsIgnoreCase("false")) {
      diagnostics.error(
          Tag.BAD_ARGUMENT, "-A" + STANDALONE_OPTION + " is true or false, not \"" + given + "\"");
    }
    return false;
  }
}
