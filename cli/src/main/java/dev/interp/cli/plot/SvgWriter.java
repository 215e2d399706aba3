package dev.interp.cli.plot;

import dev.interp.cli.plot.Chart.Point;
import dev.interp.cli.plot.Chart.Series;
import dev.interp.cli.plot.Chart.Style;
import dev.interp.field.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** Lays a chart out as an SVG document that refers to no other file, font or script. */
final class SvgWriter {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final String MARK = "interp-plot";

  /** How every document starts. */
  static final String OPENING = "<svg xmlns=\"" + NAMESPACE + "\" class=\"" + MARK + "\"";

  private static final int WIDTH = 940;
  private static final int HEIGHT = 540;
  private static final int LEFT = 100;
  private static final int RIGHT = 690;
  private static final int TOP = 68;
  private static final int BOTTOM = 484;
  private static final String INK = "#1f2328";
  private static final String FAINT_INK = "#59636e";
  private static final String VALUE_INK = "#cf222e";

  // The first six stay distinct to colour-blind readers.
  private static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private final Chart chart;
  private final Markup svg;
  private final Axis across;
  private final Axis up;

  private SvgWriter(Chart chart) throws XMLStreamException {
    this.chart = chart;
    svg = new Markup();
    List<Rational> xs =
        chart.series().stream().flatMap(s -> s.points().stream()).map(Point::x).toList();
    across = Axis.covering(Collections.min(xs), Collections.max(xs), chart.whole());
    up = verticalAxis(chart);
  }

  static String write(Chart chart) {
    try {
      return new SvgWriter(chart).document();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string failed", e);
    }
  }

  /** Shows zero, the points and the curve whole, and cuts off terms that would dwarf them. */
  private static Axis verticalAxis(Chart chart) {
    List<Rational> main = new ArrayList<>(List.of(Rational.ZERO));
    List<Rational> all = new ArrayList<>(main);
    for (Series series : chart.series()) {
      List<Rational> ys = series.points().stream().map(Point::y).toList();
      switch (series.style()) {
        case FAINT_TERM -> {}
        case TERM -> {
          all.addAll(ys);
          marked(chart, series).forEach(point -> main.add(point.y()));
        }
        default -> main.addAll(ys);
      }
    }
    all.addAll(main);
    Rational min = Collections.min(main);
    Rational max = Collections.max(main);
    // A range may hold no point of a basis, and then has nothing else to show.
    Rational span =
        min.equals(max) ? Collections.max(all).subtract(Collections.min(all)) : max.subtract(min);
    Rational low = Collections.max(List.of(Collections.min(all), min.subtract(span)));
    Rational high = Collections.min(List.of(Collections.max(all), max.add(span)));
    return Axis.covering(low, high, chart.whole());
  }

  private static List<Point> marked(Chart chart, Series series) {
    return series.points().stream()
        .filter(p -> chart.at().filter(p.x()::equals).isPresent())
        .toList();
  }

  private String document() throws XMLStreamException {
    svg.open(
        "svg",
        "xmlns",
        NAMESPACE,
        "class",
        MARK,
        "width",
        WIDTH,
        "height",
        HEIGHT,
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "role",
        "img");
    svg.withText("title", chart.title());
    svg.empty("rect", "width", WIDTH, "height", HEIGHT, "fill", "white");
    svg.open("clipPath", "id", "frame");
    svg.empty("path", "d", frame());
    svg.close();
    svg.open("g", "font-family", "sans-serif", "font-size", 13, "fill", INK);
    svg.withText("text", clip(chart.title(), 78), "x", LEFT, "y", 30, "font-size", 18);
    svg.withText("text", clip(chart.note(), 110), "x", LEFT, "y", 52, "fill", FAINT_INK);
    axes();
    List<String> colours = colours();
    svg.open("g", "clip-path", "url(#frame)", "stroke-linejoin", "round");
    if (chart.at().isPresent()) {
      String path = "M" + x(chart.at().get()) + " " + TOP + "V" + BOTTOM;
      svg.empty("path", "d", path, "stroke", VALUE_INK, "stroke-dasharray", "4 4");
    }
    for (int i = colours.size() - 1; i >= 0; i--) {
      Series series = chart.series().get(i);
      draw(series.style(), colours.get(i), spots(series.points()));
      if (chart.at().isPresent() && series.style() == Style.TERM) {
        dots(colours.get(i), "none", 4, spots(marked(chart, series)));
      }
    }
    svg.close();
    legend(colours);
    svg.close();
    svg.close();
    return svg.finish();
  }

  private List<Spot> spots(List<Point> points) {
    return points.stream().map(point -> new Spot(x(point.x()), y(point.y()))).toList();
  }

