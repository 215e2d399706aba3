package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Prints a polynomial's values in batches, which share the cost of multipoint evaluation. */
final class ValuePrinter<E> {
  // A batch and the product tree over it stay within a few tens of megabytes.
  private static final int WORD_BATCH = 1 << 16;
  private static final int WIDE_BATCH = 1 << 10;

  private final String name;
  private final Domain<E> domain;
  private final UnaryOperator<List<E>> values;
  private final Console console;
  private final List<E> batch = new ArrayList<>();
  private long printed;

  /**
   * Prints what {@code values} gives for each batch of arguments.
   *
   * @param name what a report of progress calls the polynomial
   */
  ValuePrinter(String name, Domain<E> domain, UnaryOperator<List<E>> values, Console console) {
    this.name = name;
    this.domain = domain;
    this.values = values;
    this.console = console;
  }

  void add(E x) {
    batch.add(x);
    if (batch.size() == (domain instanceof Domain.WordPrime ? WORD_BATCH : WIDE_BATCH)) {
      flush();
    }
  }

  /** Prints the value at every argument so far. */
  void flush() {
    if (batch.isEmpty()) {
      return;
    }
    String done = printed == 0 ? "" : ", " + printed + " values so far";
    console.progress().working("evaluating " + name + done);
    if (domain instanceof Domain.Rationals) {
      // Over Q a batch of values may be enormous.
      batch.forEach(x -> print(List.of(x)));
    } else {
      print(batch);
    }
    printed += batch.size();
    batch.clear();
    console.progress().idle();
    console.flush();
  }

  private void print(List<E> xs) {
    values.apply(xs).forEach(y -> console.result(domain.field().format(y)));
  }
}
