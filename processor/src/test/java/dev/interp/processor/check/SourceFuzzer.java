package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Points;
import dev.interp.processor.model.PolyDeclaration;
import java.util.HashSet;
import java.util.List;

/** The fuzz target for source files: any bytes give placed errors or sound declarations. */
public final class SourceFuzzer {
  /** With so little allowed, an input that takes long has found work that nothing charges for. */
  private static final long STEPS = 10_000_000;

  private static final int MOST_POINTS_VERIFIED = 16;
  private static final Source DATA = Source.of("points.csv", "x,y\n1,4\n2,9\n3,16\n");

  private SourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Diagnostics diagnostics = new Diagnostics();
    Source source = Source.decode("fuzz.interp", input);
    Context context = new Context(source, diagnostics, STEPS);
    List<Declaration<?>> declarations =
        new SourceCheck(context, name -> DATA).run("").declarations();
    requireReadable(diagnostics);
    for (Diagnostic error : diagnostics.list()) {
      if (error.fix().isPresent() && error.location().orElseThrow().file().equals(source.name())) {
        assertThat(error.fix().get().applyTo(source.text())).isNotEqualTo(source.text());
      }
    }
    declarations.forEach(SourceFuzzer::requireSound);
  }

  static void requireReadable(Diagnostics diagnostics) {
    for (Diagnostic error : diagnostics.list()) {
      if (error.tag() != Tag.TOO_MANY_ERRORS) {
        assertThat(error.render().lines()).as("headline, source line and caret").hasSize(3);
        assertThat(error.message()).hasSizeBetween(10, 1000);
      }
    }
  }

  private static <E> void requireSound(Declaration<E> declaration) {
    if (declaration instanceof BasisDeclaration<E> basis) {
      assertThat(new HashSet<>(basis.nodes()).size()).isEqualTo(basis.nodes().size());
      assertThat(basis.degree()).isBetween(0, basis.nodes().size() - 1);
    } else if (declaration instanceof PolyDeclaration<E> poly
        && poly.points().isPresent()
        && poly.length() <= MOST_POINTS_VERIFIED) {
      Points<E> points = poly.points().get();
      assertThat(points.xs().stream().map(poly::evaluate).toList()).isEqualTo(points.ys());
    }
  }
}
