package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The exact values of one file's cells. What a comma or a point means depends on the file. */
final class CellValues {
  private final String text;
  private final Columns layout;
  private final LongConsumer work;
  private @Nullable Set<Character> provenMarks;

  CellValues(String text, Columns layout, LongConsumer work) {
    this.text = text;
    this.layout = layout;
    this.work = work;
  }

  /**
   * Returns the value of a cell.
   *
   * @throws DataError if it holds no number, a rounded one, or one that can be read in two ways
   */
  Rational of(Cell cell) {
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
    return spelling.negative() ? value.negate() : value;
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
    boolean commasInDoubt = layout.separator() == Separator.COMMA && layout.width() == 0;
    if (commasInDoubt && spelling.denominator().isEmpty() && cell.text().contains(" ")) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          cell.offset(),
          "the space in " + cell.quoted() + " may separate thousands or cells; add a header x,y");
    }
  }

  /** Other cells decide if they can; otherwise semicolons go with decimal commas. */
  private boolean isDecimalMark(char mark) {
    if (provenMarks == null) {
      provenMarks = scanForMarks();
    }
    char usual = layout.separator() == Separator.SEMICOLON ? ',' : '.';
    return provenMarks.isEmpty() ? mark == usual : provenMarks.equals(Set.of(mark));
  }

  private Set<Character> scanForMarks() {
    Set<Character> marks = new HashSet<>();
    RowScanner rows = new RowScanner(text, text.length(), layout.separator());
    for (Optional<Row> row = rows.next(); row.isPresent(); row = rows.next()) {
      if (layout.mustBePoint(row.get()) && layout.misfit(row.get()).isEmpty()) {
        for (int column : List.of(layout.x(), layout.y())) {
          work.accept(200);
          Spelling.of(row.get().cells().get(column).text())
              .filter(spelling -> spelling.decimalMark() != 0 && !spelling.doubtful())
              .ifPresent(spelling -> marks.add(spelling.decimalMark()));
        }
      }
    }
    return marks;
  }

  private static DataError notANumber(Cell cell) {
    if (cell.text().indexOf(Characters.UNDECODED) >= 0) {
      return new DataError(
          Tag.BAD_ENCODING, cell.offset(), "the bytes here are not UTF-8; save the file as UTF-8");
    }
    return new DataError(
        Tag.BAD_DATA,
        cell.offset(),
        "expected a number such as 5, -2.5 or 1/3, but found " + cell.quoted());
  }
}
