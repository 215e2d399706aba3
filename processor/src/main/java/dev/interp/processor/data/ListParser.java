package dev.interp.processor.data;

import static dev.interp.processor.data.ListScanner.CLOSERS;
import static dev.interp.processor.data.ListScanner.END;
import static dev.interp.processor.data.ListScanner.OPENERS;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import dev.interp.processor.data.Note.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the literals of Python, JSON, Mathematica, Matlab and their like, which differ too little
 * to be told apart. Nothing is evaluated: what is not a literal is refused.
 */
final class ListParser {
  private static final Pattern CALL =
      Pattern.compile(
          "\\p{L}[\\w.]{0,63}+[(\\[] *+(?:[-+.0-9(\\[{]|QQ|ZZ|[\\w.]{1,64}+(?:[(\\[]| ?=))");
  private static final Pattern OPENER = Pattern.compile("(?:^|[=:] *+)[\\w.]*+[(\\[{<]");
  private static final Pattern END_OF_LISTS = Pattern.compile("[)\\]}>=:→↦]");
  private static final Pattern TRANSPOSE = Pattern.compile("\\.?'|\\.T\\b|~");

  /** What ends a sentence, or a statement of Maple or Maxima. */
  private static final Pattern PROSE =
      Pattern.compile(",? and(?= [(\\[{\\p{L}])|(?:\\.| ?[:$])(?=\\s|\\z)");

  /** R starts each line of a vector with the place of its first number. */
  private static final Pattern PLACE = Pattern.compile("\\[([0-9]{1,9}+)](?= ++[-+.0-9N])");

  private final ListScanner in;
  private final ItemCount count = new ItemCount();
  private int dictionaries;

  ListParser(String text) {
    in = new ListScanner(text);
  }

  /** Returns whether a text that is no sound table is for this parser. */
  static boolean suits(String text, boolean hasPointRows) {
    String opening = opening(text);
    // A table with a bad row may have a title such as "Date: 2024", but does not end as lists do.
    return !opening.isEmpty()
        && ((!hasPointRows && OPENER.matcher(opening).find())
            || opening.strip().endsWith("=")
            || END_OF_LISTS.matcher(lastLine(text)).find()
            || opening.startsWith("%"));
  }

  /** Returns the first line of data, if it starts as a list or an assignment does, or else "". */
  private static String opening(String text) {
    int start = text.length() - text.stripLeading().length();
    ListScanner in =
        new ListScanner(
            text.substring(start, Math.min(text.length(), start + Limits.DATA_ROW_LENGTH)));
    try {
      in.skipTitles();
    } catch (DataError openComment) {
      return "";
    }
    boolean opens = OPENERS.indexOf(in.peek()) >= 0 || in.seesNames() || in.sees(CALL);
    return opens ? in.text().substring(in.offset()).lines().findFirst().orElse("") : "";
  }

  /** Returns the last line that is neither blank nor a comment. */
  private static String lastLine(String text) {
    for (int end = text.length(), start; end > 0; end = start - 1) {
      start = end;
      while (start > 0 && !Characters.isLineEnd(text.charAt(start - 1))) {
        start--;
      }
      String line = Characters.fold(text.substring(start, end)).strip();
      if (!line.isEmpty() && Stream.of("#", "%", "//").noneMatch(line::startsWith)) {
        return line;
      }
    }
    return "";
  }

  /**
   * Returns all that the text holds.
   *
   * @throws DataError at the first fault
   */
  Item parse() {
    in.skipTitles();
    int start = in.offset();
    List<Member> members = new ArrayList<>();
    while (in.peek() != END) {
      int offset = in.offset();
      List<Cell> names = in.names();
      Group body = group(offset, Bond.NONE, END, 0);
      // (x, y) = (1, 4)
      if (names.size() == 2
          && body.items().size() == 1
          && body.items().get(0) instanceof Group tuple
          && tuple.bond() == Bond.PARENTHESES) {
        body = tuple;
      }
      List<Item> values = body.items().size() == names.size() ? body.items() : List.of(body);
      if (values.size() < names.size()) {
        throw new DataError(
            Tag.BAD_DATA, offset, "two names need two lists, as in x, y = [1, 2], [4, 9]");
      } else if (body.items().isEmpty() && Labels.isArgument(names.get(0))) {
        throw new DataError(Tag.BAD_DATA, offset, names.get(0).quoted() + " has no value");
      }
      for (int i = 0; i < names.size() && !body.items().isEmpty(); i++) {
        count.addMember(members, new Member(names.get(i), values.get(i)));
      }
    }
    // GP echoes each assignment as %1 = ..., which is a comment to Matlab.
    List<Member> typed = members.stream().filter(m -> !m.name().text().startsWith("%")).toList();
    return new Members(start, false, typed.isEmpty() ? members : typed);
  }

  /** Returns what {@link #parse} has taken for comments, and may be operators. */
  List<Doubt> doubts() {
    return in.doubt().stream().toList();
  }

