package dev.interp.cli.console;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.grammar.source.Characters;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Optional;

/**
 * Splits a stream into arguments, in constant memory. Line ends and spaces separate them, but for
 * spaces inside an expression: {@code 10^9 + 7} is one argument and {@code 10 -7} is two.
 */
public final class ArgumentReader {
  /** An argument and where it starts, counted from 1. */
  public record Argument(String text, int line, int column) {}

  // Far more than the digits of any number that the language allows.
  private static final int LONGEST = 1 << 17;
  private static final int END = -1;

  private final Reader reader;
  private final Runnable beforeWaiting;
  private final char[] buffer = new char[8192];
  private int next;
  private int limit;
  private boolean ended;
  private boolean afterReturn;
  private int line = 1;
  private int column = 1;

  /**
   * Reads UTF-8, or UTF-16 that starts with a byte-order mark. Waits for the first byte.
   *
   * @param beforeWaiting runs whenever the reader is about to wait for input that has not arrived
   */
  public ArgumentReader(InputStream in, Runnable beforeWaiting) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int first = bytes.read();
    ended = first == END;
    if (!ended) {
      bytes.unread(first);
    }
    reader = new InputStreamReader(bytes, first >= 0xFE ? UTF_16 : UTF_8);
    this.beforeWaiting = beforeWaiting;
    // A byte-order mark folds to a space, but takes no column.
    if (peek(0) != END && buffer[0] == 0xFEFF) {
      next++;
    }
  }

  /** Returns the next argument, or nothing at the end of the input. */
  public Optional<Argument> next() throws IOException {
    while (isSpace(peek(0)) || peek(0) == '\n') {
      take();
    }
    if (peek(0) == END) {
      return Optional.empty();
    }
    int startColumn = column;
    StringBuilder text = new StringBuilder();
    while (true) {
      while (!endsWord(peek(0))) {
        append(text, take());
      }
      while (isSpace(peek(0))) {
        take();
      }
      if (!continues(text)) {
        return Optional.of(new Argument(text.toString(), line, startColumn));
      }
      append(text, ' ');
    }
  }

  private void append(StringBuilder text, char c) throws IOException {
    if (text.length() >= LONGEST) {
      throw new IOException("line " + line + " has an argument of over " + LONGEST + " characters");
    }
    text.append(c);
  }

  /** Returns whether the word that comes next belongs to the expression begun by {@code text}. */
  private boolean continues(CharSequence text) throws IOException {
    int c = peek(0);
    if (endsWord(c)) {
      return false;
    }
    return "+-*/^(%<>".indexOf(Characters.fold(text.charAt(text.length() - 1))) >= 0
        || "*/^)%<>".indexOf(c) >= 0
        || ((c == '+' || c == '-') && endsWord(peek(1)));
  }

  private int peek(int ahead) throws IOException {
    while (next + ahead >= limit && !ended) {
      System.arraycopy(buffer, next, buffer, 0, limit - next);
      limit -= next;
      next = 0;
      if (!reader.ready()) {
        beforeWaiting.run();
      }
      int count = reader.read(buffer, limit, buffer.length - limit);
      ended = count == END;
      limit += Math.max(count, 0);
    }
    return next + ahead < limit ? Characters.fold(buffer[next + ahead]) : END;
  }

  private char take() {
    char c = buffer[next++];
    if (Characters.isLineEnd(c) && !(c == '\n' && afterReturn)) {
      line++;
    }
    column = Characters.isLineEnd(c) ? 1 : column + 1;
    afterReturn = c == '\r';
    return c;
  }

  private static boolean endsWord(int c) {
    return c == END || isSpace(c) || c == '\n';
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t';
  }
}
