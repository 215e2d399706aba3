package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.StatedPrime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file without the lines above its data that the user skips or that give the prime.
 *
 * @param text the file with spaces in their place
 */
record Preamble(String text, List<Note> notes) {
  static final Pattern LINE = Pattern.compile("[^\\n]++");
  private static final Pattern PRIME =
      Pattern.compile(
          "\\s*+(?:(?:\\w{1,16}+ ){0,4}?(%1$s)\\s*+(?::=|<-|[=:])|(?![pqPQ]\\b)(%1$s)[ ,;\\t])"
                  .formatted(Primes.NAME)
              + "\\s*+([^#;:\\n]*?[0-9a-fA-F)])L?\\s*+[;:]?\\s*+(?:(?:#|//).*+)?");
  private static final Pattern ABOVE_DATA =
      Pattern.compile("[^0-9]*+|\\s*+#.*+|\\s*+\\w++ *+[=:] *+[0-9]++;?\\s*+");

  /** A preamble is looked for in so many characters. */
  private static final int HEAD = 4096;

  static Preamble of(String file, int skip, boolean isSequence) {
    int start = 0;
    for (int line = 0; line < skip && start < file.length(); start++) {
      line += endsLine(file, start) ? 1 : 0;
    }
    String text = blank(file, 0, start);
    List<Note> notes = new ArrayList<>();
    if (skip > 0) {
      notes.add(new Aside(skip == 1 ? "line 1" : "lines 1 to " + skip));
    }
    Matcher line = LINE.matcher(head(text, start));
    while (line.find() && line.end() < HEAD) {
      Matcher prime = PRIME.matcher(line.group());
      Optional<StatedPrime> stated = Optional.empty();
      if (prime.matches()) {
        String name = prime.group(prime.group(1) == null ? 2 : 1);
        stated = Primes.of(name, new Cell(prime.group(3), start + line.start() + prime.start(3)));
      }
      // Above a sequence, "p: 2" may be its name and its first term.
      if (stated.filter(found -> found.isSpelledOut() || !isSequence).isPresent()) {
        notes.addAll(List.of(stated.get(), new Aside("the prime")));
        text = blank(text, start + line.start(), start + line.end());
        break;
      } else if (!ABOVE_DATA.matcher(line.group()).matches()) {
        break;
      }
    }
    return new Preamble(text, notes);
  }

  /** Returns the number, from 1, of the line that holds an offset. */
  static long lineOf(String text, int offset) {
    return 1 + IntStream.range(0, offset).filter(at -> endsLine(text, at)).count();
  }

  /** Returns the text with spaces for all but the line ends from {@code start} to {@code end}. */
  static String blank(String text, int start, int end) {
    if (start == end) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text);
    for (int at = start; at < end; at++) {
      if (!Characters.isLineEnd(text.charAt(at))) {
        kept.setCharAt(at, ' ');
      }
    }
    return kept.toString();
  }

  private static boolean endsLine(String text, int at) {
    return Characters.isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at);
  }

  /** Returns the part from {@code start} on in which a preamble is looked for. */
  static String head(String text, int start) {
    return Characters.fold(text.substring(start, Math.min(text.length(), start + HEAD)));
  }
}
