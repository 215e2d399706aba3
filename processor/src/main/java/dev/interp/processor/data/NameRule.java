package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Coordinate.Claim;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.Doubt;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The one rule for which of some columns, rows, lists or keys is x and which is y.
 *
 * <ol>
 *   <li>The user's options decide.
 *   <li>Else the names do, if one claims each {@link Coordinate}. The clearest claim wins, but
 *       names that belong together, as xs and ys or n and a(n) do, are not parted.
 *   <li>Else x is the first of two, unless a name speaks against that.
 * </ol>
 */
final class NameRule {
  /** The indices of x and y, and what is doubtful about that choice. */
  record Roles(int x, int y, List<Doubt> doubts) {
    Roles(int x, int y) {
      this(x, y, List.of());
    }
  }

  /** Time is what other things depend on. A bare t may as well be a target or a temperature. */
  private static final Pattern TIME =
      Pattern.compile("(?is)t *+[(\\[/,_].*|(?:time|year|month|day|date)s?(?:\\P{L}.*)?");

  private static final Pattern COUNTER = Pattern.compile("(?i)[tnik]s?|index|key");
  private static final Pattern FUNCTION = Pattern.compile("\\p{L}++[(_](\\p{L})\\)?");

  private final Kind kind;
  private final List<Cell> names;
  private final ReadOptions options;
  private final IntUnaryOperator length;

  /** Takes series that are all equally long. */
  NameRule(Kind kind, List<Cell> names, ReadOptions options) {
    this(kind, names, options, index -> 0);
  }

  NameRule(Kind kind, List<Cell> names, ReadOptions options, IntUnaryOperator length) {
    this.kind = kind;
    this.names = names;
    this.options = options;
    this.length = length;
  }

  /** Returns {@code count} empty names. */
  static List<Cell> none(int count, int offset) {
    return Collections.nCopies(count, new Cell("", offset));
  }

  /** Returns whether these cells are a header wherever they stand: x and y are among them. */
  static boolean areHeader(List<Cell> cells) {
    return cells.stream().anyMatch(Coordinate.X::isLetterOf)
        && cells.stream().anyMatch(Coordinate.Y::isLetterOf);
  }

  int size() {
    return names.size();
  }

  /**
   * Returns the roles that the options or the names state.
   *
   * @throws DataError if they state several, or if an option names nothing here
   */
  Optional<Roles> stated() {
    if (options.choosesSeries()) {
      return Optional.of(chosen());
    }
    if (size() == 2 && (belongTogether(0, 1) || belongTogether(1, 0))) {
      return Optional.of(belongTogether(0, 1) ? new Roles(0, 1) : new Roles(1, 0));
    }
    List<Integer> xs = clearest(Coordinate.X, -1);
    List<Integer> ys = clearest(Coordinate.Y, -1);
    if (xs.isEmpty() || ys.isEmpty()) {
      return Optional.empty();
    }
    if (isPlain(Coordinate.X, xs.get(0)) && isPlain(Coordinate.Y, ys.get(0))) {
      return Optional.of(new Roles(only(Coordinate.X, xs), only(Coordinate.Y, ys)));
    }
    int x = only(Coordinate.X, ys.size() == 1 ? partners(Coordinate.X, xs, ys.get(0)) : xs);
    int y = only(Coordinate.Y, partners(Coordinate.Y, ys, x));
    // Among several series, value beside x_err is too little to go by.
    boolean isWeak =
        (Coordinate.X.claimOf(names.get(x)) == Claim.WORD
                || Coordinate.Y.claimOf(names.get(y)) == Claim.WORD)
            && !isPlain(Coordinate.X, x)
            && !isPlain(Coordinate.Y, y);
    return size() > 2 && isWeak && !belongTogether(x, y)
        ? Optional.empty()
        : Optional.of(new Roles(x, y, rivalry(x, y)));
  }

