package dev.interp.processor.data;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Coordinate.Claim;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import dev.interp.processor.data.NameRule.Roles;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.StatedPrime;
import dev.interp.processor.data.Note.Total;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the points or the sequence in nested lists. */
final class Shapes {
  /** A number beside the data, such as a threshold. A label such as C or P3 has lost its point. */
  private static final Pattern SETTING = Pattern.compile("[a-z]|[NKT]|[\\p{L}_ ]{2,}+");

  private final ReadOptions options;

  Shapes(ReadOptions options) {
    this.options = options;
  }

  /** Returns the reading as points, or throws a {@link DataError}. */
  Reading points(Item data) {
    if (data instanceof Members named) {
      return withoutPrimes(named, this::named);
    }
    if (!(data instanceof Group group)) {
      throw otherShape(data);
    }
    if (group.items().isEmpty()) {
      throw new DataError(Tag.NO_POINTS, group.offset(), "this list has no points");
    } else if (group.isPair() && group.bond() == Bond.PARENTHESES) {
      return pairs(List.of(group));
    } else if (group.isFlat() || (group.isColumn() && group.items().size() > 2)) {
      boolean isSequence = list(group).stream().allMatch(Cell::isNumber);
      throw isSequence ? DataError.needsStart(group.offset()) : otherShape(group);
    }
    return nested(group);
  }

  /** Returns the reading as a sequence, or throws a {@link DataError}. */
  Reading terms(Item data) {
    Members one = new Members(data.offset(), false, List.of(unnamed(data)));
    return withoutPrimes(data instanceof Members named ? named : one, this::namedTerms);
  }

  private Reading namedTerms(Members named) {
    NameRule names = names(named);
    int[] lists = withoutSettings(named);
    boolean isWrapper = lists.length == 1 && named.value(lists[0]) instanceof Members;
    OptionalInt chosen = isWrapper ? OptionalInt.empty() : names.option(Coordinate.Y);
    if (chosen.isEmpty() && (lists.length != 1 || startsWithTerm(named, lists[0]))) {
      throw DataError.notOneSequence(named.offset());
    }
    int index = chosen.orElseGet(() -> lists[0]);
    Item list = named.value(index);
    if (list instanceof Members) {
      return terms(list).with(asides(named, lists));
    }
    List<Cell> terms = list.flattened().orElseThrow(() -> DataError.notOneSequence(list.offset()));
    if (terms.isEmpty()) {
      throw DataError.noTerms();
    } else if (list instanceof Group group && group.items().stream().allMatch(Item::isPair)) {
      throw DataError.notOneSequence(list.offset());
    }
    return names.terms(index, terms, Optional.empty());
  }

  /** In "4: 9 16" the 4 is no name. */
  private static boolean startsWithTerm(Members named, int index) {
    return !named.isDictionary() && named.members().get(index).name().isNumber();
  }

  /** Reads the members that give no prime, and notes those that do. */
  private static Reading withoutPrimes(Members named, Function<Members, Reading> reader) {
    List<Member> rest = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    // A name that recurs, or that stands alone, is data.
    Map<String, Long> uses = named.names().stream().collect(groupingBy(Cell::text, counting()));
    for (Member member : named.members()) {
      boolean isApart = uses.size() > 1 && uses.getOrDefault(member.name().text(), 0L) == 1;
      prime(member)
          .filter(prime -> isApart)
          .ifPresentOrElse(
              prime -> notes.addAll(List.of(prime, new Aside("the prime"))),
              () -> rest.add(member));
    }
    return reader.apply(named.with(rest)).with(notes);
  }

  private static Optional<StatedPrime> prime(Member member) {
    return member.value() instanceof Cell value
        ? Primes.of(member.name().text(), value)
        : Optional.empty();
  }

  private Reading nested(Group group) {
    List<Item> items = group.items();
    Item first = items.get(0);
    if (items.size() == 1 && !first.isPair()) {
      return points(first);
    } else if (items.size() != 2 || !items.stream().allMatch(Shapes::mayBeAList)) {
      return pairs(items);
    } else if (!items.stream().allMatch(Item::isPair)) {
      Members two =
          new Members(group.offset(), false, items.stream().map(Shapes::unnamed).toList());
      return zip(two, names(two).ofTwo());
    } else if ((group.bond() == Bond.NONE || group.bond() == Bond.PARENTHESES)
        && ((Group) first).bond() == Bond.SQUARE_BRACKETS) {
      throw twoByTwo(first);
    }
    return pairs(items);
  }

