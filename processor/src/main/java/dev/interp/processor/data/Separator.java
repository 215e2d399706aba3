package dev.interp.processor.data;

/** What may divide cells, in the order that decides between readings that fit equally well. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' '),
  /** The bars of a Markdown table. */
  PIPE('|');

  final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }
}
