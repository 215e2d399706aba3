package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;

import dev.interp.processor.lower.Encoding;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.program.Program;

/** The operations on single elements that templates call. */
public final class ElementScheme {
  private ElementScheme() {}

  /** Returns the canonical form of a caller's {@code a}. */
  public static Program element(ProgramBuilder p) {
    return p.build(p.argument("a"));
  }

  public static Program plus(ProgramBuilder p) {
    return p.build(p.add(p.read("a", CANONICAL), p.read("b", CANONICAL)));
  }

  public static Program minus(ProgramBuilder p) {
    return p.build(p.subtract(p.read("a", CANONICAL), p.read("b", CANONICAL)));
  }

  public static Program times(ProgramBuilder p) {
    return p.build(p.multiply(p.read("a", CANONICAL), p.read("b", CANONICAL)));
  }

  /** Changes the encoding of the entries of {@code table} from {@code from} on, and returns it. */
  public static Program recode(ProgramBuilder p, Encoding before, Encoding after) {
    p.forEach(
        Indexing.range("from", "table.length", 1),
        () -> p.store("table[i]", p.read("table[i]", before), after));
    p.verbatim("return table;");
    return p.build();
  }
}
