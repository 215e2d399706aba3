package dev.interp.processor.plan;

import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.arithmetic.Arithmetic;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.plan.arithmetic.RationalArithmetic;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import dev.interp.processor.plan.scheme.TablePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import java.util.List;
import java.util.Optional;

/** Turns a checked declaration into a plan. */
public final class Planner {
  private Planner() {}

  /** Returns the plan for a class that uses the runtime. */
  public static <E> Plan<E> plan(Declaration<E> declaration) {
    return plan(declaration, false);
  }

  /** Returns the plan. Only a field with a {@link WordArithmetic} can be standalone. */
  public static <E> Plan<E> plan(Declaration<E> declaration, boolean standalone) {
    Domain<E> domain = declaration.domain();
    Arithmetic arithmetic = arithmetic(domain);
    if (declaration instanceof PolyDeclaration<E> poly) {
      Evaluation<E> evaluation = arithmetic.evaluation(poly);
      return new Plan<>(
          poly,
          standalone,
          arithmetic,
          Optional.of(standalone ? evaluation.withoutRuntime() : evaluation),
          poly.points().map(points -> nodes(domain, arithmetic, points.xs(), standalone)),
          Optional.empty());
    }
    BasisDeclaration<E> basis = (BasisDeclaration<E>) declaration;
    NodePlan<E> nodes = nodes(domain, arithmetic, basis.nodes(), standalone);
    return new Plan<>(
        basis,
        standalone,
        arithmetic,
        Optional.empty(),
        Optional.of(nodes),
        basis.targets().isEmpty()
            ? Optional.empty()
            : Optional.of(targets(basis, arithmetic, nodes, standalone)));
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
    if (domain instanceof Domain.LargeBinary large) {
      return new LargeCarryLess(large.polynomial());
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

  private static <E> NodePlan<E> nodes(
      Domain<E> domain, Arithmetic arithmetic, List<E> nodes, boolean standalone) {
    Spacing spacing = Spacing.of(domain, nodes);
    return new NodePlan<>(
        nodes,
        spacing,
        TablePlan.ofNodes(domain.field(), nodes, spacing),
        TablePlan.ofWeights(domain.field(), nodes, spacing),
        arithmetic.interpolation(spacing, nodes.size(), standalone),
        standalone || arithmetic.ownLagrange(nodes.size()),
        standalone || arithmetic.ownColumns(nodes.size()));
  }

  private static <E> TargetPlan<E> targets(
      BasisDeclaration<E> basis, Arithmetic arithmetic, NodePlan<E> from, boolean standalone) {
    List<E> targets = basis.targets();
    Spacing spacing = Spacing.of(basis.domain(), targets);
    boolean cosets =
        !standalone && from.spacing().folds(from.size()) && spacing.folds(targets.size());
    boolean small = (long) from.size() * targets.size() <= arithmetic.matrixEntries(cosets);
    TargetPlan.Scheme otherwise =
        standalone ? TargetPlan.Scheme.POINTWISE : TargetPlan.Scheme.RUNTIME;
    return new TargetPlan<>(
        TablePlan.ofNodes(basis.domain().field(), targets, spacing),
        small ? TargetPlan.Scheme.MATRIX : otherwise);
  }
}
