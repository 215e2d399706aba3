package dev.interp.processor.data;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Doubt;
import dev.interp.processor.data.Note.Total;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at a reading for signs that the file means something else. What is plainly misread is an
 * error. What could be meant stays as it is, with a {@link Doubt}.
 */
final class Doubts {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(?:(?:(?:grand |sub-? ?)?tota(?:l|ls|le|al|ux)|sums?|summe|somme|suma|soma"
              + "|(?:ins)?gesamt|итого|всего|сумма|overall|mean|average|avg)(?:\\P{L}.*)?|[σ∑].{0,3}"
              + "|[合总總小][计計和])");

  /** What looks like the names of the columns, and is a title or has a separator of its own. */
  private static final Pattern NO_HEADER =
      Pattern.compile("(?is).*,.*|(?:\\w++ )?(?:input|data|points):?");

  private static final Pattern COMMA_PAIR = Pattern.compile("(-?[0-9]{1,18}),(0|[1-9][0-9]*+)");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]++(?:[.,][0-9]++)?");
  private static final String YEAR = "(?:1[89]|2[01])[0-9]{2}";
  private static final String MONTH = "(?:0?[1-9]|1[0-2])";
  private static final Pattern WITH_YEAR =
      Pattern.compile(
          MONTH
              + "/"
              + YEAR
              + "|[01][0-9]\\."
              + YEAR
              + "|"
              + YEAR
              + "/(?:[0-9]{1,2}|"
              + YEAR
              + ")");
  private static final Pattern WITHOUT_YEAR = Pattern.compile("[0-9]{1,2}/[0-9]{1,2}");
  private static final Pattern PADDED = Pattern.compile("0[0-9][/.].*|.*/0[0-9]");
  private static final Pattern CALENDAR =
      Pattern.compile("(?is).*(?:date|datum|day|month|monat|year|jahr|season|period|quarter).*");
  private static final Pattern EMPTY_LINE = Pattern.compile("(?>\\R)[\\h\",;|]*+(?>\\R)");
  private static final Pattern EMPTY_CELL = Pattern.compile("(?m)^\"\"\\R\\z");

  /** The sum of longer numbers is not worth its time: a spreadsheet could not have made it. */
  private static final int LONGEST_SUMMAND = 40;

  private final Reading reading;
  private final String text;
  private final ReadOptions options;
  private final List<NamedCells> series;

  private Doubts(Reading reading, String text, ReadOptions options) {
    this.reading = reading;
    this.text = text;
    this.options = options;
    series = Stream.concat(reading.x().stream(), Stream.of(reading.y())).toList();
  }

