package dev.interp.cli.explain;

import dev.interp.cli.console.Console;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.FieldDeclaration;
import java.util.List;

/** The working behind a declaration, as a teacher would set it out. */
public record Explanation(String title, List<Section> sections) {
  /** One step of the working. */
  public record Section(String heading, List<String> lines) {}

  /** Works a declaration through, and then puts each of {@code arguments} in. */
  public static <E> Explanation of(Declaration<E> declaration, List<E> arguments) {
    return declaration instanceof FieldDeclaration field
        ? FieldMembers.of(field)
        : new Explainer<>(declaration, arguments).explanation();
  }

  /** Prints it; a heading is bold on a terminal. */
  public void print(Console console) {
    console.heading(title);
    for (Section section : sections) {
      console.result("");
      console.heading(section.heading());
      section.lines().forEach(line -> console.result("  " + line));
    }
    console.flush();
  }
}
