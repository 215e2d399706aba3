package dev.interp.processor.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's rows under one separator, as FastCSV splits them, with each cell's place added. */
final class RowScanner {
  /** The first row that is no title, and the title directly above it. */
  record Top(Optional<Row> title, Optional<Row> data) {}

  private static final Pattern RULE = Pattern.compile("[-+=: ]*+");
  private static final Pattern PROSE = Pattern.compile("[^\\p{L}\\p{N}]*+\\p{L}\\P{N}*+");
  private static final Pattern EMPHASIS = Pattern.compile("([*_`$]{1,3}+)([^*`$ ][^*`$]*)\\1");

  private final String text;
  private final int length;
  private final Separator separator;
  private final Iterator<CsvRecord> records;
  private long line = 1;
  private int lineStart;
  private int count;
  private boolean belowRule;

  /** Reads the first {@code length} characters of {@code text}. */
  RowScanner(String text, int length, Separator separator) {
    this.text = text;
    this.length = length;
    this.separator = separator;
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(Limits.DATA_COLUMNS)
            .maxFieldSize(Limits.DATA_ROW_LENGTH)
            .maxRecordSize(Limits.DATA_ROW_LENGTH)
            .build();
    records =
        CsvReader.builder()
            .fieldSeparator(separator.symbol)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(2 * Limits.DATA_ROW_LENGTH)
            .build(handler, new FoldedText())
            .iterator();
  }

  /**
   * Returns the next row that is not blank.
   *
   * @throws DataError if the rest of the file cannot be split into rows
   */
  Optional<Row> next() {
    try {
      while (records.hasNext()) {
        List<Cell> cells = cells(records.next());
        if (++count > Limits.DATA_ROWS) {
          throw new DataError(
              Tag.LIMIT_EXCEEDED,
              lineStart,
              "the file has more than the limit of " + Limits.DATA_ROWS + " rows");
        }
        if (separator == Separator.PIPE) {
          cells = withoutMarkup(cells);
        }
        boolean comment = !cells.isEmpty() && dropCommentMark(cells);
        if (!cells.isEmpty()) {
          return Optional.of(new Row(cells, comment));
        }
      }
      return Optional.empty();
    } catch (CsvParseException tooLong) {
      throw new DataError(
          Tag.LIMIT_EXCEEDED,
          lineStart,
          "a row at or after this one is past the limit of "
              + Limits.DATA_COLUMNS
              + " cells or "
              + Limits.DATA_ROW_LENGTH
              + " characters, or has a quote that is never closed; put a longer list in [ ]");
    }
  }

  /** Returns the next row that is neither blank nor a comment. */
  Optional<Row> nextPlain() {
    Optional<Row> row = next();
    while (row.isPresent() && row.get().isComment()) {
      row = next();
    }
    return row;
  }

  /** Passes over the titles, and takes the row below them. */
  Top top() {
    Top top = new Top(Optional.empty(), nextPlain());
    while (top.data().filter(row -> row.isTitle(separator)).isPresent()) {
      top = new Top(top.data(), nextPlain());
    }
    return top;
  }

