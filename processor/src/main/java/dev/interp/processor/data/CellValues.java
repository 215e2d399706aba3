package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.DataReader.Value;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The exact values of one file's cells. What a comma or a point means depends on the file. */
final class CellValues {
  private static final Pattern EXPRESSION =
      Pattern.compile("[-+]?[0-9][0-9]*+(?:\\.[0-9]++)?+(?:[:^*]|<<|\\.\\.).*+");

  private final Separator separator;
  private final boolean spacesInDoubt;
  private final Consumer<Consumer<Cell>> witnesses;
  private final LongConsumer work;
  private @Nullable Set<Character> provenMarks;

  /**
   * Prepares to read cells that {@code separator} divides.
   *
   * @param spacesInDoubt whether a space in a cell may as well divide two
   * @param witnesses hands over the cells that may show which mark is decimal
   */
  CellValues(
      Separator separator,
      boolean spacesInDoubt,
      Consumer<Consumer<Cell>> witnesses,
      LongConsumer work) {
    this.separator = separator;
    this.spacesInDoubt = spacesInDoubt;
    this.witnesses = witnesses;
    this.work = work;
  }

  /** In program text, a point is always decimal. */
  static CellValues inLists(LongConsumer work) {
    return new CellValues(Separator.COMMA, false, action -> {}, work);
  }

  static CellValues inColumns(String text, Columns columns, LongConsumer work) {
    boolean spacesInDoubt = columns.separator() == Separator.COMMA && columns.width() == 0;
    return new CellValues(
        columns.separator(), spacesInDoubt, action -> forEachCell(text, columns, action), work);
  }

  private static void forEachCell(String text, Columns columns, Consumer<Cell> action) {
    RowScanner rows = new RowScanner(text, text.length(), columns.separator());
    for (Optional<Row> row = rows.next(); row.isPresent(); row = rows.next()) {
      if (columns.mustBePoint(row.get()) && columns.misfit(row.get()).isEmpty()) {
        action.accept(row.get().cells().get(columns.x()));
        action.accept(row.get().cells().get(columns.y()));
      }
    }
  }

  /**
   * Returns the value of a cell.
   *
   * @throws DataError if it holds no number, a rounded one, or one that can be read in two ways
   */
  Value of(Cell cell) {
    Spelling spelling = Spelling.of(cell.text()).orElseThrow(() -> notANumber(cell));
    if (spelling.looksRounded()) {
      throw new DataError(
          Tag.ROUNDED_VALUE,
          cell.offset(),
          cell.quoted()
              + " looks rounded by a spreadsheet, which has lost its last digits; store the column"
              + " as text and write every digit");
    }
    refuseDoubt(cell, spelling);
    Rational value = numeral(cell, spelling.numeral());
    if (!spelling.denominator().isEmpty()) {
      Rational denominator = numeral(cell, spelling.denominator());
      if (denominator.signum() == 0) {
        throw new DataError(Tag.DIVISION_BY_ZERO, cell.offset(), cell.quoted() + " divides by 0");
      }
      value = value.divide(denominator);
    }
    return new Value(spelling.negative() ? value.negate() : value, cell.offset());
  }

  private Rational numeral(Cell cell, String numeral) {
    return Numerals.value(numeral, work)
        .orElseThrow(() -> new DataError(Tag.LIMIT_EXCEEDED, cell.offset(), Numerals.TOO_LARGE));
  }

  private void refuseDoubt(Cell cell, Spelling spelling) {
    if (spelling.doubtful() && !isDecimalMark(spelling.decimalMark())) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          cell.offset(),
          "the '"
              + spelling.decimalMark()
              + "' in "
              + cell.quoted()
              + " may mark decimals or thousands; leave out a thousands separator, or add a 0"
              + " after decimals");
    }
    if (spacesInDoubt && spelling.denominator().isEmpty() && cell.text().contains(" ")) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          cell.offset(),
          "the space in "
              + cell.quoted()
              + " may separate thousands or cells; remove it, or add a header x,y");
    }
  }

  /** Other cells decide if they can; otherwise semicolons go with decimal commas. */
  private boolean isDecimalMark(char mark) {
    if (provenMarks == null) {
      provenMarks = scanForMarks();
    }
    char usual = separator == Separator.SEMICOLON ? ',' : '.';
    return provenMarks.isEmpty() ? mark == usual : provenMarks.equals(Set.of(mark));
  }

  private Set<Character> scanForMarks() {
    Set<Character> marks = new HashSet<>();
    witnesses.accept(
        cell -> {
          work.accept(200);
          Spelling.of(cell.text())
              .filter(spelling -> spelling.decimalMark() != 0 && !spelling.doubtful())
              .ifPresent(spelling -> marks.add(spelling.decimalMark()));
        });
    return marks;
  }

  static DataError notANumber(Cell cell) {
    if (cell.text().indexOf(Characters.UNDECODED) >= 0) {
      return new DataError(
          Tag.BAD_ENCODING, cell.offset(), "the bytes here are not UTF-8; save the file as UTF-8");
    }
    if (cell.isEllipsis()) {
      return new DataError(
          Tag.ELLIPSIS,
          cell.offset(),
          "the dots stand for numbers that are not here; write them out, or remove dots at the end");
    }
    return new DataError(
        Tag.BAD_DATA,
        cell.offset(),
        "expected a number such as 5, -2.5 or 1/3, but found " + cell.quoted() + advice(cell));
  }

  private static String advice(Cell cell) {
    if (cell.isBareHexadecimal()) {
      return "; if the file is hexadecimal, write 0x before every number, as in "
          + Characters.clip("0x" + cell.text());
    }
    boolean computes = EXPRESSION.matcher(cell.text()).matches();
    return computes ? "; a data file holds no ranges or formulas, so write out the numbers" : "";
  }
}