  /** Parentheses without a name hold a point, however many numbers they have. */
  private static boolean mayBeAList(Item item) {
    return item instanceof Group group
        && group.bond() != Bond.PARENTHESES
        && group.flattened().isPresent()
        && !group.items().stream().allMatch(Item::isPair);
  }

  /** Reads names that are themselves the x, as in f(1) = 4, or else the lists under the names. */
  private Reading named(Members given) {
    int[] data = withoutSettings(given);
    List<Member> labelled = Arrays.stream(data).mapToObj(given.members()::get).toList();
    Optional<List<Cell>> arguments = Labels.arguments(labelled);
    if (arguments.isPresent()) {
      NameRule sides = new NameRule(Kind.SIDE, NameRule.none(2, given.offset()), options);
      List<List<Cell>> both =
          List.of(arguments.get(), labelled.stream().map(m -> (Cell) m.value()).toList());
      Roles roles = sides.ofTwo();
      return sides
          .points(roles, both.get(roles.x()), both.get(roles.y()), Optional.empty())
          .with(asides(given, data));
    }
    return lists(given.isDictionary() ? given : given.with(Labels.gathered(given.members())));
  }

  /** Reads members that are one structure of points, or labelled points, or lists of x and y. */
  private Reading lists(Members named) {
    int[] data = withoutSettings(named);
    List<Member> members = Arrays.stream(data).mapToObj(named.members()::get).toList();
    List<Item> values = members.stream().map(Member::value).toList();
    if (values.size() == 1
        && (named.members().size() == 1 || values.get(0).flattened().isEmpty())) {
      return points(values.get(0)).with(asides(named, data));
    }
    // x = [1, 2] and y = [4, 9] look like two points, so names speak before shapes.
    Optional<Roles> stated = names(named).stated();
    if (stated.isPresent()) {
      if (!named.isDictionary()) {
        named.members().forEach(Shapes::requireLiteral);
      }
      return zip(named, stated.get());
    }
    if (values.size() == 1) {
      return points(values.get(0)).with(asides(named, data));
    }
    boolean arePairs = values.stream().allMatch(Item::isPair);
    boolean areRecords = !values.isEmpty() && values.stream().allMatch(Members.class::isInstance);
    boolean areMany = values.size() > 2 && (arePairs || !named.isDictionary());
    if (areMany
        || areRecords
        || (arePairs && values.size() == 2 && Labels.areOfPoints(members.get(0), members.get(1)))) {
      List<Total> totals = members.stream().flatMap(m -> Doubts.total(m.name()).stream()).toList();
      return pairs(values).with(totals).with(asides(named, data));
    }
    if (named.isDictionary() || values.isEmpty() || members.stream().anyMatch(Member::isScalar)) {
      throw otherShape(named);
    } else if (arePairs) {
      throw twoByTwo(named);
    }
    return zip(named, names(named).inOrder(data[0], data[1]));
  }

  /** Returns the indices of the members that are no settings, or all if there are only settings. */
  private static int[] withoutSettings(Members named) {
    int[] all = IntStream.range(0, named.members().size()).toArray();
    int[] data = Arrays.stream(all).filter(i -> !isSetting(named, i)).toArray();
    return data.length == 0 ? all : data;
  }

  private static boolean isSetting(Members named, int index) {
    Cell name = named.members().get(index).name();
    return named.value(index) instanceof Cell value
        && SETTING.matcher(name.text()).matches()
        && Coordinate.Y.claimOf(name) == Claim.NONE
        && (named.isDictionary() || value.isNumber() || value.isName());
  }

  private static List<Aside> asides(Members named, int[] used) {
    return IntStream.range(0, named.members().size())
        .filter(i -> Arrays.binarySearch(used, i) < 0)
        .mapToObj(i -> new Aside(named.members().get(i).name().quoted()))
        .toList();
  }

