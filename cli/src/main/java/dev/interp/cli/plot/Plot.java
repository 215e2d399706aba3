package dev.interp.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.processor.model.Declaration;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Pictures of declarations, as self-contained SVG. */
public final class Plot {
  private Plot() {}

  /** Returns the picture of a declaration. */
  public static <E> String of(Declaration<E> declaration, View view) {
    return SvgWriter.write(new Sampler<>(declaration, view).chart());
  }

  /** Returns whether {@code content} starts as these pictures do. */
  public static boolean isPlot(InputStream content) throws IOException {
    byte[] opening = SvgWriter.OPENING.getBytes(UTF_8);
    return Arrays.equals(content.readNBytes(opening.length), opening);
  }
}
