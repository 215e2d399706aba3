package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.data.Numerals;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A source's names. Each is visible in the whole source, wherever it is declared. */
public final class Names {
  private static final Pattern SUFFIX = Pattern.compile("(?i)u?ll?|u");
  private static final Pattern HEXADECIMAL = Pattern.compile("(?=.*[0-9])[0-9a-fA-F]+|[A-F]{2,}");

  private final String text;
  private final Map<String, Statement.Named> declared = new HashMap<>();
  private final Map<String, Rational> values = new HashMap<>();

  Names(String text) {
    this.text = text;
  }

  /** Declares a name, or returns the statement that has it already. */
  public Optional<Statement.Named> declare(Statement.Named statement) {
    return Optional.ofNullable(declared.putIfAbsent(statement.name().text(), statement));
  }

  Optional<Statement.Named> statement(Name name) {
    return Optional.ofNullable(declared.get(name.text()));
  }

  public boolean isKnown(Name name) {
    return declared.containsKey(name.text()) || PredefinedPrimes.names().contains(name.text());
  }

  void define(Name constant, Rational value) {
    values.put(constant.text(), value);
  }

  /** Returns the value of a declared constant, if it has one. */
  public Optional<Rational> defined(Name constant) {
    return Optional.ofNullable(values.get(constant.text()));
  }

  /** Returns the value of a constant that has been evaluated, or of a predefined one. */
  public Rational value(Name name) {
    Rational value = values.get(name.text());
    if (value != null) {
      return value;
    }
    Statement.Named statement = declared.get(name.text());
    if (statement == null) {
      Rational prime = PredefinedPrimes.named(name.text()).orElseThrow(() -> unknown(name));
      define(name, prime);
      return prime;
    }
    if (statement instanceof Statement.Constant || statement instanceof Statement.Broken) {
      throw Refusal.alreadyReported();
    }
    throw new Refusal(
        Tag.UNKNOWN_NAME, name.offset(), "'" + name.text() + "' is a declaration, not a number");
  }

  /** Returns the refusal of a name that is not declared, with what may have been meant. */
  public Refusal unknown(Name name) {
    int offset = name.offset();
    int end = offset + name.text().length();
    int start = offset;
    while (start > 0
        && offset - start < Limits.NAME_LENGTH
        && Numerals.isDigit(text.charAt(start - 1))) {
      start--;
    }
    if (start < offset && SUFFIX.matcher(name.text()).matches()) {
      return new Refusal(
              Tag.SYNTAX, offset, "a number of any size is written without " + name.text())
          .with(Fix.replace("Remove " + name.text(), offset, end, ""));
    }
    String undeclared = "'" + name.text() + "' is not declared";
    Optional<String> meant =
        Stream.concat(declared.keySet().stream(), PredefinedPrimes.names().stream())
            .filter(known -> known.equalsIgnoreCase(name.text()) && !known.equals(name.text()))
            .min(String::compareTo);
    if (meant.isPresent()) {
      return new Refusal(
              Tag.UNKNOWN_NAME,
              offset,
              undeclared + "; letter case counts, so did you mean '" + meant.get() + "'?")
          .with(Fix.replace("Change to " + meant.get(), offset, end, meant.get()));
    }
    String word = text.substring(start, end);
    if (HEXADECIMAL.matcher(word).matches() && !text.startsWith(".", start - 1)) {
      return new Refusal(
              Tag.UNKNOWN_NAME, offset, undeclared + "; a hexadecimal number is written 0x" + word)
          .with(Fix.insert("Write 0x" + word, start, "0x"));
    }
    return new Refusal(Tag.UNKNOWN_NAME, offset, undeclared);
  }
}