  /**
   * Returns x first, for two series whose names state no roles.
   *
   * @throws DataError if a name speaks against that order, and the order is no convention
   */
  Roles inOrder(int x, int y) {
    Cell first = names.get(x);
    Cell second = names.get(y);
    boolean isTable = kind == Kind.COLUMN;
    // "Value" often heads the first column, as beside "Frequency".
    boolean firstIsY =
        Coordinate.Y.claimOf(first) != Claim.NONE
            && (!isTable || Coordinate.Y.isLetterOf(first) || isUsuallyX(second));
    boolean secondIsX =
        isPlain(Coordinate.X, y)
            ? !TIME.matcher(first.text()).matches()
            : Coordinate.X.claimOf(second) != Claim.NONE && !couldBeX(first);
    boolean areSame = !isTable && !first.isEmpty() && first.text().equals(second.text());
    if (!firstIsY && !secondIsX && !areSame) {
      return new Roles(x, y);
    }
    if (!isTable || isPlain(Coordinate.Y, x) || isPlain(Coordinate.X, y)) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          first.offset(),
          ("the names leave it open which " + kind.noun() + " is x and which is y; ")
              + options.advice("call them x and y", "--x and --y"));
    }
    String message =
        (title(x) + " is read as x and " + title(y) + " as y, but the names suggest the reverse; ")
            + options.advice("call them x and y", flags(y, x) + " to swap them");
    return new Roles(x, y, List.of(new Doubt(first.offset(), message, Doubt.A_CURVE)));
  }

  /** Returns the roles of a layout that has just two series. */
  Roles ofTwo() {
    return stated().orElseGet(() -> inOrder(0, 1));
  }

  /** Returns the series that the option for an axis chooses: by its name, or else by its number. */
  OptionalInt option(Coordinate axis) {
    Optional<String> given = axis == Coordinate.X ? options.x() : options.y();
    if (given.isEmpty()) {
      return OptionalInt.empty();
    }
    String wanted = Characters.fold(given.get()).strip();
    List<Integer> found = where(i -> bare(i).equals(wanted));
    found = found.isEmpty() ? where(i -> bare(i).equalsIgnoreCase(wanted)) : found;
    found = found.isEmpty() ? where(i -> String.valueOf(i + 1).equals(wanted)) : found;
    if (found.isEmpty()) {
      String known =
          IntStream.range(0, size()).mapToObj(this::title).collect(Collectors.joining(", "));
      throw new DataError(
          Tag.BAD_DATA,
          names.isEmpty() ? 0 : names.get(0).offset(),
          ("--" + axis.letter + " " + Characters.clip(wanted) + " names no " + kind.noun())
              + ("; the file has " + Characters.clip(known)));
    }
    return OptionalInt.of(only(axis, found));
  }

  /** Returns the reading in which two of the series are points, and the others are set aside. */
  Reading points(Roles roles, List<Cell> xs, List<Cell> ys, Optional<Separator> separator) {
    NamedCells x = new NamedCells(kind, roles.x(), names.get(roles.x()), xs);
    NamedCells y = new NamedCells(kind, roles.y(), names.get(roles.y()), ys);
    return new Reading(Optional.of(x), y, separator, asides(roles.x(), roles.y()))
        .with(roles.doubts());
  }

  /** Returns the reading in which one of the series is a sequence. */
  Reading terms(int index, List<Cell> terms, Optional<Separator> separator) {
    NamedCells y = new NamedCells(kind, index, names.get(index), terms);
    return new Reading(Optional.empty(), y, separator, asides(index, index));
  }

  private List<Note> asides(int x, int y) {
    return where(i -> i != x && i != y).stream().<Note>map(i -> new Aside(title(i))).toList();
  }

  private Roles chosen() {
    OptionalInt givenX = option(Coordinate.X);
    OptionalInt givenY = option(Coordinate.Y);
    int x = givenX.orElseGet(() -> beside(Coordinate.X, givenY.orElseThrow()));
    int y = givenY.orElseGet(() -> beside(Coordinate.Y, x));
    if (x == y) {
      throw new DataError(Tag.BAD_DATA, names.get(x).offset(), "--x and --y are both " + title(x));
    }
    return new Roles(x, y);
  }

  /** Returns the series for an axis, where an option has chosen that of the other. */
  private int beside(Coordinate axis, int taken) {
    List<Integer> found = where(i -> goesWith(axis, i, taken));
    found = found.isEmpty() ? clearest(axis, taken) : found;
    found = found.isEmpty() ? where(i -> i != taken) : found;
    return found.isEmpty() ? taken : only(axis, found);
  }

  /** Returns those that belong with the series of the other axis, or else {@code clearest}. */
  private List<Integer> partners(Coordinate axis, List<Integer> clearest, int other) {
    List<Integer> partners = where(i -> goesWith(axis, i, other));
    int best = clearest.get(0);
    if (partners.isEmpty() || isPlain(axis.other(), other)) {
      return clearest;
    }
    if (!partners.contains(best) && isPlain(axis, best) && areEquallyLong(best, other)) {
      int partner = partners.get(0);
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          names.get(best).offset(),
          ("both " + title(partner) + " and " + title(best) + " could go with " + title(other))
              + "; "
              + options.advice(
                  "rename or remove one of them",
                  axis == Coordinate.X ? flags(partner, other) : flags(other, partner)));
    }
    return partners;
  }

  /** In a program, an x beside other nodes may be the places at which to evaluate. */
  private List<Doubt> rivalry(int x, int y) {
    if (kind == Kind.COLUMN || belongTogether(x, y)) {
      return List.of();
    }

    return where(
            i ->
                i != x
                    && length.applyAsInt(i) > 1
                    && areEquallyLong(i, y)
                    && couldBeX(names.get(i)))
        .stream()
        .limit(1)
        .map(
            rival ->
                (title(x) + " is read as x, but " + title(rival) + " could go with " + title(y))
                    + " too; "
                    + options.advice("call the two that are meant x and y", flags(rival, y)))
        .map(message -> new Doubt(names.get(x).offset(), message, Doubt.A_CURVE))
        .toList();
  }

  private boolean goesWith(Coordinate axis, int index, int other) {
    return axis == Coordinate.X ? belongTogether(index, other) : belongTogether(other, index);
  }

  /** So do xdata and ydata, nodes and values, and t and f(t). */
  private boolean belongTogether(int x, int y) {
    if (Math.max(names.get(x).text().length(), names.get(y).text().length())
        > Coordinate.LONGEST_NAME) {
      return false;
    }
    String left = bare(x).toLowerCase(Locale.ROOT);
    String right = bare(y).toLowerCase(Locale.ROOT);
    Matcher function = FUNCTION.matcher(bare(y));
    if (function.matches() && function.group(1).equals(bare(x))) {
      return !TIME.matcher(right).matches();
    }
    if (left.length() == right.length()) {
      int at = Arrays.mismatch(left.toCharArray(), right.toCharArray());
      if (at >= 0 && left.charAt(at) == 'x' && right.equals(withY(left, at))) {
        return true;
      }
    }
    return Coordinate.X.claimOf(names.get(x)) == Claim.WORD
        && Coordinate.Y.claimOf(names.get(y)) == Claim.WORD
        && !left.matches("x.*|.*xs?")
        && !right.matches("y.*|.*ys?");
  }

  private static String withY(String name, int at) {
    return name.substring(0, at) + 'y' + name.substring(at + 1);
  }

  private static boolean couldBeX(Cell name) {
    return Coordinate.X.claimOf(name) != Claim.NONE || isUsuallyX(name);
  }

  private static boolean isUsuallyX(Cell name) {
    return TIME.matcher(name.text()).matches() || COUNTER.matcher(name.text()).matches();
  }

  private List<Integer> clearest(Coordinate axis, int except) {
    List<Claim> claims = names.stream().map(axis::claimOf).toList();
    Claim best =
        where(i -> i != except).stream().map(claims::get).reduce(Claim.WORD, NameRule::max);
    return where(i -> i != except && claims.get(i) == best);
  }

  private static Claim max(Claim a, Claim b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  private int only(Coordinate axis, List<Integer> candidates) {
    if (candidates.size() > 1) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          names.get(candidates.get(1)).offset(),
          ("more than one " + kind.noun() + " could be " + axis.letter + ", such as ")
              + (title(candidates.get(0)) + " and " + title(candidates.get(1)) + "; ")
              + options.advice("call exactly one of them " + axis.letter, "--" + axis.letter));
    }
    return candidates.get(0);
  }

  private boolean isPlain(Coordinate axis, int index) {
    return axis.claimOf(names.get(index)) == Claim.PLAIN;
  }

  private boolean areEquallyLong(int a, int b) {
    return length.applyAsInt(a) == length.applyAsInt(b);
  }

  /** Returns a name without the mark that ends a label. */
  private String bare(int index) {
    String text = names.get(index).text();
    return text.endsWith(":") || text.endsWith(",") ? text.substring(0, text.length() - 1) : text;
  }

  private String title(int index) {
    return kind.title(index, names.get(index));
  }

  private String flags(int x, int y) {
    return "--x " + argument(x) + " --y " + argument(y);
  }

  private String argument(int index) {
    return bare(index).matches("\\w{1,20}") ? bare(index) : String.valueOf(index + 1);
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).boxed().toList();
  }
}
