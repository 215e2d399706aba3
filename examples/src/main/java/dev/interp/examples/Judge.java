package dev.interp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.Scanner;
import java.util.function.ToLongFunction;

/** The input of a contest problem: integers with white space between them. */
final class Judge {
  private final Scanner tokens;

  Judge(InputStream in) {
    tokens = new Scanner(in, UTF_8).skip("\uFEFF?");
  }

  /** Prints the answer to standard input, or else says what is wrong and exits with status 1. */
  static void answer(ToLongFunction<Judge> solution) {
    try {
      System.out.println(solution.applyAsLong(new Judge(System.in)));
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }

  long read(String name) {
    if (!tokens.hasNext()) {
      throw new IllegalArgumentException("expected " + name + ", but the input ends");
    }
    String token = tokens.next();
    try {
      return Long.parseLong(token);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "expected a 64-bit integer for " + name + ", but got " + token, e);
    }
  }

  long read(String name, long least, long greatest) {
    long value = read(name);
    if (value < least || value > greatest) {
      throw new IllegalArgumentException(
          "expected " + name + " from " + least + " to " + greatest + ", but got " + value);
    }
    return value;
  }

  /** Refuses further input, which would mean that a count was wrong. */
  void end() {
    if (tokens.hasNext()) {
      throw new IllegalArgumentException("expected the end of the input, but got " + tokens.next());
    }
  }
}
