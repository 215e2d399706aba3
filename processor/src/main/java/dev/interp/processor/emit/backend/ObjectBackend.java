package dev.interp.processor.emit.backend;

import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import dev.interp.processor.plan.scheme.TablePlan;

/** Classes that hold the tables and leave the loops to the runtime. */
abstract class ObjectBackend<E> extends Backend<E> {
  /** Takes the name of the method of {@link dev.interp.support.Tables} that reads the elements. */
  ObjectBackend(Plan<E> plan, Literals<E> literals, String reader) {
    super(plan, literals);
    members.alias("read", SUPPORT + "Tables." + reader);
  }

  @Override
  final String compute(TablePlan<E> table) {
    String tables = SUPPORT + "Tables.";
    if (table instanceof TablePlan.Recurrence<E> rule) {
      String entries =
          "%srecurrence(%s, new E[%s], %s, %s, %s)"
              .formatted(
                  tables,
                  field(),
                  rule.size(),
                  literals.of(rule.first()),
                  literals.of(rule.ratio()),
                  literals.of(rule.step()));
      return rule.bitReversed() ? tables + "bitReversed(" + entries + ")" : entries;
    }
    if (table instanceof TablePlan.Counting<E> range) {
      return tables + "counting(" + range.size() + ", " + literals.of(range.first()) + ")";
    }
    NodePlan<E> on = plan.nodes().orElseThrow();
    if (on.spacing() != Spacing.PROGRESSION) {
      return "basis().weights()";
    }
    E step = plan.field().subtract(on.points().get(1), on.points().get(0));
    return "dev.interp.method.Weights.ofProgression(%s, %s, SIZE).toArray(new E[0])"
        .formatted(field(), literals.of(step));
  }
}
