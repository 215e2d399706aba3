package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The calls that only wrap a literal. Any other, such as {@code range(1, 4)}, computes something.
 */
final class Constructors {
  private static final Set<String> OF_A_LIST =
      Set.of(
          "array",
          "asarray",
          "matrix",
          "Matrix",
          "mat",
          "vector",
          "tensor",
          "list",
          "tuple",
          "InterpolatingPolynomial",
          "lagrange_polynomial");
  private static final Set<String> OF_ITEMS = Set.of("c", "List");

  /** A ring, a type of elements or a variable, none of which changes the numbers. */
  private static final Pattern SETTING =
      Pattern.compile("QQ|ZZ|(?:\\w++\\.)?(?:u?int|float)[0-9]*+|object|[a-z]");

  private static final Set<String> OF_A_FRACTION = Set.of("Fraction", "Rational", "mpq");
  private static final Pattern OF_A_NUMBER =
      Pattern.compile("(?:u?int|float)[0-9]{1,3}|Integer|Decimal|Fraction|Rational|mp[zq]|QQ|ZZ");

  private Constructors() {}

  /** Returns the literal that a call stands for. */
  static Item apply(Cell function, Group call) {
    String name = function.text().substring(function.text().lastIndexOf('.') + 1);
    List<Item> arguments = call.items();
    if (OF_ITEMS.contains(name)) {
      return new Group(function.offset(), Bond.OTHER, arguments);
    }
    List<Item> data = arguments.stream().filter(argument -> !isSetting(argument)).limit(2).toList();
    if (OF_A_LIST.contains(name) && data.size() == 1 && data.get(0) instanceof Group list) {
      return list;
    }
    if (call.isFlat()) {
      List<Cell> cells = call.cells();
      if (cells.size() == 1 && OF_A_NUMBER.matcher(name).matches()) {
        return cells.get(0);
      }
      if (cells.size() == 2 && OF_A_FRACTION.contains(name)) {
        return new Cell(cells.get(0).text() + "/" + cells.get(1).text(), function.offset());
      }
    }
    throw new DataError(
        Tag.BAD_DATA,
        function.offset(),
        "a data file is not run, so this call of "
            + function.quoted()
            + " has no value; write out the numbers, as in [1, 2, 3], and leave out other code");
  }

  private static boolean isSetting(Item argument) {
    return argument instanceof Cell word && SETTING.matcher(word.text()).matches();
  }
}
