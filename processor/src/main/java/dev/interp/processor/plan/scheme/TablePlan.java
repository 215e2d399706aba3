package dev.interp.processor.plan.scheme;

import dev.interp.field.Field;
import dev.interp.method.Weights;
import dev.interp.processor.model.Domain;
import java.util.List;

/** Where the entries of a table come from. What has a closed form is computed on first use. */
public sealed interface TablePlan<E> {
  /** Up to here the entries are no longer than the code that would compute them. */
  int ALWAYS_STORED = 32;

  /** Returns the number of entries. */
  int size();

  /** Entries that the class holds. */
  record Stored<E>(List<E> entries) implements TablePlan<E> {
    @Override
    public int size() {
      return entries.size();
    }
  }

  /** Each entry is the one before times the ratio plus the step, before any bit reversal. */
  record Recurrence<E>(@Override int size, E first, E ratio, E step, boolean bitReversed)
      implements TablePlan<E> {}

  /** Consecutive integers or bit patterns, which no reduction wraps around. */
  record Counting<E>(@Override int size, E first) implements TablePlan<E> {}

  /** The weights of nodes that follow a recurrence with this ratio, which take O(n). */
  record RecurrenceWeights<E>(@Override int size, E ratio) implements TablePlan<E> {}

  /** Returns the table of these nodes. */
  static <E> TablePlan<E> ofNodes(Domain<E> domain, List<E> nodes, Spacing spacing) {
    TablePlan<E> table = byRule(domain.field(), nodes, spacing);
    return table instanceof Recurrence && domain.size().isPresent() && Spacing.counts(domain, nodes)
        ? new Counting<>(nodes.size(), nodes.get(0))
        : table;
  }

  private static <E> TablePlan<E> byRule(Field<E> field, List<E> nodes, Spacing spacing) {
    int n = nodes.size();
    E first = nodes.get(0);
    if (n <= ALWAYS_STORED || spacing == Spacing.SCATTERED) {
      return new Stored<>(nodes);
    }
    if (spacing == Spacing.COUNTING) {
      return new Counting<>(n, first);
    }
    E step = spacing == Spacing.PROGRESSION ? field.subtract(nodes.get(1), first) : field.zero();
    return new Recurrence<>(
        n, first, spacing.ratio(field, nodes), step, spacing == Spacing.BIT_REVERSED_COSET);
  }

  /** Returns the table of their barycentric weights. */
  static <E> TablePlan<E> ofWeights(Field<E> field, List<E> nodes, Spacing spacing) {
    if (!(byRule(field, nodes, spacing) instanceof Recurrence<E> rule)) {
      return new Stored<>(Weights.of(field, nodes));
    }
    int n = nodes.size();
    if (!spacing.isCoset()) {
      return new RecurrenceWeights<>(n, rule.ratio());
    }
    // The derivative of x^n - c at a root x is n c / x.
    E slope = field.multiply(field.fromInteger(n), field.power(rule.first(), n - 1));
    return new Recurrence<>(n, field.inverse(slope), rule.ratio(), rule.step(), rule.bitReversed());
  }
}
