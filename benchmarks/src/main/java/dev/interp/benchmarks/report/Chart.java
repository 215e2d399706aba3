package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.report.Comparison.Ratio;
import java.util.List;
import java.util.Locale;

/** Ratios as bars on a logarithmic axis. A bar starts at 1x, so that a loss points left. */
final class Chart {
  private static final int EVEN = 560;
  private static final int DECADE = 110;
  private static final int LABELS = 430;
  private static final int TOP = 44;
  private static final int PITCH = 40;
  private static final int BAR = 15;

  private Chart() {}

  static String of(List<Comparison> comparisons) {
    int bottom = TOP + PITCH * comparisons.size();
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 980 %d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="16" y="24" font-size="15" font-weight="bold">Interp's speed as a multiple of the fastest peer in Java (blue) and in native code (orange)</text>
        """,
        bottom + 30);
    for (double ratio : new double[] {0.1, 0.3, 1, 3, 10, 30, 100, 300}) {
      add(
          svg,
          """
          <path d="M%1$d %2$dV%3$d" stroke="%6$s"/><text x="%1$d" y="%4$d" text-anchor="middle">%5$s</text>
          """,
          x(ratio),
          TOP - 4,
          bottom,
          bottom + 18,
          Units.times(ratio),
          ratio == 1 ? "black" : "#ddd");
    }
    for (int i = 0; i < comparisons.size(); i++) {
      Comparison comparison = comparisons.get(i);
      int y = TOP + PITCH * i;
      String work = text(comparison.row().work());
      add(svg, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>\n", LABELS, y + 20, work);
      comparison.fastest(Kind.JAVA).ifPresent(ratio -> bar(svg, ratio, y, "#56b4e9"));
      comparison.fastest(Kind.NATIVE).ifPresent(ratio -> bar(svg, ratio, y + BAR + 1, "#e69f00"));
    }
    return svg.append("</svg>\n").toString();
  }

  private static void bar(StringBuilder svg, Ratio ratio, int y, String colour) {
    double times = ratio.times().orElse(1);
    int end = x(Double.isNaN(times) ? 1 : times);
    add(
        svg,
        """
        <rect x="%d" y="%d" width="%d" height="%d" fill="%s"/><text x="%d" y="%d">%s</text>
        """,
        Math.min(EVEN, end),
        y,
        Math.abs(end - EVEN),
        BAR,
        colour,
        Math.max(EVEN, end) + 6,
        y + BAR - 3,
        text(Tables.cell(ratio, "")));
  }

  /** A bar ends at the edge of the axis, and its label has the figure. */
  private static int x(double ratio) {
    return EVEN + (int) Math.round(DECADE * Math.log10(Math.max(0.1, Math.min(ratio, 500))));
  }

  private static String text(String markdown) {
    return markdown.replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be the only use of a dependency.
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
