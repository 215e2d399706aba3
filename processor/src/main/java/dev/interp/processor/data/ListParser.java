package dev.interp.processor.data;

import static dev.interp.processor.data.ListScanner.CLOSERS;
import static dev.interp.processor.data.ListScanner.END;
import static dev.interp.processor.data.ListScanner.OPENERS;

import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the list literals of Python, Sage, Mathematica, Matlab and their like, which differ too
 * little to be told apart. Nothing is evaluated: what is not a literal is refused.
 */
final class ListParser {
  private static final Pattern CALL =
      Pattern.compile(
          "\\p{L}[\\w.]{0,63}+[(\\[] *+(?:[-+.0-9(\\[{]|QQ|ZZ|[\\w.]{1,64}+(?:[(\\[]| ?=))");
  private static final Pattern OBJECT =
      Pattern.compile("\\{\\s*+(?:\"[^\"\\n]{0,999}+\"|'[^'\\n]{0,999}+'|[\\w.-]{1,64}+)\\s*+:");
  private static final Pattern TRANSPOSE = Pattern.compile("\\.?'|\\.T\\b");
  private static final Pattern PROSE = Pattern.compile(",? and(?= [(\\[{])|\\.(?=\\s|\\z)");

  private final ListScanner in;
  private final ItemCount count = new ItemCount();

  ListParser(String text) {
    in = new ListScanner(text);
  }

  /** Returns the first line of data, if it starts as a list or an assignment does, or else "". */
  static String opening(String text) {
    ListScanner in =
        new ListScanner(text.substring(0, Math.min(text.length(), Limits.DATA_ROW_LENGTH)));
    try {
      in.skipTitles();
    } catch (DataError openComment) {
      return "";
    }
    boolean opens = OPENERS.indexOf(in.peek()) >= 0 || in.seesNames() || in.sees(CALL);
    return opens ? in.text().substring(in.offset()).lines().findFirst().orElse("") : "";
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
      List<String> names = in.names();
      Group body = group(offset, Bond.NONE, END, 0);
      List<Item> values = body.items().size() == names.size() ? body.items() : List.of(body);
      if (values.size() < names.size()) {
        throw new DataError(
            Tag.BAD_DATA, offset, "two names need two lists, as in x, y = [1, 2], [4, 9]");
      }
      for (int i = 0; i < names.size() && !body.items().isEmpty(); i++) {
        count.addMember(members, new Member(names.get(i), offset, values.get(i)));
      }
    }
    return new Members(start, false, members);
  }

  /** Reads up to {@code closer}, or outside all brackets up to the next name. */
  private Group group(int start, Bond bond, char closer, int depth) {
    GroupBuilder group = new GroupBuilder(in.text(), start, bond, count);
    while (true) {
      boolean lineEnded = in.skipBlanks(depth == 0);
      char c = in.peek();
      if (c == closer || (depth == 0 && in.seesNames())) {
        return group.build();
      } else if (c == END) {
        throw new DataError(Tag.BAD_DATA, start, "this bracket is never closed");
      } else if (CLOSERS.indexOf(c) >= 0) {
        String expected = closer == END ? "no bracket is open" : "expected '" + closer + "'";
        throw new DataError(Tag.BAD_DATA, in.offset(), "found '" + c + "', but " + expected);
      } else if (c == ',' || c == ';') {
        group.separate(c, in.offset());
        in.moveTo(in.offset() + 1);
      } else {
        group.add(item(depth), lineEnded);
      }
    }
  }

  private Item item(int depth) {
    int start = in.offset();
    count.add(start, depth);
    if (in.peek() == '{' && in.sees(OBJECT)) {
      return JsonObject.read(in, depth, count);
    }
    if (OPENERS.indexOf(in.peek()) >= 0) {
      return withSuffix(bracketed(depth), depth);
    }
    Cell word = in.word();
    boolean isCall =
        (in.peek() == '(' || in.peek() == '[')
            && !word.isEmpty()
            && Character.isLetter(word.text().charAt(0));
    return isCall ? withSuffix(Constructors.apply(word, bracketed(depth)), depth) : word;
  }

  private Group bracketed(int depth) {
    int start = in.offset();
    char opener = in.peek();
    Bond bond =
        opener == '(' ? Bond.PARENTHESES : opener == '[' ? Bond.SQUARE_BRACKETS : Bond.OTHER;
    in.moveTo(start + 1);
    Group group = group(start, bond, CLOSERS.charAt(OPENERS.indexOf(opener)), depth + 1);
    in.moveTo(in.offset() + 1);
    return group;
  }

  /** A matrix and its transpose hold the same points, unless they are square. */
  private Item withSuffix(Item item, int depth) {
    int offset = in.offset();
    if ((in.peek() == '\'' || in.peek() == '.')
        && in.skip(TRANSPOSE)
        && item instanceof Group matrix
        && matrix.items().size() == 2
        && matrix.items().stream().allMatch(Shapes::isPair)) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          offset,
          "a square matrix is not transposed; write a point in each row");
    }
    if (depth == 0) {
      in.skip(PROSE);
    }
    return item;
  }
}
