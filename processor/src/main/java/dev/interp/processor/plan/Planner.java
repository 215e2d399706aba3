package dev.interp.processor.plan;

import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.arithmetic.Arithmetic;
import dev.interp.processor.plan.arithmetic.BigIntegers;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.plan.arithmetic.RationalArithmetic;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.BasisPlan.Scheme;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import dev.interp.processor.plan.scheme.SubsetPlan;
import dev.interp.processor.plan.scheme.TablePlan;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a checked declaration into a plan. */
public final class Planner {
  /** At twice as many nodes, the runtime measured faster at coefficients and corrections. */
  private static final int FEW = 16;

  private Planner() {}

  /** Returns the plan for a class that uses the runtime. */
  public static <E> Plan<E> plan(Declaration<E> declaration) {
    return plan(declaration, false);
  }

  /** Returns the plan. Q and GF(2^k) above 62 bits cannot be standalone. */
  public static <E> Plan<E> plan(Declaration<E> declaration, boolean standalone) {
    Domain<E> domain = declaration.domain();
    Arithmetic arithmetic = arithmetic(domain, standalone);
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
        Optional.of(basis(basis, arithmetic, nodes, standalone)));
  }

  /** Returns the arithmetic of a field. */
  public static Arithmetic arithmetic(Domain<?> domain, boolean standalone) {
    if (domain instanceof Domain.WordPrime word) {
      return wordArithmetic(word.fp().modulus());
    }
    if (domain instanceof Domain.LargePrime large) {
      BigInteger prime = large.field().modulus();
      return standalone ? new BigIntegers(prime) : LimbArithmetic.of(prime);
    }
    if (domain instanceof Domain.Binary binary) {
      return new CarryLess(binary.field().bits(), binary.field().polynomial());
    }
    if (domain instanceof Domain.LargeBinary large) {
      return new LargeCarryLess(large.polynomial());
    }
    return new RationalArithmetic();
  }

  /** Returns the arithmetic modulo an unsigned prime. */
  public static WordArithmetic wordArithmetic(long prime) {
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
        TablePlan.ofNodes(domain, nodes, spacing),
        TablePlan.ofWeights(domain.field(), nodes, spacing),
        arithmetic.interpolation(spacing, nodes.size(), standalone),
        standalone || arithmetic.ownColumns(nodes.size()));
  }

  private static <E> BasisPlan<E> basis(
      BasisDeclaration<E> basis, Arithmetic arithmetic, NodePlan<E> from, boolean standalone) {
    List<E> targets = basis.targets();
    int size = from.size();
    boolean small = arithmetic instanceof WordArithmetic && size <= WordArithmetic.SMALL;
    Scheme otherwise = standalone ? Scheme.LOOPS : Scheme.RUNTIME;

    Spacing spacing = Spacing.of(basis.domain(), targets);
    boolean cosets =
        !standalone && !small && from.spacing().folds(size) && spacing.folds(targets.size());
    long entries = (long) size * targets.size();
    boolean paired =
        from.spacing().isCoset() && spacing.isCoset() && (size | targets.size()) % 2 == 0;
    Scheme matrix = paired ? Scheme.HALVES : Scheme.MATRIX;
    Scheme extend = entries <= arithmetic.matrixEntries(cosets) ? matrix : otherwise;

    boolean tiny = (long) size * size <= arithmetic.straightEntries();
    boolean few = small && size <= FEW;
    return new BasisPlan<>(
        Optional.of(targets)
            .filter(any -> !any.isEmpty())
            .map(any -> TablePlan.ofNodes(basis.domain(), targets, spacing)),
        spacing,
        small && entries <= arithmetic.straightEntries() ? Scheme.STRAIGHT_LINE : extend,
        tiny ? Scheme.STRAIGHT_LINE : few || (small && standalone) ? Scheme.MATRIX : otherwise,
        tiny ? Scheme.STRAIGHT_LINE : otherwise,
        few && targets.size() <= FEW ? Scheme.LOOPS : otherwise,
        standalone || small ? Optional.of(subsets(basis, arithmetic)) : Optional.empty());
  }

  private static <E> SubsetPlan<E> subsets(BasisDeclaration<E> basis, Arithmetic arithmetic) {
    Set<E> declared = new LinkedHashSet<>(basis.nodes());
    declared.addAll(basis.targets());
    return SubsetPlan.of(List.copyOf(declared), basis.degree() + 1, arithmetic.subsetEntries());
  }
}
