package dev.interp.processor.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts a failure of the file system into words. */
public final class Failures {
  private Failures() {}

  /** Returns the cause, which the JDK's commonest exceptions leave to their class name. */
  public static String of(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof NotDirectoryException file) {
      return file.getFile() + " is not a folder";
    }
    return Objects.requireNonNullElse(failure.getMessage(), "input or output failed");
  }
}
