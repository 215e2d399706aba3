package dev.interp.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;

/** The standard streams. They carry UTF-8 with {@code \n} line ends on every system. */
public final class Console implements AutoCloseable {
  /** Standard output would not take a result. */
  public static final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private WriteFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Returns whether the reader has gone away. */
    public boolean isClosedPipe() {
      return ClosedPipes.explains(getMessage());
    }
  }

  /** Which of standard output and standard error may carry colour. */
  public record Colours(boolean results, boolean messages) {}

  private static final String BOLD = "\033[1m";
  private static final String RED = "\033[1;31m";
  private static final String MAGENTA = "\033[1;35m";
  private static final String PLAIN = "\033[0m";

  private final InputStream in;
  private final OutputStream bytesOut;
  private final Writer out;
  private final PrintStream err;
  private final Colours colours;
  private final boolean isWatched;
  private final Progress progress;
  private final Thread watcher;

  /** Uses the given streams, and leaves them open. */
  public Console(InputStream in, OutputStream out, OutputStream err, Colours colours) {
    this(in, out, err, colours, false);
  }

  private Console(
      InputStream in, OutputStream out, OutputStream err, Colours colours, boolean isWatched) {
    this.isWatched = isWatched;
    this.in = in;
    bytesOut = out;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.colours = colours;
    progress = new Progress(this::message, System::nanoTime);
    watcher = progress.watch();
  }

  /** Returns the console of this process. It avoids {@code System.out}, which hides failures. */
  public static Console system() {
    boolean colour = Terminals.wantColour();
    boolean isWatched = Terminals.isTerminal(2);
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Colours(colour && Terminals.isTerminal(1), colour && isWatched),
        isWatched);
  }

  public InputStream in() {
    return in;
  }

  /**
   * Returns standard output without the buffer of the results, for a protocol that counts bytes.
   */
  public OutputStream bytesOut() {
    return bytesOut;
  }

  public Colours colours() {
    return colours;
  }

  /** Returns whether standard error is a terminal. */
  public boolean isWatched() {
    return isWatched;
  }

  public Progress progress() {
    return progress;
  }

  /** Writes a line to standard output. */
  public void result(String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  /** Writes a line to standard output, in bold on a terminal. */
  public void heading(String line) {
    result(colours.results() ? BOLD + line + PLAIN : line);
  }

  /** Sends the results so far. */
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
  }

  /** Writes a line to standard error. */
  public void message(String line) {
    err.print(line + "\n");
  }

  /**
   * Ends a stage of the command: writes its warnings, or throws if it had an error.
   *
   * @throws BadInput with the errors and the warnings
   */
  public void settle(Diagnostics diagnostics) {
    if (diagnostics.hasErrors()) {
      throw new BadInput(diagnostics.list());
    }
    diagnostics.list().forEach(this::report);
  }

  /** Writes an error or a warning to standard error. */
  public void report(Diagnostic diagnostic) {
    if (!colours.messages()) {
      message(diagnostic.render());
      return;
    }
    String place = diagnostic.location().map(at -> BOLD + at + ":" + PLAIN + " ").orElse("");
    String colour = diagnostic.isWarning() ? MAGENTA : RED;
    String kind = (diagnostic.isWarning() ? "warning" : "error") + ": [" + diagnostic.tag() + "]";
    message(place + colour + kind + PLAIN + " " + diagnostic.message());
    diagnostic
        .location()
        .ifPresent(at -> message(at.excerpt() + "\n" + colour + at.caret() + PLAIN));
  }

  @Override
  public void close() {
    progress.idle();
    watcher.interrupt();
  }
}