  /** Drops a Markdown table's rules, the prose around it, a row's first bar, and emphasis. */
  private List<Cell> withoutMarkup(List<Cell> cells) {
    List<Cell> plain = new ArrayList<>();
    if (cells.isEmpty() || isProse(cells) || isRule(cells)) {
      return plain;
    }
    for (Cell cell : cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size())) {
      Matcher emphasis = EMPHASIS.matcher(cell.text());
      plain.add(emphasis.matches() ? new Cell(emphasis.group(2), cell.offset()) : cell);
    }
    return plain;
  }

  private static boolean isProse(List<Cell> cells) {
    Cell first = cells.get(0);
    return cells.size() == 1 && first.isName() && PROSE.matcher(first.text()).matches();
  }

  /** Below the first rule, a lone dash stands for a missing value. */
  private boolean isRule(List<Cell> cells) {
    boolean isRule =
        cells.stream().allMatch(cell -> RULE.matcher(cell.text()).matches())
            && !(belowRule && cells.stream().anyMatch(cell -> cell.text().equals("-")));
    belowRule |= isRule;
    return isRule;
  }

  private List<Cell> cells(CsvRecord record) {
    advanceTo(record.getStartingLineNumber());
    List<Cell> cells = new ArrayList<>(record.getFieldCount());
    int start = lineStart;
    for (int i = 0; i < record.getFieldCount(); i++) {
      String field = record.getField(i);
      int end = endOfCell(start);
      String content = content(field, start, end);
      if (!content.isEmpty() || separator != Separator.SPACES) {
        cells.add(new Cell(content, pastSpaces(start)));
      }
      refuseSwallowedRows(field, start);
      start = Math.min(length, end + 1);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private boolean dropCommentMark(List<Cell> cells) {
    Cell first = cells.get(0);
    if (first.text().startsWith("# ")) {
      cells.set(0, new Cell(first.text().substring(1).strip(), first.offset()));
      return true;
    }
    // In "#,x,y" the mark heads a column of row numbers.
    if (first.text().equals("#") && (separator == Separator.SPACES || cells.size() == 1)) {
      cells.remove(0);
      return true;
    }
    return false;
  }

  /** CSV would make 12 of {@code "1"2}, so that cell keeps its quotes and is no number. */
  private String content(String field, int start, int end) {
    String content = unquoted(field.strip());
    if (start < end && charAt(start) == '"') {
      String raw = Characters.fold(text.substring(start, end)).strip();
      int closing = raw.indexOf('"', 1);
      if (closing > 0 && closing < raw.length() - 1 && new Cell(content, start).isNumber()) {
        return raw;
      }
    }
    return content;
  }

  /** A quote that follows a space, as in {@code 1, "2"}, is plain text to CSV. */
  private static String unquoted(String cell) {
    boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  /** A stray quote makes one cell of the rows below it, and those would be lost unnoticed. */
  private void refuseSwallowedRows(String field, int start) {
    if (field.indexOf('\n') < 0) {
      return;
    }
    for (String inner : field.lines().skip(1).toList()) {
      List<Cell> cells = new ArrayList<>();
      for (String piece : inner.split(String.valueOf(separator.symbol), -1)) {
        cells.add(new Cell(piece.strip(), start));
      }
      Row swallowed = new Row(cells, false);
      if (swallowed.hasTwoNumbers() || swallowed.isOnlyNumbers()) {
        throw new DataError(
            Tag.BAD_DATA, start, "this quote is not closed before the next row of numbers");
      }
    }
  }

  private void advanceTo(long wanted) {
    while (line < wanted && lineStart < length) {
      if (charAt(lineStart++) == '\n') {
        line++;
      }
    }
  }

  private int pastSpaces(int start) {
    int at = start;
    while (at < length && charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  private int endOfCell(int start) {
    boolean opensWithQuote = start < length && charAt(start) == '"';
    boolean inQuotes = false;
    for (int at = start; at < length; at++) {
      char c = charAt(at);
      if (c == '"' && opensWithQuote) {
        inQuotes = !inQuotes;
      } else if (!inQuotes && (c == separator.symbol || c == '\n' || c == '\r')) {
        return at;
      }
    }
    return length;
  }

  private char charAt(int offset) {
    char c = text.charAt(offset);
    if (c == '\t' && separator == Separator.SPACES) {
      return ' ';
    }
    // FastCSV pairs a lone CR in quotes with an LF after them and loses a row, so it sees none.
    return c == '\r' && text.startsWith("\n", offset + 1) ? c : Characters.fold(c);
  }

  /** Folds one character to one, so that offsets hold and the file is not copied. */
  private final class FoldedText extends Reader {
    private int position;

    @Override
    public int read(char[] buffer, int from, int most) {
      if (position == length) {
        return -1;
      }
      int count = Math.min(most, length - position);
      for (int i = 0; i < count; i++) {
        buffer[from + i] = charAt(position++);
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
