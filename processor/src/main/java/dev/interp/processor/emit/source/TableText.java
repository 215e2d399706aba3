package dev.interp.processor.emit.source;

import com.palantir.javapoet.CodeBlock;
import dev.interp.support.Tables;
import java.util.ArrayList;
import java.util.List;

/** Writes a long table as text, in the format that {@link Tables} describes. */
final class TableText {
  static final int RADIX = 32;

  private static final int LINE = 88;

  /** With their line feeds, these lines stay under the 65,535 bytes of a string constant. */
  private static final int PART = 700 * LINE;

  private TableText() {}

  /** Returns a call of the method {@code read} with the text. */
  static CodeBlock read(int count, String text, Members members) {
    List<CodeBlock> parts = new ArrayList<>();
    for (String part : cut(text, PART)) {
      List<String> lines = cut(part, LINE);
      // A standalone class may be compiled for a Java without text blocks.
      parts.add(
          members.standalone
              ? CodeBlock.of("\n\"$L\"", String.join("\"\n+ \"", lines))
              : CodeBlock.of("\"\"\"\n$L\n\"\"\"", String.join("\n", lines)));
    }
    return CodeBlock.of(
        "$L$L, $>$>$L$<$<)", members.code("read("), count, CodeBlock.join(parts, ", "));
  }

  private static List<String> cut(String text, int length) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += length) {
      pieces.add(text.substring(start, Math.min(text.length(), start + length)));
    }
    return pieces;
  }
}
