package dev.interp.grammar.source;

/** What the characters that keyboards and word processors substitute for ASCII stand for. */
public final class Characters {
  /** Stands for bytes that are not UTF-8. */
  public static final char UNDECODED = '\uFFFD';

  private static final int CLIP = 60;

  private Characters() {}

  /** Returns the ASCII character that {@code c} stands for, or else {@code c}. */
  public static char fold(char c) {
    if (c >= ' ' && c < 0x7F) {
      return c;
    }
    if (c >= '\uFF01' && c <= '\uFF5E') {
      return (char) (c - '\uFF01' + '!');
    }
    if (isLineEnd(c)) {
      return '\n';
    }
    return switch (c) {
      case '\t' -> c;
      // Vertical tab, form feed, the DOS end-of-file mark, and spaces of no width.
      case 0x0B, '\f', 0x1A, 0x200B, 0x2060, 0xFEFF -> ' ';
      case '−', '‐', '‑', '‒', '–', '﹣' -> '-';
      // Mathematical, technical and Chinese angle brackets, and single guillemets.
      case '⟨', 0x2329, 0x3008, '《', '‹' -> '<';
      case '⟩', 0x232A, 0x3009, '》', '›' -> '>';
      case '“', '”', '„' -> '"';
      case '、' -> ',';
      case '。' -> '.';
      case '×', '⋅', '∗' -> '*';
      case '÷', '∕' -> '/';
      default -> Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
    };
  }

  /** Returns {@code text} with every character {@linkplain #fold(char) folded}. */
  public static String fold(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (fold(text.charAt(i)) != text.charAt(i)) {
        char[] folded = text.toCharArray();
        for (int j = i; j < folded.length; j++) {
          folded[j] = fold(folded[j]);
        }
        return new String(folded);
      }
    }
    return text;
  }

  /** Returns whether {@code c} ends a line on some system. */
  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Returns {@code text} with its middle left out if it is too long for a message. */
  public static String clip(String text) {
    if (text.length() <= 2 * CLIP) {
      return text;
    }
    return text.substring(0, CLIP / 2) + "..." + text.substring(text.length() - CLIP / 2);
  }

  /** Returns {@code text} with a question mark for whatever could steer or garble a terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      shown.appendCodePoint(
          switch (Character.getType(c)) {
            case Character.CONTROL,
                Character.FORMAT,
                Character.SURROGATE,
                Character.LINE_SEPARATOR,
                Character.PARAGRAPH_SEPARATOR ->
                c == '\t' ? ' ' : '?';
            default -> c;
          });
    }
    return shown.toString();
  }
}
