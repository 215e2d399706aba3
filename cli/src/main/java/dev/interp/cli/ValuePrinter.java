package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.field.Field;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Prints a polynomial's values in batches, which share the cost of multipoint evaluation. */
final class ValuePrinter<E> {
  // A batch and the product tree over it stay within a few tens of megabytes.
  private static final int WORD_BATCH = 1 << 16;
  private static final int WIDE_BATCH = 1 << 10;

  private final PolyDeclaration<E> poly;
  private final Console console;
  private final int capacity;
  private final List<E> batch = new ArrayList<>();
  private long printed;

  ValuePrinter(PolyDeclaration<E> poly, Console console) {
    this.poly = poly;
    this.console = console;
    capacity = poly.domain() instanceof Domain.WordPrime ? WORD_BATCH : WIDE_BATCH;
  }

  void add(E x) {
    batch.add(x);
    if (batch.size() == capacity) {
      flush();
    }
  }

  /** Prints the value at every argument so far. */
  void flush() {
    if (batch.isEmpty()) {
      return;
    }
    String done = printed == 0 ? "" : ", " + printed + " values so far";
    console.progress().working("evaluating " + poly.identity().name() + done);
    Field<E> field = poly.domain().field();
    if (poly.domain() instanceof Domain.Rationals) {
      // Over Q the coefficients, and a batch of values too, may be enormous.
      batch.forEach(x -> console.result(field.format(poly.evaluate(x))));
    } else {
      poly.polynomial().evaluateAll(batch).forEach(y -> console.result(field.format(y)));
    }
    printed += batch.size();
    batch.clear();
    console.progress().idle();
    console.flush();
  }
}
