package dev.interp.processor.check;

import java.nio.file.Path;

/** Forwards to {@link dev.interp.processor.input.DataFiles}. */
@FunctionalInterface
public interface DataFiles extends dev.interp.processor.input.DataFiles {
  /** Returns the data files beside {@code sourceFile}. */
  static DataFiles beside(Path sourceFile) {
    return dev.interp.processor.input.DataFiles.beside(sourceFile)::open;
  }
}
