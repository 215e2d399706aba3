package dev.interp.processor.data;

import java.util.List;

/** What may divide cells, in the order that decides between readings that fit equally well. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' '),
  /** The bars of a Markdown table. */
  PIPE('|');

  /** Those that are tried where there are no bars. */
  static final List<Separator> PLAIN = List.of(TAB, SEMICOLON, COMMA, SPACES);

  final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }
}
