package dev.interp.cli.bundle;

import java.util.regex.Pattern;

/** Lays out a generated member in fewer bytes, since a judge limits the size of a file. */
final class ShortLayout {
  private static final Pattern COMMENT_OR_EMPTY_LINE =
      Pattern.compile("(?m)^ *(?://.*|/\\*(?s:.*?)\\*/)?\n");

  /** Generated code puts braces around every body, so this one has no else and is in no other. */
  private static final Pattern ONE_STATEMENT =
      Pattern.compile("(?m)^( +)((?:for|if|while) \\(.*\\)) \\{\n +(.*;)\n\\1\\}$");

  private static final Pattern INDENT = Pattern.compile("(?m)^ +");

  private ShortLayout() {}

  /**
   * Takes a member whose later lines are indented as in its class, by two spaces a level.
   *
   * @param isOverloaded whether it must stay private, lest it take a call from another method
   */
  static String of(String member, boolean isOverloaded) {
    String opened = isOverloaded ? member : member.replaceFirst("^private ", "");
    String code = COMMENT_OR_EMPTY_LINE.matcher(opened).replaceAll("");
    String joined = ONE_STATEMENT.matcher(code).replaceAll("$1$2 $3");
    return INDENT
        .matcher(joined)
        .replaceAll(blanks -> "\t".repeat((blanks.group().length() - 1) / 2));
  }
}
