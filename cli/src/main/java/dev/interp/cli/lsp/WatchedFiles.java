package dev.interp.cli.lsp;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Location;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.input.DataFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data files that one check asked for, missing ones too, as they were on disk at that time. */
final class WatchedFiles implements DataFiles {
  /**
   * A file that was read.
   *
   * @param name as the source spells it
   */
  record Opened(String name, Document content) {}

  private record Stamp(FileTime modified, long size, @Nullable Object key, boolean readable) {}

  private final Optional<Path> sourceFile;
  private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();
  private final Map<String, Source> sources = new LinkedHashMap<>();

  WatchedFiles(Optional<Path> sourceFile) {
    this.sourceFile = sourceFile;
  }

  @Override
  public Source open(String name) throws IOException {
    Path beside =
        sourceFile.orElseThrow(
            () -> new IOException("save this text first, since its data files lie beside it"));
    try {
      // The stamp comes first, so that a change during the reading counts as a change.
      stamps.computeIfAbsent(beside.resolveSibling(name), WatchedFiles::stamp);
    } catch (InvalidPathException e) {
      // No such file can ever appear, which the next line reports.
    }
    Source source = DataFiles.beside(beside).open(name);
    sources.putIfAbsent(name, source);
    return source;
  }

  boolean haveChanged() {
    return stamps.entrySet().stream().anyMatch(was -> !stamp(was.getKey()).equals(was.getValue()));
  }

  /** Returns the files that were read, by what {@link Location#file} calls them. */
  Map<String, Opened> opened() {
    Map<String, Opened> opened = new HashMap<>();
    sources.forEach(
        (name, source) -> {
          String uri = sourceFile.orElseThrow().resolveSibling(name).normalize().toUri().toString();
          opened.putIfAbsent(
              shownName(source), new Opened(name, new Document(uri, 0, source.text())));
        });
    return opened;
  }

  /** A message replaces the characters of a name that it cannot print. */
  private static String shownName(Source source) {
    return Diagnostic.at(Tag.UNREADABLE_FILE, source.at(0), "").location().orElseThrow().file();
  }

  private static Optional<Stamp> stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(
          new Stamp(now.lastModifiedTime(), now.size(), now.fileKey(), Files.isReadable(file)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
