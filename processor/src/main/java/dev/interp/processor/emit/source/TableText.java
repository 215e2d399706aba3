package dev.interp.processor.emit.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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

  /** Returns an expression that reads the table by the method {@code reader} of the runtime. */
  static CodeBlock read(String reader, int count, String text, Members members) {
    List<CodeBlock> parts = new ArrayList<>();
    for (String part : cut(text, PART)) {
      List<String> lines = cut(part, LINE);
      // Java 11 has no text blocks.
      parts.add(
          members.standalone
              ? CodeBlock.of("\n\"$L\"", String.join("\"\n+ \"", lines))
              : CodeBlock.of("\"\"\"\n$L\n\"\"\"", String.join("\n", lines)));
    }
    CodeBlock arguments = CodeBlock.of("$L, $>$>$L$<$<", count, CodeBlock.join(parts, ", "));
    return members.standalone
        ? members.call(ownReader(), arguments)
        : CodeBlock.of("$T.$L($L)", Tables.class, reader, arguments);
  }

  private static List<String> cut(String text, int length) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += length) {
      pieces.add(text.substring(start, Math.min(text.length(), start + length)));
    }
    return pieces;
  }

  private static MethodSpec ownReader() {
    return Members.helper("read", "Returns the numbers of a text, each of which a comma ends.")
        .returns(long[].class)
        .addParameter(int.class, "count")
        .addParameter(String[].class, "parts")
        .varargs()
        .addStatement("$1T text = $1T.join(\"\", parts)", String.class)
        .addStatement("long[] table = new long[count]")
        .beginControlFlow("for (int i = 0, start = 0; i < count; i++)")
        .addStatement("int end = text.indexOf(',', start)")
        .addStatement("table[i] = $T.parseLong(text.substring(start, end), $L)", Long.class, RADIX)
        .addStatement("start = end + 1")
        .endControlFlow()
        .addStatement("return table")
        .build();
  }
}
