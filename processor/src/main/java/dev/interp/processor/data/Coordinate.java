package dev.interp.processor.data;

import java.util.regex.Pattern;

/** The names that people give to nodes and to values. */
enum Coordinate {
  X("x", "", "nodes?|inputs?|arg(?:ument)?s?|abscissa[es]?|independent(?: variable)?"),
  Y(
      "y",
      "|\\p{L}\\(x\\)",
      "f[sxp]?$|val(?:ue)?s?|outputs?|results?|ordinates?|dependent(?: variable)?"
          // T(K) and h(m) have units, where a(n) and f(z) have arguments.
          + "|(?-i:[\\p{L}&&[^xX]]\\([nkit]\\)|[fg]\\(\\p{L}\\))");

  /** How clearly a name claims an axis, from least to most. */
  enum Claim {
    NONE,
    /** As nodes, xdata and data_x do. */
    WORD,
    /** As xs, x_i, x (m) and, for y, f(x) do. */
    LETTER,
    /** The letter alone. */
    PLAIN
  }

  /** Longer text is no name, which keeps comparing names cheap. */
  static final int LONGEST_NAME = 200;

  private static final String COMPOUND =
      "%1$s(?:data|val(?:ue)?s?|coord\\w*+|p(?:oin)?ts|list|arr(?:ay)?|vec|[ikp])"
          + "|\\p{L}++[_. ]%1$ss?|(?-i:%1$s\\p{Lu}\\p{Ll}\\w*+|\\p{Ll}++%1$Ss?)";

  final String letter;
  private final Pattern lettered;
  private final Pattern worded;

  Coordinate(String letter, String alsoLettered, String words) {
    this.letter = letter;
    lettered = Pattern.compile("(?is)#?(?:" + letter + "s?(?:\\P{L}.*)?" + alsoLettered + ")");
    // A unit, or the mark that ends a label, may follow.
    worded =
        Pattern.compile(
            "(?i)(?:" + words + "|" + COMPOUND.formatted(letter) + ")(?: ?[(\\[].*+|[,;:])?");
  }

  Claim claimOf(Cell name) {
    String text = name.text();
    if (text.isEmpty() || text.length() > LONGEST_NAME || Numerals.isDigit(text.charAt(0))) {
      return Claim.NONE;
    } else if (text.equalsIgnoreCase(letter) || text.equalsIgnoreCase("#" + letter)) {
      return Claim.PLAIN;
    } else if (lettered.matcher(text).matches()) {
      return Claim.LETTER;
    }
    return worded.matcher(text).matches() ? Claim.WORD : Claim.NONE;
  }

  boolean isLetterOf(Cell name) {
    return claimOf(name).compareTo(Claim.LETTER) >= 0;
  }

  Coordinate other() {
    return this == X ? Y : X;
  }
}
