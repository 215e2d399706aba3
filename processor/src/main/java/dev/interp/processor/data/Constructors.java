package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The calls that only wrap a literal. Any other, such as {@code range(1, 4)}, computes something.
 */
final class Constructors {
  private static final Pattern OF_A_LIST =
      Pattern.compile(
          "(?:as)?array|Array|[Mm]atrix|[Mm]at|[Vv]ector|Vec|tensor|list|tuple|DataFrame|dict"
              + "|OrderedDict|InterpolatingPolynomial|lagrange_polynomial|PolynomialInterpolation");
  private static final Pattern OF_KEYWORDS = Pattern.compile("dict|list|\\p{Lu}\\w*+");
  private static final Set<String> OF_TWO_LISTS =
      Set.of("zip", "polinterpolate", "PolynomialInterpolation");
  private static final Set<String> OF_TWO_ROWS = Set.of("Transpose", "column_stack");
  private static final Set<String> OF_ITEMS = Set.of("c", "List", "vec!");

  /** A ring, a type of elements or a variable, none of which changes the numbers. */
  private static final Pattern SETTING =
      Pattern.compile("QQ|ZZ|(?:\\w++\\.)?(?:u?int|float)[0-9]*+|object|[a-z]");

  private static final Set<String> OF_A_FRACTION = Set.of("Fraction", "Rational", "mpq");
  private static final Pattern OF_A_NUMBER =
      Pattern.compile("(?:u?int|float)[0-9]{1,3}|Integer|Decimal|Fraction|Rational|mp[zq]|QQ|ZZ");

  private Constructors() {}

  /** Returns the literal that a call stands for. */
  static Item apply(Cell function, Item bracketed) {
    String name = function.text().substring(function.text().lastIndexOf('.') + 1);
    if (!(bracketed instanceof Group call)) {
      if (OF_KEYWORDS.matcher(name).matches()) {
        return bracketed;
      }
      throw notRun(function);
    }
    List<Item> arguments = call.items();
    if (OF_ITEMS.contains(name)) {
      return new Group(function.offset(), Bond.OTHER, arguments);
    }
    List<Item> data = arguments.stream().filter(argument -> !isSetting(argument)).limit(3).toList();
    if (OF_A_LIST.matcher(name).matches() && data.size() == 1 && !(data.get(0) instanceof Cell)) {
      return data.get(0);
    }
    List<Item> lists = OF_TWO_LISTS.contains(name) ? data : List.of();
    if (OF_TWO_ROWS.contains(name)
        && arguments.size() == 1
        && arguments.get(0) instanceof Group rows) {
      lists = rows.items();
    }
    if (lists.size() == 2 && lists.stream().allMatch(Group.class::isInstance)) {
      return new Members(
          function.offset(), false, List.of(named("x", lists.get(0)), named("y", lists.get(1))));
    }
    if ((name.equals("Point") || name.equals("Share")) && call.isPair()) {
      return call;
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
    throw notRun(function);
  }

  private static DataError notRun(Cell function) {
    return new DataError(
        Tag.BAD_DATA,
        function.offset(),
        "a data file is not run, so this call of "
            + function.quoted()
            + " has no value; write out the numbers, as in [1, 2, 3], and leave out other code");
  }

  private static Member named(String name, Item list) {
    return new Member(new Cell(name, list.offset()), list);
  }

  private static boolean isSetting(Item argument) {
    return argument instanceof Cell word && SETTING.matcher(word.text()).matches();
  }
}
