package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.report.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A source's names. Each is visible in the whole source, wherever it is declared. */
public final class Names {
  private final Map<String, Statement.Named> declared = new HashMap<>();
  private final Map<String, Rational> values = new HashMap<>();

  /** Declares a name, or returns the statement that has it already. */
  public Optional<Statement.Named> declare(Statement.Named statement) {
    return Optional.ofNullable(declared.putIfAbsent(statement.name().text(), statement));
  }

  Optional<Statement.Named> statement(Name name) {
    return Optional.ofNullable(declared.get(name.text()));
  }

  boolean isKnown(Name name) {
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

  Refusal unknown(Name name) {
    String hint =
        Stream.concat(declared.keySet().stream(), PredefinedPrimes.names().stream())
            .filter(known -> known.equalsIgnoreCase(name.text()) && !known.equals(name.text()))
            .min(String::compareTo)
            .map(known -> "; letter case counts, so did you mean '" + known + "'?")
            .orElse("");
    return new Refusal(
        Tag.UNKNOWN_NAME, name.offset(), "'" + name.text() + "' is not declared" + hint);
  }
}
