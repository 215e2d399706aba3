package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Finds the points or the sequence in nested lists. What has two readings is refused. */
final class Shapes {
  private final BiConsumer<Cell, Cell> points;

  private Shapes(BiConsumer<Cell, Cell> points) {
    this.points = points;
  }

  /** Hands each x and y to {@code points}, or throws a {@link DataError}. */
  static void points(Item data, BiConsumer<Cell, Cell> points) {
    new Shapes(points).any(data);
  }

  /** Returns the terms of a sequence, or throws a {@link DataError}. */
  static List<Cell> terms(Item data) {
    if (data instanceof Members named && named.members().size() == 1) {
      return terms(named.members().get(0).value());
    }
    boolean holdsPairs =
        data instanceof Group group && group.items().stream().allMatch(Shapes::isPair);
    List<Cell> terms = flattened(data).orElseThrow(() -> DataError.notOneSequence(data.offset()));
    if (terms.isEmpty()) {
      throw DataError.noTerms();
    }
    if (holdsPairs) {
      throw DataError.notOneSequence(data.offset());
    }
    return terms;
  }

  static boolean isPair(Item item) {
    return item instanceof Group group && group.items().size() == 2 && group.isFlat();
  }

  private void any(Item data) {
    if (data instanceof Members named) {
      named(named);
    } else if (!(data instanceof Group group)) {
      throw otherShape(data);
    } else if (group.items().isEmpty()) {
      throw new DataError(Tag.NO_POINTS, group.offset(), "this list has no points");
    } else if (isPair(group) && group.bond() == Bond.PARENTHESES) {
      pairs(List.of(group));
    } else if (group.isFlat() || (isColumn(group) && group.items().size() > 2)) {
      boolean isSequence = flattened(group).orElseThrow().stream().allMatch(Cell::isNumber);
      throw isSequence ? DataError.needsStart(group.offset()) : otherShape(group);
    } else {
      nested(group);
    }
  }

  private void nested(Group group) {
    List<Item> items = group.items();
    Item first = items.get(0);
    if (items.size() == 1 && !isPair(first)) {
      any(first);
    } else if (items.size() != 2 || !items.stream().allMatch(Shapes::mayBeAList)) {
      pairs(items);
    } else if (!items.stream().allMatch(Shapes::isPair)) {
      zip(first, items.get(1));
    } else if ((group.bond() == Bond.NONE || group.bond() == Bond.PARENTHESES)
        && ((Group) first).bond() == Bond.SQUARE_BRACKETS) {
      throw twoByTwo(first);
    } else {
      pairs(items);
    }
  }

  /** Parentheses without a name hold a point, however many numbers they have. */
  private static boolean mayBeAList(Item item) {
    return item instanceof Group group
        && group.bond() != Bond.PARENTHESES
        && flattened(group).isPresent()
        && !group.items().stream().allMatch(Shapes::isPair);
  }

  private void pairs(List<Item> items) {
    Roles roles = new Roles(0, 1);
    boolean hasHeader =
        items.size() > 1
            && isPair(items.get(0))
            && ((Group) items.get(0)).cells().stream().allMatch(Cell::isName);
    if (hasHeader) {
      Item header = items.get(0);
      roles = Roles.statedBy(((Group) header).cells()).orElseThrow(() -> otherShape(header));
    }
    for (Item item : items.subList(hasHeader ? 1 : 0, items.size())) {
      if (item instanceof Members point) {
        Roles named = Roles.statedBy(names(point)).orElseThrow(() -> otherShape(point));
        points.accept(number(valueAt(point, named.x())), number(valueAt(point, named.y())));
      } else if (isPair(item)) {
        List<Cell> pair = ((Group) item).cells();
        points.accept(pair.get(roles.x()), pair.get(roles.y()));
      } else {
        throw otherShape(item);
      }
    }
  }

