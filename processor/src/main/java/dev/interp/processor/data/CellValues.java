package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Coordinate.Claim;
import dev.interp.processor.data.DataReader.Value;
import dev.interp.processor.data.NamedCells.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The exact values of one file's cells. What a comma or a point means depends on the file. */
final class CellValues {
  /** The marks that cells show to be decimal, and whether one shows the other mark grouping. */
  private record Marks(Set<Character> decimal, boolean otherGroups) {}

  private static final Pattern EXPRESSION =
      Pattern.compile("[-+]?[0-9][0-9]*+(?:\\.[0-9]++)?+(?:[:^*]|<<|\\.\\.).*+");

  private final Reading reading;
  private final LongConsumer work;
  private @Nullable Marks marks;

  CellValues(Reading reading, LongConsumer work) {
    this.reading = reading;
    this.work = work;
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
    refuseSpaces(cell, spelling);
    boolean groups = spelling.doubtful() && groupsThousands(cell, spelling.decimalMark());
    Rational value =
        numeral(cell, groups ? spelling.numeral().replace(".", "") : spelling.numeral());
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

  /** Between commas, "1 234" may be two cells, unless a header shows how many there are. */
  private void refuseSpaces(Cell cell, Spelling spelling) {
    if (cell.text().contains(" ")
        && spelling.denominator().isEmpty()
        && reading.separator().equals(Optional.of(Separator.COMMA))
        && !(reading.y().kind() == Kind.COLUMN
            && reading.x().filter(x -> Coordinate.X.claimOf(x.name()) != Claim.NONE).isPresent())) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          cell.offset(),
          "the space in "
              + cell.quoted()
              + " may separate thousands or cells; remove it, or add a header x,y");
    }
  }

  /**
   * Returns whether the mark in 1,234 or 1.234 groups thousands. Other cells decide if they can.
   * Otherwise semicolons go with decimal commas, and all else with decimal points.
   */
  private boolean groupsThousands(Cell cell, char mark) {
    char usual = reading.separator().equals(Optional.of(Separator.SEMICOLON)) ? ',' : '.';
    Set<Character> decimal = marks().decimal();
    if (decimal.isEmpty() ? mark == usual : decimal.equals(Set.of(mark))) {
      return false;
    }
    // Against the usual meaning of a mark, it takes a cell such as 1.250,5 that shows it grouping.
    if (decimal.size() == 1 && (mark != usual || marks().otherGroups())) {
      return true;
    }
    throw new DataError(
        Tag.AMBIGUOUS_DATA,
        cell.offset(),
        ("the '" + mark + "' in " + cell.quoted() + " may mark decimals or thousands;")
            + " leave out a thousands separator, or add a 0 after decimals");
  }

  private Marks marks() {
    if (marks == null) {
      Set<Character> decimal = new HashSet<>();
      boolean grouped = false;
      // In program text, a point is always decimal.
      for (Cell cell : reading.separator().isEmpty() ? List.<Cell>of() : reading.cells().toList()) {
        work.accept(200);
        Spelling spelling = Spelling.of(cell.text()).orElse(null);
        if (spelling != null && spelling.decimalMark() != 0 && !spelling.doubtful()) {
          decimal.add(spelling.decimalMark());
          grouped |= cell.text().indexOf(spelling.decimalMark() == '.' ? ',' : '.') >= 0;
        }
      }
      marks = new Marks(decimal, grouped);
    }
    return marks;
  }

  static void requireNumbers(List<Cell> cells) {
    for (Cell cell : cells) {
      if (!cell.isNumber()) {
        throw notANumber(cell);
      }
    }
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
          "the dots stand for numbers that are not here; write them out, or remove dots at"
              + " the end");
    }
    return new DataError(
        Tag.BAD_DATA,
        cell.offset(),
        "expected a number such as 5, -2.5 or 1/3, but found " + cell.quoted() + advice(cell));
  }

  private static String advice(Cell cell) {
    if (cell.isMixedNumber()) {
      return "; write a mixed number as one fraction, such as 3/2";
    } else if (cell.text().startsWith("\"")) {
      return "; put the quotes around the whole cell";
    }
    if (cell.isBareHexadecimal()) {
      return "; if the file is hexadecimal, write 0x before every number, as in "
          + Characters.clip("0x" + cell.text());
    }
    boolean computes = EXPRESSION.matcher(cell.text()).matches();
    return computes ? "; a data file holds no ranges or formulas, so write out the numbers" : "";
  }
}
