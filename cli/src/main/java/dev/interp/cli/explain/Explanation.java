package dev.interp.cli.explain;

import dev.interp.processor.model.Declaration;
import java.util.List;

/** The working behind a declaration, as a teacher would set it out. */
public record Explanation(String title, List<Section> sections) {
  /** One step of the working. */
  public record Section(String heading, List<String> lines) {}

  /** Works a declaration through. */
  public static <E> Explanation of(Declaration<E> declaration) {
    return new Explainer<>(declaration).explanation();
  }
}