  private void axes() throws XMLStreamException {
    for (Axis.Tick tick : across.ticks()) {
      String x = x(tick.value());
      gridLine(tick, "M" + x + " " + TOP + "V" + BOTTOM);
      svg.withText("text", tick.label(), "x", x, "y", BOTTOM + 18, "text-anchor", "middle");
    }
    for (Axis.Tick tick : up.ticks()) {
      String y = y(tick.value());
      gridLine(tick, "M" + LEFT + " " + y + "H" + RIGHT);
      svg.withText("text", tick.label(), "x", LEFT - 8, "y", y, "dy", 4, "text-anchor", "end");
    }
    svg.empty("path", "d", frame(), "fill", "none", "stroke", FAINT_INK);
    svg.open("g", "text-anchor", "middle", "font-style", "italic");
    svg.withText(
        "text",
        clip(across.caption(chart.variable()), 90),
        "x",
        (LEFT + RIGHT) / 2,
        "y",
        BOTTOM + 42);
    // The vertical axis holds zero, so its labels need no other origin.
    int widest = up.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    svg.withText("text", "y", "x", Math.max(8, LEFT - 28 - 8 * widest), "y", (TOP + BOTTOM) / 2);
    svg.close();
  }

  private void gridLine(Axis.Tick tick, String path) throws XMLStreamException {
    svg.empty("path", "d", path, "stroke", tick.value().signum() == 0 ? FAINT_INK : "#e6e9ed");
  }

  private void legend(List<String> colours) throws XMLStreamException {
    int pitch = Math.min(24, (HEIGHT - TOP - 20) / colours.size());
    for (int i = 0; i < colours.size(); i++) {
      Series series = chart.series().get(i);
      int y = TOP + 10 + i * pitch;
      boolean line = List.of(Style.CURVE, Style.TERM, Style.FAINT_TERM).contains(series.style());
      draw(
          series.style(),
          colours.get(i),
          line
              ? List.of(Spot.at(RIGHT + 16, y), Spot.at(RIGHT + 44, y))
              : List.of(Spot.at(RIGHT + 30, y)));
      svg.withText("text", clip(series.label(), 26), "x", RIGHT + 52, "y", y + 4);
    }
  }

  private void draw(Style style, String colour, List<Spot> spots) throws XMLStreamException {
    switch (style) {
      case CURVE -> line(colour, 3, spots);
      case TERM -> line(colour, 1.5, spots);
      case FAINT_TERM -> {
        svg.open("g", "opacity", 0.4);
        line(colour, 1, spots);
        svg.close();
      }
      case VALUE -> dots(colour, "white", 6, spots);
      case MARKS -> dots("white", colour, 5, spots);
      case RESIDUES, TERM_RESIDUES -> dots(colour, "none", 2.5, spots);
    }
  }

  private void line(String colour, double width, List<Spot> spots) throws XMLStreamException {
    String points = spots.stream().map(s -> s.x() + "," + s.y()).collect(Collectors.joining(" "));
    svg.empty(
        "polyline", "fill", "none", "stroke", colour, "stroke-width", width, "points", points);
  }

  private void dots(String fill, String stroke, double radius, List<Spot> spots)
      throws XMLStreamException {
    svg.open("g", "fill", fill, "stroke", stroke, "stroke-width", 2);
    for (Spot spot : spots) {
      svg.empty("circle", "cx", spot.x(), "cy", spot.y(), "r", radius);
    }
    svg.close();
  }

  private List<String> colours() {
    List<String> colours = new ArrayList<>();
    int terms = 0;
    for (Series series : chart.series()) {
      colours.add(
          switch (series.style()) {
            case MARKS, CURVE -> INK;
            case VALUE -> VALUE_INK;
            case RESIDUES -> PALETTE.get(0);
            case TERM, FAINT_TERM, TERM_RESIDUES -> termColour(terms++);
          });
    }
    return colours;
  }

  private static String termColour(int index) {
    // Steps near the golden angle keep each new hue away from the earlier ones.
    return index < PALETTE.size()
        ? PALETTE.get(index)
        : "hsl(" + (index * 137 + 170) % 360 + ",65%," + (index % 2 == 0 ? 35 : 55) + "%)";
  }

  private static String frame() {
    return "M" + LEFT + " " + TOP + "H" + RIGHT + "V" + BOTTOM + "H" + LEFT + "Z";
  }

  private String x(Rational value) {
    return pixel(LEFT + across.fraction(value) * (RIGHT - LEFT));
  }

  private String y(Rational value) {
    // Browsers drop a line whose coordinates are huge; a hundred frames away it is as steep.
    double fraction = Math.max(-100, Math.min(100, up.fraction(value)));
    return pixel(BOTTOM - fraction * (BOTTOM - TOP));
  }

  private static String pixel(double position) {
    return BigDecimal.valueOf(Math.round(position * 10), 1).stripTrailingZeros().toPlainString();
  }

  private static String clip(String text, int length) {
    return text.length() <= length
        ? text
        : text.substring(0, length - 12) + "..." + text.substring(text.length() - 9);
  }

  /** A place on the page. */
  private record Spot(String x, String y) {
    static Spot at(int x, int y) {
      return new Spot(Integer.toString(x), Integer.toString(y));
    }
  }
}
