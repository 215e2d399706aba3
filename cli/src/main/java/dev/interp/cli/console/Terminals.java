package dev.interp.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Help.Ansi;

/** Decides whether a standard stream may carry colour. */
final class Terminals {
  private Terminals() {}

  /** Returns whether file descriptor {@code descriptor} is a terminal whose user wants colour. */
  static boolean takesColour(int descriptor) {
    String noColour = System.getenv("NO_COLOR");
    if ((noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    // System.console() says nothing of standard error, so ask Linux where the stream leads.
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Ansi.AUTO.enabled();
    }
  }
}
