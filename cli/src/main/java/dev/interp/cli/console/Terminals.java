package dev.interp.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Help.Ansi;

/** Decides whether a standard stream is a terminal, and whether its user wants colour. */
final class Terminals {
  private static final int FILE_TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private Terminals() {}

  static boolean isTerminal(int descriptor) {
    // System.console() says nothing of standard error, so ask where the stream leads.
    try {
      Map<String, Object> file =
          Files.readAttributes(Path.of("/dev/fd/" + descriptor), "unix:mode,rdev");
      return file.get("mode") instanceof Integer mode
          && (mode & FILE_TYPE) == CHARACTER_DEVICE
          && !Files.getAttribute(Path.of("/dev/null"), "unix:rdev").equals(file.get("rdev"));
    } catch (IOException | UnsupportedOperationException notUnix) {
      return Ansi.AUTO.enabled();
    }
  }

  static boolean wantColour() {
    String noColour = System.getenv("NO_COLOR");
    return (noColour == null || noColour.isEmpty()) && !"dumb".equals(System.getenv("TERM"));
  }
}
