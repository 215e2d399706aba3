package dev.interp.processor.check.report;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Cancellation;
import dev.interp.grammar.source.Limits;
import dev.interp.processor.model.Domain;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one file may cost in all. Limits on single declarations would leave a file of many
 * unbounded. Work is counted in estimated steps and not by a clock, so that a file that passes on
 * one machine passes on all.
 */
public final class Budget {
  /** A byte that stays in memory costs this many steps, which bounds such bytes at 100 MB. */
  private static final int STEPS_PER_BYTE_KEPT = 60;

  /** Sixteen declarations of the largest size over Q weigh as much as three elsewhere. */
  private static final double RATIONAL_SHARE = 3.0 / 16;

  private final long allowance;
  private long steps;
  private double declarations;
  private boolean exhausted;

  public Budget(long allowance) {
    this.allowance = allowance;
  }

  /**
   * Returns the result of work that only serves a warning or a suggestion, or nothing if it is
   * refused or costs more than is left here.
   */
  public <T> Optional<T> ifAffordable(Function<Budget, Optional<T>> work) {
    // A first attempt that is too costly must leave something for the others.
    Budget half = new Budget((allowance - steps) / 2);
    try {
      return work.apply(half);
    } catch (Refusal | Exhausted givenUp) {
      return Optional.empty();
    } finally {
      steps += Math.min(half.steps, half.allowance);
    }
  }

  /** Charges for work that is about to be done, unless the check has been cancelled. */
  public void spend(long cost) {
    Cancellation.poll();
    steps += Math.min(cost, allowance + 1);
    if (exhausted || steps > allowance) {
      throw exhaust(
          "checking the file up to here takes more than the limit of "
              + allowance
              + " steps of arithmetic; simplify this statement or move it to a file of its own");
    }
  }

  /** Charges for a number that will stay in memory. */
  public void keep(Rational number) {
    long bits = (long) number.numerator().bitLength() + number.denominator().bitLength();
    spend(bits / Byte.SIZE * STEPS_PER_BYTE_KEPT);
  }

  /** Charges for nodes, targets or coefficients that are about to be made. */
  public void reserve(Domain<?> domain, long count) {
    declarations += share(domain, count);
    if (declarations > Limits.FULL_DECLARATIONS) {
      throw exhaust(
          "the declarations up to here are together past the limit for one file, which is "
              + Limits.FULL_DECLARATIONS
              + " of the largest size; move some to another file");
    }
  }

  /** Returns which part of a declaration of the largest size so many nodes are. */
  public static double share(Domain<?> domain, long count) {
    double part = (double) count / domain.nodeLimit();
    // Over Q the numbers, too, grow with the count.
    return domain instanceof Domain.Rationals ? part * part * RATIONAL_SHARE : part;
  }

  private Exhausted exhaust(String reason) {
    Exhausted failure = new Exhausted(reason, !exhausted);
    exhausted = true;
    return failure;
  }

  /** Abandons a whole statement; every later one is abandoned too, without a further error. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;
    final boolean isFirst;

    private Exhausted(String reason, boolean isFirst) {
      super(reason, null, false, false);
      this.reason = reason;
      this.isFirst = isFirst;
    }
  }
}
