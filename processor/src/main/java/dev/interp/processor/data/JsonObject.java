package dev.interp.processor.data;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/**
 * One object of JSON, Python or JavaScript within a text, as Jackson reads it. Numbers keep their
 * spelling and never pass through a double.
 */
final class JsonObject {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          // A table of names that parsers share would be copied for each object with a new name.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Limits.FILE_BYTES)
                  .maxStringLength(Limits.FILE_BYTES)
                  .build())
          .build();

  /** Most objects are one point, and the parser should not read far past their end. */
  private static final int READ_AHEAD = 64;

  private final JsonParser parser;
  private final int start;
  private final ItemCount count;

  private JsonObject(JsonParser parser, int start, ItemCount count) {
    this.parser = parser;
    this.start = start;
    this.count = count;
  }

  /**
   * Takes the object that comes next, which lies in {@code depth} brackets.
   *
   * @throws DataError if it is malformed or past a limit
   */
  static Item read(ListScanner in, int depth, ItemCount count) {
    int start = in.offset();
    try (JsonParser parser = JSON.createParser(new Rest(in.text(), start))) {
      JsonObject object = new JsonObject(parser, start, count);
      parser.nextToken();
      Item members = object.value(depth);
      in.moveTo(object.offset() + 1);
      return members;
    } catch (IOException malformed) {
      long within =
          malformed instanceof JacksonException e && e.getLocation() != null
              ? e.getLocation().getCharOffset()
              : 0;
      throw new DataError(
          Tag.BAD_DATA,
          (int) Math.min(start + Math.max(within, 0), in.text().length()),
          "this is not valid JSON; check the brackets, commas and quotes, and put a number such"
              + " as \"1/3\" or \"0xFF\" in quotes");
    }
  }

  private Item value(int depth) throws IOException {
    int offset = offset();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      List<Member> members = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        int at = offset();
        parser.nextToken();
        count.addMember(members, new Member(name, at, inner(depth)));
      }
      return new Members(offset, true, List.copyOf(members));
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Item> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(inner(depth));
      }
      return new Group(offset, Bond.SQUARE_BRACKETS, List.copyOf(items));
    }
    return new Cell(parser.getText().strip(), offset);
  }

  private Item inner(int depth) throws IOException {
    count.add(offset(), depth + 1);
    return value(depth + 1);
  }

  private int offset() {
    return start + (int) parser.currentTokenLocation().getCharOffset();
  }

  /** The text from some offset on, without a copy. */
  private static final class Rest extends Reader {
    private final String text;
    private int position;

    Rest(String text, int position) {
      this.text = text;
      this.position = position;
    }

    @Override
    public int read(char[] buffer, int from, int most) {
      int count = Math.min(Math.min(most, READ_AHEAD), text.length() - position);
      text.getChars(position, position + count, buffer, from);
      position += count;
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
