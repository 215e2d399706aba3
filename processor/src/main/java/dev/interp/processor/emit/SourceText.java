package dev.interp.processor.emit;

import com.palantir.javapoet.JavaFile;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The last step from JavaPoet's output to a file: the header, the layout and the encoding. */
final class SourceText {
  /** JavaPoet gives every Javadoc three lines. */
  private static final Pattern ONE_LINE_JAVADOC = Pattern.compile("/\\*\\*\n +\\* (.*)\n +\\*/");

  private SourceText() {}

  static String of(String sourceName, JavaFile file) {
    String body = ONE_LINE_JAVADOC.matcher(file.toString()).replaceAll("/** $1 */");
    String header = GeneratedClass.HEADER + commentText(sourceName) + ". Do not edit.\n";
    return ascii(header + body.replace(" \n", "\n"));
  }

  /** Keeps text inside a line comment: javac reads Unicode escapes even there. */
  private static String commentText(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        safe.append("\\\\");
      } else if (Character.isISOControl(c)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Makes the source mean the same in whatever encoding javac assumes. */
  static String ascii(String source) {
    StringBuilder escaped = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > Byte.MAX_VALUE) {
        escaped.append(source, copied, i).append("\\u").append(HexFormat.of().toHexDigits(c));
        copied = i + 1;
      }
    }
    return copied == 0 ? source : escaped.append(source, copied, source.length()).toString();
  }
}
