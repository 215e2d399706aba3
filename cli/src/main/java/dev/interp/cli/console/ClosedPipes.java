package dev.interp.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/**
 * Tells a closed pipe from other failures, of which Java gives only the system's translated text.
 */
final class ClosedPipes {
  private ClosedPipes() {}

  /** Returns whether a write to standard output that failed with this message met a closed pipe. */
  static boolean explains(@Nullable String message) {
    // A pipe that is closed on purpose shows how this system words it in this locale.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return message != null && message.equals(closed.getMessage());
    }
  }
}
