package dev.interp.processor.plan;

import dev.interp.field.Field;
import dev.interp.method.Lagrange;
import dev.interp.processor.plan.arithmetic.ExtendCosts;
import dev.interp.processor.plan.scheme.Layouts;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import dev.interp.processor.plan.scheme.TargetPlan.Scheme;
import dev.interp.support.Layout;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Picks the cheapest way to extend. */
final class TargetPlanner {
  /** A call into the runtime costs about as much as this many more nodes. */
  private static final int OVERHEAD_NODES = 16;

  private TargetPlanner() {}

  static <E> TargetPlan<E> plan(
      Field<E> field, ExtendCosts costs, NodePlan<E> from, List<E> targets) {
    Layout layout = Layouts.of(field, targets);
    int n = from.size();
    int m = targets.size();
    double entries = (double) n * m;
    Map<Scheme, Double> cost = new EnumMap<>(Scheme.class);
    cost.put(Scheme.MATRIX, entries <= costs.matrixEntries() ? entries : ExtendCosts.NEVER);
    cost.put(Scheme.POINTWISE, entries * costs.pointwise());
    cost.put(Scheme.COEFFICIENTS, transform(costs, from.layout(), n) + transform(costs, layout, m));
    if (from.layout() == Layout.PROGRESSION
        && layout == Layout.PROGRESSION
        && Layouts.step(field, from.nodes()).equals(Layouts.step(field, targets))) {
      cost.put(Scheme.SHIFT, costs.shift() * (n + m + OVERHEAD_NODES));
    }
    Scheme scheme = Collections.min(cost.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new TargetPlan<>(targets, layout, scheme, constants(field, scheme, from, targets));
  }

  private static double transform(ExtendCosts costs, Layout layout, int size) {
    double levels = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    double each = layout.folds(size) ? costs.transform() : costs.tree() * levels;
    return each * levels * (size + OVERHEAD_NODES);
  }

  private static <E> List<E> constants(
      Field<E> field, Scheme scheme, NodePlan<E> from, List<E> targets) {
    return switch (scheme) {
      case MATRIX ->
          targets.stream()
              .flatMap(x -> Lagrange.basisAt(field, from.nodes(), from.weights(), x).stream())
              .toList();
      case SHIFT ->
          List.of(
              field.divide(
                  field.subtract(targets.get(0), from.nodes().get(0)),
                  Layouts.step(field, targets)));
      case POINTWISE, COEFFICIENTS -> List.of();
    };
  }
}
