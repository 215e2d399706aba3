package dev.interp.processor.plan;

import dev.interp.field.Field;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.plan.arithmetic.Arithmetic;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the class of a declaration computes.
 *
 * @param standalone whether the class needs only {@code java.base}
 * @param evaluation present for a poly
 * @param nodes present unless the declaration is a formula
 * @param basis present for a basis
 */
public record Plan<E>(
    Declaration<E> declaration,
    boolean standalone,
    Arithmetic arithmetic,
    Optional<Evaluation<E>> evaluation,
    Optional<NodePlan<E>> nodes,
    Optional<BasisPlan<E>> basis) {

  /** Returns the field. */
  public Field<E> field() {
    return declaration.domain().field();
  }

  /** Returns each choice with its reason, in the user's terms. */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    reasons.add("arithmetic: " + arithmetic.reason());
    evaluation.ifPresent(part -> reasons.addAll(part.reasons()));
    nodes.ifPresent(part -> reasons.addAll(part.reasons()));
    basis.ifPresent(part -> reasons.addAll(part.reasons()));
    return List.copyOf(reasons);
  }

  /** Returns this plan under the element type that its arithmetic implies. */
  @SuppressWarnings("unchecked") // An element is checked instead.
  public <T> Plan<T> withElements(Class<T> type) {
    if (!type.isInstance(field().zero())) {
      throw new IllegalStateException(field() + " has no elements of " + type);
    }
    return (Plan<T>) this;
  }
}