  /**
   * Returns the doubts about a sound reading.
   *
   * @param startsAtTop whether its first line could be a count: none was found or skipped above it
   * @throws DataError if it is plainly wrong
   */
  static List<Doubt> about(Reading reading, String text, ReadOptions options, boolean startsAtTop) {
    Doubts doubts = new Doubts(reading, text, options);
    return Stream.of(
            doubts.count().filter(count -> startsAtTop),
            doubts.commas(),
            doubts.totals(),
            reading.x().flatMap(Doubts::dates).or(() -> dates(reading.y())),
            doubts.gap())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns a note if a cell beside a point calls it a total. */
  static Optional<Total> total(Cell label) {
    return !Numerals.isDigits(label.text()) && TOTAL.matcher(label.text()).matches()
        ? Optional.of(new Total(label))
        : Optional.empty();
  }

  /** A judge's input starts with the number of points, often beside the x to evaluate at. */
  private Optional<Doubt> count() {
    NamedCells lead = series.get(0);
    boolean isSequence = series.size() == 1;
    int rest = reading.size() - 1;
    if (reading.separator().isEmpty() || rest < 2 || (!isSequence && lead.kind() != Kind.COLUMN)) {
      return Optional.empty();
    }
    Cell first = reading.cells().limit(series.size()).min(comparingInt(Cell::offset)).orElseThrow();

    boolean bySpaces =
        reading.separator().get() == Separator.SPACES || reading.separator().get() == Separator.TAB;
    boolean isOutOfOrder = !isSequence && ascends(lead.cells(), 1) && !ascends(lead.cells(), 0);
    // Some judges give the degree, which is one less.
    boolean counts =
        first.text().equals(String.valueOf(rest))
            ? bySpaces || (!isSequence && !ascends(lead.cells(), 0))
            : first.text().equals(String.valueOf(rest - 1)) && rest > 2 && bySpaces && isOutOfOrder;
    if (!counts || isHeaded()) {
      return Optional.empty();
    }
    String what = isSequence ? "term" : "point";
    String removal =
        lead.kind() == Kind.ROW
            ? "remove it"
            : options.advice("remove the line", "--skip " + Preamble.lineOf(text, first.offset()));
    return Optional.of(
        new Doubt(
            first.offset(),
            ("this is read as a " + what + ", but may be a count of the " + what + "s after it; ")
                + ("if so, " + removal + "; if not, ")
                + (isSequence ? "put the terms in [ ]" : "put a header x y above it"),
            Doubt.ANY_DEGREE));
  }

  /** In "1,4 2,9" each cell may be a point. */
  private Optional<Doubt> commas() {
    Separator separator = reading.separator().orElse(Separator.COMMA);

    if (series.size() < 2
        || separator == Separator.COMMA
        || separator == Separator.PIPE
        || isHeaded()
        || !reading.cells().allMatch(cell -> COMMA_PAIR.matcher(cell.text()).matches())
        || reading.cells().allMatch(cell -> cell.text().matches(".*,[05]"))) {
      return Optional.empty();
    }
    List<Cell> cells = reading.cells().sorted(comparingInt(Cell::offset)).toList();
    List<Cell> nodes =
        cells.stream().map(c -> new Cell(c.text().split(",", -1)[0], c.offset())).toList();
    if (nodes.stream().map(Cell::text).distinct().count() < nodes.size()) {
      return Optional.empty();
    }
    // A spreadsheet saves decimal commas between tabs, or between semicolons with no space.
    boolean ascends = ascends(nodes, 0);
    char gap = text.charAt(cells.get(1).offset() - 1);
    if (separator != Separator.SPACES && !(ascends && (gap == '\t' || gap == ' '))) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            cells.get(0).offset(),
            ("the comma in " + cells.get(0).quoted() + " is read as a decimal mark, but may divide")
                + " an x from its y; put each point on a line of its own, or write decimals with a"
                + " point",
            ascends ? Doubt.A_CURVE : Doubt.ANY_DEGREE));
  }

  private boolean isHeaded() {
    String names = series.stream().map(s -> s.name().text()).collect(joining(" ")).strip();
    boolean mayBeTitle =
        series.size() == 1 || reading.separator().equals(Optional.of(Separator.SPACES));
    return !names.isEmpty() && !(mayBeTitle && NO_HEADER.matcher(names).matches());
  }

  /** A total shows by its label, or by being the sum of all that precedes it. */
  private Optional<Doubt> totals() {
    List<Total> labels = reading.notes(Total.class);
    int last = reading.size() - 1;
    if (!labels.isEmpty() && labels.size() <= last) {
      Cell label = labels.get(0).label();
      if (last >= 2 && series.stream().allMatch(Doubts::endsWithSum)) {
        throw new DataError(
            Tag.BAD_DATA,
            label.offset(),
            label.quoted()
                + " labels the sums of the other points, which are no point; remove them");
      }
      return Optional.of(
          new Doubt(
              label.offset(),
              ("the numbers labelled " + label.quoted() + " are read as a point, but may sum up")
                  + " the others; if so, remove them; if not, change the label",
              Doubt.ANY_DEGREE));
    }
    // Among small numbers a sum is common, as in 1, 2, 3, so the last step in x must stand out.
    if (reading.separator().isEmpty()
        || series.size() < 2
        || last < 2
        || !series.stream().allMatch(Doubts::endsWithSum)
        || endsEvenly(series.get(0).cells())) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            reading.offset(last),
            "this is read as a point, but is the total of the others in both x and y; if it is no"
                + " point, remove it; if it is one, move it up",
            Doubt.ANY_DEGREE));
  }

  /** 01/2024 and 2019/20 are no fractions, and 1/2024 hardly is. */
  private static Optional<Doubt> dates(NamedCells series) {
    List<Cell> cells = series.cells();
    boolean haveYears = cells.stream().allMatch(c -> WITH_YEAR.matcher(c.text()).matches());
    if (!haveYears && !cells.stream().allMatch(c -> WITHOUT_YEAR.matcher(c.text()).matches())) {
      return Optional.empty();
    }
    Cell first = cells.get(0);
    String advice = "; number the dates as 1, 2, 3 and so on";
    if (cells.stream().anyMatch(cell -> PADDED.matcher(cell.text()).matches())
        || (haveYears && cells.size() > 1 && cells.stream().allMatch(Doubts::spansTwoYears))) {
      throw new DataError(
          Tag.BAD_DATA, first.offset(), first.quoted() + " is a date and not a number" + advice);
    }
    if (!haveYears && !CALENDAR.matcher(series.name().text()).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            first.offset(),
            (first.quoted() + " is read as a fraction, but may be a date" + advice)
                + ", or write a fraction with spaces, as in 1 / 2",
            Doubt.NEVER));
  }

  private static boolean spansTwoYears(Cell date) {
    String[] parts = date.text().split("[/.]", -1);
    return parts[0].length() == 4
        && String.valueOf(Integer.parseInt(parts[0]) + 1).endsWith(parts[1]);
  }

  /**
   * A column may have lost a term, which shifts all the later ones. A spreadsheet saves an empty
   * cell as an empty line, but a text with one after every line is just double-spaced.
   */
  private Optional<Doubt> gap() {
    if (series.size() > 1 || reading.separator().isEmpty()) {
      return Optional.empty();
    }
    Matcher emptyLine = EMPTY_LINE.matcher(text);
    // An empty line above the first term is usual.
    int afterGap = EMPTY_CELL.matcher(text).region(0, reading.offset(0)).find() ? 0 : -1;
    boolean isSingleSpaced = false;
    for (int i = 1; i < reading.size(); i++) {
      boolean found = emptyLine.region(reading.offset(i - 1), reading.offset(i)).find();
      isSingleSpaced |= !found;
      afterGap = found && afterGap < 0 ? i : afterGap;
    }
    if (afterGap < 0 || !isSingleSpaced) {
      return Optional.empty();
    }
    String message =
        "the empty line or cell above this term stands for no term; fill it in, or remove it";
    return Optional.of(new Doubt(Tag.SUSPECT_GAP, reading.offset(afterGap), message, Doubt.NEVER));
  }

  private static boolean ascends(List<Cell> cells, int from) {
    return IntStream.range(from + 1, cells.size())
        .allMatch(i -> roughly(cells.get(i - 1)) < roughly(cells.get(i)));
  }

  private static boolean endsEvenly(List<Cell> cells) {
    int n = cells.size();
    return isClose(
        roughly(cells.get(n - 1)) + roughly(cells.get(n - 3)), 2 * roughly(cells.get(n - 2)));
  }

  private static boolean endsWithSum(NamedCells series) {
    List<Cell> cells = series.cells();
    double sum = cells.stream().limit(cells.size() - 1L).mapToDouble(Doubts::roughly).sum();
    return isClose(sum, roughly(cells.get(cells.size() - 1)));
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= 1e-12 * Math.abs(b);
  }

  /** Returns a plain decimal's value well enough to raise a doubt, and NaN for any other number. */
  private static double roughly(Cell cell) {
    String number = cell.text();
    if (number.length() > LONGEST_SUMMAND) {
      return Double.NaN;
    }
    return Numerals.isDigits(number) || DECIMAL.matcher(number).matches()
        ? Double.parseDouble(number.replace(',', '.'))
        : Double.NaN;
  }
}
