package dev.interp.processor.plan;

import dev.interp.field.Field;
import dev.interp.method.Weights;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.arithmetic.Arithmetic;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.plan.arithmetic.RationalArithmetic;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.Layouts;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.support.Layout;
import java.util.List;
import java.util.Optional;

/** Turns a checked declaration into a plan. */
public final class Planner {
  private Planner() {}

  /** Returns the plan, with every table computed. */
  public static <E> Plan<E> plan(Declaration<E> declaration) {
    Arithmetic arithmetic = arithmetic(declaration.domain());
    Field<E> field = declaration.domain().field();
    if (declaration instanceof PolyDeclaration<E> poly) {
      return new Plan<>(
          poly,
          arithmetic,
          Optional.of(arithmetic.evaluation(poly)),
          poly.points().map(points -> nodes(field, arithmetic, points.xs())),
          Optional.empty());
    }
    BasisDeclaration<E> basis = (BasisDeclaration<E>) declaration;
    NodePlan<E> nodes = nodes(field, arithmetic, basis.nodes());
    return new Plan<>(
        basis,
        arithmetic,
        Optional.empty(),
        Optional.of(nodes),
        basis.targets().isEmpty()
            ? Optional.empty()
            : Optional.of(TargetPlanner.plan(field, arithmetic.costs(), nodes, basis.targets())));
  }

  private static Arithmetic arithmetic(Domain<?> domain) {
    if (domain instanceof Domain.WordPrime word) {
      return wordArithmetic(word.fp().modulus());
    }
    if (domain instanceof Domain.LargePrime large) {
      return LimbArithmetic.of(large.field().modulus());
    }
    if (domain instanceof Domain.Binary binary) {
      return new CarryLess(binary.field().bits(), binary.field().polynomial());
    }
    return new RationalArithmetic();
  }

  private static WordArithmetic wordArithmetic(long prime) {
    if (prime == 2) {
      return new CarryLess(1, prime);
    }
    if (NarrowPrime.fits(prime)) {
      return new NarrowPrime(prime);
    }
    return WidePrime.fits(prime) ? new WidePrime(prime) : new FullPrime(prime);
  }

  private static <E> NodePlan<E> nodes(Field<E> field, Arithmetic arithmetic, List<E> nodes) {
    Layout layout = Layouts.of(field, nodes);
    List<E> weights =
        switch (layout) {
          case ARBITRARY -> Weights.of(field, nodes);
          case PROGRESSION ->
              Weights.ofProgression(field, Layouts.step(field, nodes), nodes.size());
          case COSET, BIT_REVERSED_COSET -> Weights.ofCoset(field, nodes);
        };
    return new NodePlan<>(nodes, weights, layout, arithmetic.interpolation(layout, nodes.size()));
  }
}