  /** Reads up to {@code closer}, or outside all brackets up to the next name. */
  private Group group(int start, Bond bond, char closer, int depth) {
    GroupBuilder group = new GroupBuilder(in.text(), start, bond, count, dictionaries > 0);
    while (true) {
      boolean lineEnded = in.skipBlanks(depth == 0);
      if (depth == 0 && in.peek() == '[' && in.sees(PLACE)) {
        int place = Integer.parseInt(in.seen(1));
        if (place == 1 && group.size() > 0) {
          return group.build();
        } else if (place != group.size() + 1) {
          throw new DataError(
              Tag.BAD_DATA,
              in.offset(),
              group.size() + " numbers precede this line, so some are lost");
        }
        in.skip(PLACE);
        lineEnded = in.skipBlanks(false);
      }
      char c = in.peek();
      // In "k = 3" above a list, the list is no part of k.
      boolean afterSetting = lineEnded && group.isOneCell() && OPENERS.indexOf(c) >= 0;
      if (c == closer || (depth == 0 && (afterSetting || in.seesNames()))) {
        return group.build();
      } else if (c == ',' || c == ';') {
        group.separate(c, in.offset());
        in.moveTo(in.offset() + 1);
      } else {
        requireOpen(start, closer);
        group.add(item(depth), lineEnded);
      }
    }
  }

  /** Reads the keys and values of JSON, of Python's dictionaries and of keyword arguments. */
  private Members dictionary(int start, char closer, int depth) {
    List<Member> members = new ArrayList<>();
    dictionaries++;
    for (in.skipBlanks(false); in.peek() != closer; in.skipBlanks(false)) {
      requireOpen(start, closer);
      Cell word = in.key();
      Item key = in.peek() == '(' ? Constructors.apply(word, bracketed(depth)) : word;
      in.skipBlanks(false);
      if (!(key instanceof Cell name) || !in.skipArrow()) {
        throw notADictionary();
      }
      in.skipBlanks(false);
      requireOpen(start, closer);
      if (in.peek() == ',' || in.peek() == ';') {
        throw notADictionary();
      }
      count.addMember(members, new Member(name, item(depth)));
      in.skipBlanks(false);
      if (in.peek() == ',') {
        in.moveTo(in.offset() + 1);
      } else if (in.peek() != closer) {
        requireOpen(start, closer);
        throw notADictionary();
      }
    }
    dictionaries--;
    return new Members(start, true, List.copyOf(members));
  }

  private DataError notADictionary() {
    return new DataError(
        Tag.BAD_DATA,
        in.offset(),
        "this is not valid JSON or a dictionary; check the commas, colons and quotes");
  }

  private void requireOpen(int start, char closer) {
    char c = in.peek();
    if (c == END) {
      throw new DataError(Tag.BAD_DATA, start, "this bracket is never closed");
    } else if (CLOSERS.indexOf(c) >= 0) {
      String expected = closer == END ? "no bracket is open" : "expected '" + closer + "'";
      throw new DataError(Tag.BAD_DATA, in.offset(), "found '" + c + "', but " + expected);
    }
  }

  private Item item(int depth) {
    count.add(in.offset(), depth);
    if (OPENERS.indexOf(in.peek()) >= 0) {
      return withSuffix(bracketed(depth), depth, false);
    }
    Cell word = in.word();
    boolean isCall =
        (in.peek() == '(' || in.peek() == '[')
            && !word.isEmpty()
            && Character.isLetter(word.text().charAt(0));
    // Within a list, a call is one item, and a comment may follow it.
    boolean makesList = in.peek() == '(' && (depth == 0 || dictionaries > 0);
    return isCall ? withSuffix(Constructors.apply(word, bracketed(depth)), depth, makesList) : word;
  }

  private Item bracketed(int depth) {
    int start = in.offset();
    char opener = in.peek();
    char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
    Bond bond =
        opener == '(' ? Bond.PARENTHESES : opener == '[' ? Bond.SQUARE_BRACKETS : Bond.OTHER;
    count.requireDepth(start, depth);
    in.moveTo(start + 1);
    Item item =
        in.seesKey(opener)
            ? dictionary(start, closer, depth + 1)
            : group(start, bond, closer, depth + 1);
    in.moveTo(in.offset() + 1);
    return item;
  }

  /** A matrix and its transpose hold the same points, unless they are square. */
  private Item withSuffix(Item item, int depth, boolean isCall) {
    int offset = in.offset();
    if ("'.~".indexOf(in.peek()) >= 0
        && in.skip(TRANSPOSE)
        && item instanceof Group matrix
        && matrix.items().size() == 2
        && matrix.items().stream().allMatch(Item::isPair)) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          offset,
          "a square matrix is not transposed; write a point in each row");
    }
    in.checkOperator(isCall);
    if (depth == 0) {
      in.skip(PROSE);
    }
    return item;
  }
}
