package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Coordinate.Claim;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names that number what they stand for, as x1, f(1) and Share 1 do. */
final class Labels {
  private static final Pattern INDEX =
      Pattern.compile("[ _#]{0,2}(?:[(\\[] *+([-+.0-9][^ ()\\[\\]]*+) *+[)\\]]|([0-9₀-₉]++))");
  private static final Pattern OF_A_POINT = Pattern.compile("(?i).*(?:share|point|pair).*");

  private Labels() {}

  /** Returns the x of each member, if they are as in {1: 4, 2: 9} or f(1) = 4, f(2) = 9. */
  static Optional<List<Cell>> arguments(List<Member> members) {
    List<Cell> arguments = new ArrayList<>();
    String function = members.isEmpty() ? "" : stem(members.get(0).name());
    for (Member member : members) {
      Cell name = member.name();
      Matcher index = INDEX.matcher(name.text());
      if (!member.isScalar()) {
        return Optional.empty();
      } else if (name.isNumber()) {
        arguments.add(name);
      } else if (index.find() && index.group(1) != null && stem(name).equals(function)) {
        arguments.add(new Cell(index.group(1), name.offset() + index.start(1)));
      } else {
        return Optional.empty();
      }
    }
    return arguments.isEmpty() ? Optional.empty() : Optional.of(arguments);
  }

  /**
   * Turns x = 1, y = 4, x = 2, y = 9, or the same with x1 and y1, into a list for each name.
   *
   * @throws DataError if two such lists are out of step
   */
  static List<Member> gathered(List<Member> members) {
    if (!members.stream().allMatch(Member::isScalar)) {
      return members;
    }
    Map<String, List<Member>> byStem = new LinkedHashMap<>();
    members.forEach(m -> byStem.computeIfAbsent(stem(m.name()), key -> new ArrayList<>()).add(m));
    List<List<Member>> repeated = byStem.values().stream().filter(m -> m.size() > 1).toList();
    repeated.stream().skip(1).forEach(other -> requireInStep(repeated.get(0), other));
    List<Member> lists = new ArrayList<>();
    byStem.forEach(
        (stem, same) -> {
          int offset = same.get(0).name().offset();
          Group list = new Group(offset, Bond.OTHER, same.stream().map(Member::value).toList());
          lists.add(same.size() == 1 ? same.get(0) : new Member(new Cell(stem, offset), list));
        });
    return lists;
  }

  /** Names go together by their numbers, or without numbers by taking turns. */
  private static void requireInStep(List<Member> first, List<Member> other) {
    for (int i = 0; i < Math.min(first.size(), other.size()); i++) {
      Cell name = other.get(i).name();
      String index = digits(name);
      String expected = digits(first.get(i).name());
      boolean isLate = i + 1 < first.size() && name.offset() > first.get(i + 1).name().offset();
      boolean takeTurns = index.isEmpty() || expected.isEmpty();
      if (takeTurns ? isLate : !index.equals(expected)) {
        throw new DataError(
            Tag.BAD_DATA,
            name.offset(),
            name.quoted() + " is out of step; give each x its y, in the same order");
      }
    }
  }

  private static String digits(Cell name) {
    return name.text().replaceAll("[^0-9₀-₉]", "");
  }

  /** Returns whether two pairs are points by their names, and not a list of x and one of y. */
  static boolean areOfPoints(Member first, Member second) {
    String stem = stem(first.name());
    boolean areNumbered = !stem.equals(first.name().text()) && stem.equals(stem(second.name()));
    boolean areLettered = (first.name().text() + second.name().text()).matches("AB|PQ");
    return (areNumbered && OF_A_POINT.matcher(stem).matches())
        || ((areNumbered || areLettered)
            && Coordinate.X.claimOf(first.name()) == Claim.NONE
            && Stream.of(first, second)
                .allMatch(m -> m.value() instanceof Group g && g.bond() == Bond.PARENTHESES));
  }

  /** Returns whether a name holds an x, as f(1) does. */
  static boolean isArgument(Cell name) {
    Matcher index = INDEX.matcher(name.text());
    return index.find() && index.group(1) != null;
  }

  private static String stem(Cell name) {
    return INDEX.matcher(name.text()).replaceFirst("");
  }
}
