package dev.interp.processor.emit.member;

import com.palantir.javapoet.CodeBlock;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import dev.interp.support.Tables;
import java.util.List;

/** Classes whose elements are objects. They hold the tables and leave the loops to the runtime. */
public abstract class ObjectBackend<E> extends Backend<E> {
  protected ObjectBackend(Plan<E> plan, Literals<E> literals, Members members) {
    super(plan, literals, members);
  }

  /** Returns an expression for the runtime's field. */
  protected abstract CodeBlock field();

  @Override
  public CodeBlock basisField() {
    return field();
  }

  @Override
  public CodeBlock newPolynomial(Evaluation<E> evaluation) {
    return CodeBlock.of(
        "$Z$T.of($L, $T.of($L))", Poly.class, field(), List.class, coefficients(evaluation));
  }

  @Override
  public CodeBlock evaluate(Evaluation<E> evaluation) {
    return statement("return polynomial().evaluate(x)");
  }

  @Override
  public CodeBlock interpolate(NodePlan<E> nodes) {
    return statement("return $L.interpolate(values, x)", basis());
  }

  @Override
  protected final CodeBlock compute(TablePlan<E> table) {
    if (table instanceof TablePlan.Recurrence<E> rule) {
      CodeBlock entries =
          CodeBlock.of(
              "$Z$T.recurrence($L, new $T[$L],$W$L,$W$L,$W$L)",
              Tables.class,
              field(),
              element,
              rule.size(),
              literals.of(rule.first()),
              literals.of(rule.ratio()),
              literals.of(rule.step()));
      return rule.bitReversed()
          ? CodeBlock.of("$T.bitReversed($L)", Tables.class, entries)
          : entries;
    }
    if (table instanceof TablePlan.Counting<E> range) {
      return CodeBlock.of(
          "$T.counting($L, $L)", Tables.class, range.size(), literals.of(range.first()));
    }
    return CodeBlock.of("$L.weights()", basis());
  }
}