  /** Reads points that are each a pair or a dictionary. A first pair may be a header. */
  private Reading pairs(List<Item> items) {
    List<Cell> first = items.get(0) instanceof Group g && g.isFlat() ? g.cells() : List.of();
    // Options may choose two numbers out of more.
    int width = options.choosesSeries() ? Math.max(first.size(), 2) : 2;
    boolean hasHeader =
        items.size() > 1 && first.size() == width && first.stream().allMatch(Cell::isName);
    List<Cell> header = hasHeader ? first : NameRule.none(width, items.get(0).offset());
    List<Cell> xs = new ArrayList<>();
    List<Cell> ys = new ArrayList<>();
    Map<BigInteger, Note> primes = new HashMap<>();
    List<Note> notes = new ArrayList<>();
    List<Cell> keys = List.of();
    NameRule names = new NameRule(Kind.COORDINATE, header, options);
    Roles roles = new Roles(0, 1);
    for (Item item : items.subList(hasHeader ? 1 : 0, items.size())) {
      List<Item> parts;
      if (item instanceof Members point) {
        parts = point.members().stream().map(Member::value).toList();
      } else if (item instanceof Group tuple && tuple.isFlat() && tuple.items().size() == width) {
        parts = tuple.items();
      } else {
        throw otherShape(item);
      }
      List<Cell> next = item instanceof Members point ? point.names() : header;
      if (!areSpelledAlike(keys, next)) {
        keys = next;
        names = new NameRule(item instanceof Members ? Kind.KEY : Kind.COORDINATE, keys, options);
        roles =
            item instanceof Members
                ? names.stated().orElseThrow(() -> otherShape(item))
                : names.ofTwo();
      }
      xs.add(number(parts.get(roles.x())));
      ys.add(number(parts.get(roles.y())));
      if (item instanceof Members point && parts.size() > 2) {
        for (Member member : point.members()) {
          prime(member)
              .filter(StatedPrime::isSpelledOut)
              .ifPresent(prime -> primes.putIfAbsent(prime.value(), prime));
          if (member.value() instanceof Cell label) {
            Doubts.total(label).ifPresent(notes::add);
          }
        }
      }
    }
    notes.addAll(primes.values());
    return names.points(roles, xs, ys, Optional.empty()).with(notes);
  }

  private static boolean areSpelledAlike(List<Cell> a, List<Cell> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> a.get(i).text().equals(b.get(i).text()));
  }

  private Reading zip(Members named, Roles roles) {
    List<Cell> xs = list(named.value(roles.x()));
    List<Cell> ys = list(named.value(roles.y()));
    requireEquallyLong(xs, ys, named.value(roles.x()).offset());
    return names(named).points(roles, xs, ys, Optional.empty());
  }

  /** Throws unless there is a y for each x, and at least one. */
  static void requireEquallyLong(List<Cell> xs, List<Cell> ys, int offset) {
    if (xs.size() != ys.size()) {
      CellValues.requireNumbers(xs);
      CellValues.requireNumbers(ys);
      throw new DataError(
          Tag.BAD_DATA,
          (xs.size() > ys.size() ? xs.get(ys.size()) : ys.get(xs.size())).offset(),
          "the lists of x and y must be equally long, but have "
              + (xs.size() + " and " + ys.size() + " numbers"));
    }
    if (xs.isEmpty()) {
      throw new DataError(Tag.NO_POINTS, offset, "the lists of x and y are empty");
    }
  }

  /** An assignment that is passed over must not hide points, or code that changes x or y. */
  private static void requireLiteral(Member member) {
    if (!(member.value() instanceof Cell word && word.isName())) {
      CellValues.requireNumbers(list(member.value()));
    }
  }

  private NameRule names(Members named) {
    int[] lengths =
        named.members().stream()
            .mapToInt(member -> member.value().flattened().map(List::size).orElse(-1))
            .toArray();
    return new NameRule(
        named.isDictionary() ? Kind.KEY : Kind.LIST, named.names(), options, i -> lengths[i]);
  }

  private static Member unnamed(Item item) {
    return new Member(new Cell("", item.offset()), item);
  }

  private static List<Cell> list(Item item) {
    return item.flattened().orElseThrow(() -> otherShape(item));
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
      CellValues.requireNumbers(tuple.cells());
    }
    String found = item instanceof Members named && named.isDictionary() ? "this JSON" : "this";
    return new DataError(
        Tag.BAD_DATA,
        item.offset(),
        found
            + " is not in a shape of points; write [(1, 4), (2, 9)], or x = [1, 2] and y = [4, 9],"
            + " or in JSON [[1, 4], [2, 9]] or [{\"x\": 1, \"y\": 4}]");
  }
}
