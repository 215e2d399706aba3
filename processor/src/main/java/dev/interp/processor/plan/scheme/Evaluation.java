package dev.interp.processor.plan.scheme;

import java.util.List;

/**
 * How a poly is evaluated.
 *
 * @param coefficients lowest power first; empty for {@link Scheme#BARYCENTRIC}
 * @param block the number of coefficients that share a reduction
 * @param paired whether a step of Horner's rule takes two blocks, which halves its chain
 * @param runtimeBatch the number of arguments from which {@code evaluateAll} calls the runtime
 */
public record Evaluation<E>(
    Scheme scheme, List<E> coefficients, int block, boolean paired, int runtimeBatch) {
  /** The {@link #runtimeBatch} of a class whose own loop is always faster. */
  public static final int NO_BATCH = Integer.MAX_VALUE;

  /** The ways to evaluate at one point. */
  public enum Scheme {
    STRAIGHT_LINE("straight-line code with the coefficients as literals, since they are few"),
    BLOCKS("a loop over the table of coefficients, since they are many"),
    CROSSED_BLOCKS("a loop that takes two coefficients to a multiplication, since they are many"),
    HORNER("Horner's rule on the table of coefficients"),
    BARYCENTRIC("the barycentric form, since the coefficients would be far larger than the points");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  public static <E> Evaluation<E> plain(Scheme scheme, List<E> coefficients) {
    return new Evaluation<>(scheme, coefficients, 1, false, NO_BATCH);
  }

  /** Returns this plan with every batch left to the class's own loop. */
  public Evaluation<E> withoutRuntime() {
    return new Evaluation<>(scheme, coefficients, block, paired, NO_BATCH);
  }

  /** Returns whether a class on longs loops over a table of operands. */
  public boolean loopsOverBlocks() {
    return scheme == Scheme.BLOCKS || scheme == Scheme.CROSSED_BLOCKS;
  }

  /** Returns the number of coefficients in a step of Horner's rule. */
  public int step() {
    return paired ? 2 * block : block;
  }

  /** Returns whether large batches go to the runtime. */
  public boolean usesRuntimeBatches() {
    return runtimeBatch != NO_BATCH;
  }

  public List<String> reasons() {
    String blocks = step() > 1 ? "; Horner's rule in x^" + step() + " keeps the chain short" : "";
    return List.of(
        "evaluate: " + scheme.reason + blocks,
        usesRuntimeBatches()
            ? "evaluateAll: the runtime's bulk kernels from " + runtimeBatch + " arguments on"
            : "evaluateAll: a loop over evaluate");
  }
}
