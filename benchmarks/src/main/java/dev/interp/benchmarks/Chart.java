package dev.interp.benchmarks;

import dev.interp.benchmarks.Stopwatch.Result;
import java.util.List;
import java.util.Locale;

/** The headline ratios as bars on a logarithmic axis, each with a mark at its target. */
final class Chart {
  private static final int LEFT = 470;
  private static final int DECADE = 150;
  private static final int TOP = 44;
  private static final int PITCH = 26;

  private Chart() {}

  static String of(List<Result> results) {
    int bottom = TOP + PITCH * results.size();
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 %d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="16" y="24" font-size="15" font-weight="bold">Times as fast as the peer; the black mark is the target</text>
        """,
        bottom + 30);
    for (int ratio : new int[] {1, 3, 10, 30, 100, 300}) {
      add(
          svg,
          """
          <path d="M%1$d %2$dV%3$d" stroke="#ddd"/><text x="%1$d" y="%4$d" text-anchor="middle">%5$dx</text>
          """,
          x(ratio),
          TOP - 4,
          bottom,
          bottom + 18,
          ratio);
    }
    for (int i = 0; i < results.size(); i++) {
      bar(svg, results.get(i), TOP + PITCH * i);
    }
    return svg.append("</svg>\n").toString();
  }

  private static void bar(StringBuilder svg, Result result, int y) {
    Row row = result.row();
    String label = (row.work() + " (" + row.peer() + ")").replace("`", "");
    int end = Math.max(LEFT, x(result.ratio()));
    int target = x(((Row.Faster) row.goal()).must());
    add(
        svg,
        """
        <text x="%d" y="%d" text-anchor="end">%s</text>
        <rect x="%d" y="%d" width="%d" height="18" fill="%s"/><path d="M%d %dv18" stroke="black" stroke-width="2"/>
        <text x="%d" y="%d" font-weight="bold">%s</text>
        """,
        LEFT - 8,
        y + 14,
        label.replace("&", "&amp;").replace("<", "&lt;"),
        LEFT,
        y,
        end - LEFT,
        row.goal().isMet(result.ratio()) ? "#56b4e9" : "#e69f00",
        target,
        y,
        Math.max(end, target) + 6,
        y + 14,
        Units.times(result.ratio()));
  }

  private static int x(double ratio) {
    return LEFT + (int) Math.round(DECADE * Math.log10(ratio));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be the only use of a dependency.
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