  private void named(Members named) {
    List<Item> values = named.members().stream().map(Member::value).toList();
    List<Cell> names = names(named);
    Optional<Roles> stated = Roles.statedBy(names);
    if (values.size() == 1) {
      any(values.get(0));
    } else if (stated.isPresent()) {
      if (!named.isJson()) {
        values.forEach(Shapes::requireLiteral);
      }
      zip(values.get(stated.get().x()), values.get(stated.get().y()));
    } else if (named.isJson() || values.isEmpty()) {
      throw otherShape(named);
    } else if (values.size() > 2) {
      pairs(values);
    } else if (values.stream().allMatch(Shapes::isPair)) {
      throw twoByTwo(named);
    } else if (values.stream().anyMatch(Cell.class::isInstance)) {
      throw otherShape(named);
    } else {
      Roles roles = Roles.inOrder(names.get(0), names.get(1));
      zip(values.get(roles.x()), values.get(roles.y()));
    }
  }

  /** An assignment that is passed over must not hide points, or code that changes x or y. */
  private static void requireLiteral(Item value) {
    if (!(value instanceof Cell word && word.isName())) {
      requireNumbers(list(value));
    }
  }

  private static void requireNumbers(List<Cell> cells) {
    for (Cell cell : cells) {
      if (!cell.isNumber()) {
        throw CellValues.notANumber(cell);
      }
    }
  }

  private void zip(Item xList, Item yList) {
    List<Cell> xs = list(xList);
    List<Cell> ys = list(yList);
    if (xs.size() != ys.size()) {
      requireNumbers(xs);
      requireNumbers(ys);
      throw new DataError(
          Tag.BAD_DATA,
          (xs.size() > ys.size() ? xs.get(ys.size()) : ys.get(xs.size())).offset(),
          "the lists of x and y must be equally long, but have "
              + xs.size()
              + " and "
              + ys.size()
              + " numbers");
    }
    if (xs.isEmpty()) {
      throw new DataError(Tag.NO_POINTS, xList.offset(), "the lists of x and y are empty");
    }
    for (int i = 0; i < xs.size(); i++) {
      points.accept(xs.get(i), ys.get(i));
    }
  }

  private static List<Cell> list(Item item) {
    return flattened(item).orElseThrow(() -> otherShape(item));
  }

  /**
   * Returns the numbers of a list, of a matrix with one row or one column, or of a wrapped list.
   */
  private static Optional<List<Cell>> flattened(Item item) {
    if (!(item instanceof Group group)) {
      return item instanceof Cell cell ? Optional.of(List.of(cell)) : Optional.empty();
    }
    if (group.isFlat()) {
      return Optional.of(group.cells());
    }
    if (group.items().size() == 1) {
      return flattened(group.items().get(0));
    }
    if (group.bond() != Bond.LINES && !isColumn(group)) {
      return Optional.empty();
    }
    List<Cell> cells = new ArrayList<>();
    group.items().forEach(row -> cells.addAll(((Group) row).cells()));
    return Optional.of(cells);
  }

  private static boolean isColumn(Group group) {
    return group.items().stream()
        .allMatch(item -> item instanceof Group row && row.items().size() == 1 && row.isFlat());
  }

  private static List<Cell> names(Members named) {
    return named.members().stream()
        .map(member -> new Cell(member.name(), member.offset()))
        .toList();
  }

  private static Item valueAt(Members named, int index) {
    return named.members().get(index).value();
  }

  private static Cell number(Item item) {
    if (item instanceof Cell cell) {
      return cell;
    }
    throw otherShape(item);
  }

  private static DataError twoByTwo(Item item) {
    return new DataError(
        Tag.AMBIGUOUS_DATA,
        item.offset(),
        "this may be two points, or a list of x and a list of y; write (1, 4), (2, 9) for points,"
            + " or call the lists x and y");
  }

  private static DataError otherShape(Item item) {
    if (item instanceof Cell cell && cell.isEllipsis()) {
      return CellValues.notANumber(cell);
    }
    if (item instanceof Group tuple && tuple.bond() == Bond.PARENTHESES && tuple.isFlat()) {
      requireNumbers(tuple.cells());
    }
    String found = item instanceof Members named && named.isJson() ? "this JSON" : "this";
    return new DataError(
        Tag.BAD_DATA,
        item.offset(),
        found
            + " is not in a shape of points; write [(1, 4), (2, 9)], or x = [1, 2] and y = [4, 9],"
            + " or in JSON [[1, 4], [2, 9]] or [{\"x\": 1, \"y\": 4}]");
  }
}
