package dev.interp.cli.bundle;

import java.util.regex.Pattern;

/** Lays out a generated member in fewer bytes, since a judge limits the size of a file. */
final class ShortLayout {
  private static final Pattern COMMENT_OR_EMPTY_LINE =
      Pattern.compile("(?m)^ *(?://.*|/\\*(?s:.*?)\\*/)?\n");

  private static final Pattern INDENT = Pattern.compile("(?m)^ +");

  /** A literal or a comment, which stays; or a space that parts neither two words nor two signs. */
  private static final Pattern SPARE_SPACE =
      Pattern.compile(
          "(\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|//.*"
              + "|(?<=[\\w$]) (?=[\\w$\\\\])|(?<=[-+*/&|<>]) (?=[-+*/&|<>=]))| ");

  private ShortLayout() {}

  /** Takes a member whose later lines are indented as in its class, by two spaces a level. */
  static String of(String member) {
    String code = COMMENT_OR_EMPTY_LINE.matcher("  " + member).replaceAll("");
    String tabbed =
        INDENT.matcher(code).replaceAll(blanks -> "\t".repeat(blanks.group().length() / 2));
    return SPARE_SPACE.matcher(tabbed).replaceAll("$1");
  }
}
