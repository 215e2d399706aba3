package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Member;
import java.util.List;

/** Holds the items of a file to the limits, since they are all in memory at once. */
final class ItemCount {
  private int items;

  /** Counts an item that lies in {@code depth} brackets. */
  void add(int offset, int depth) {
    requireDepth(offset, depth);
    if (++items > Limits.DATA_ITEMS) {
      throw pastLimit(offset, Limits.DATA_ITEMS + " numbers and lists");
    }
  }

  void requireDepth(int offset, int depth) {
    if (depth > Limits.NESTING) {
      throw pastLimit(offset, Limits.NESTING + " levels of brackets");
    }
  }

  /** Appends a member; their names play the part of a table's header. */
  void addMember(List<Member> members, Member member) {
    if (members.size() == Limits.DATA_COLUMNS) {
      throw pastLimit(member.name().offset(), Limits.DATA_COLUMNS + " names side by side");
    }
    members.add(member);
  }

  private static DataError pastLimit(int offset, String limit) {
    return new DataError(
        Tag.LIMIT_EXCEEDED, offset, "the file has more than the limit of " + limit);
  }
}
