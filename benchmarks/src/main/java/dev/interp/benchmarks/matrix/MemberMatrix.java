package dev.interp.benchmarks.matrix;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Times the cells of one field in one JVM, the two sides in turns. There are too many cells to give
 * each side a JVM of its own, as JMH would.
 */
public final class MemberMatrix {
  /** The fields, in the order of the report. */
  public static final List<String> FIELDS = Arena.NAMES;

  private static final long SLICE = 8_000_000;

  /** A cell is timed until this many rounds in a row have needed no compilation. */
  private static final int QUIET_ROUNDS = 5;

  private static final int MOST_ROUNDS = 30;

  /** A side that takes this long for one call needs no more rounds, nor a warm-up. */
  private static final long SLOW = 150_000_000;

  /** A plain loop is stopped once it is slow and has taken this many times as long as Interp. */
  private static final int LOST = 5;

  @SuppressWarnings("unused") // Keeps the results alive.
  private static volatile Object sink = "";

  private MemberMatrix() {}

  /**
   * One member on one basis, with the nanoseconds of a call.
   *
   * @param stopped whether the plain loop was stopped after {@code plain}
   */
  public record Timed(
      String member, Spacing spacing, int size, double ours, double plain, boolean stopped) {
    /** Returns Interp's speed as a multiple of the plain loop's, or a lower bound. */
    public double ratio() {
      return plain / ours;
    }

    /** Reads a line that {@link #main} printed. */
    public static Timed parse(String line) {
      String[] parts = line.split("\t", -1);
      return new Timed(
          parts[0],
          Spacing.valueOf(parts[1]),
          Integer.parseInt(parts[2]),
          Double.parseDouble(parts[3]),
          Double.parseDouble(parts[4]),
          Boolean.parseBoolean(parts[5]));
    }

    String line() {
      return String.join(
          "\t", member, spacing.name(), "" + size, "" + ours, "" + plain, "" + stopped);
    }
  }

  /** Takes a field's name and a pattern for "member spacing size", and prints the cells. */
  public static void main(String[] arguments) {
    Predicate<String> wanted = Pattern.compile(arguments[1]).asPredicate();
    measure(Arena.named(arguments[0]), wanted, cell -> System.out.println(cell.line()));
  }

  private static <E, A> void measure(
      Arena<E, A> arena, Predicate<String> wanted, Consumer<Timed> report) {
    // Compile first, so that the JIT is not busy with javac while a cell is timed.
    List<Runnable> bases = new ArrayList<>();
    for (int size : arena.sizes()) {
      for (Spacing spacing : arena.spacings()) {
        Predicate<String> chosen = member -> wanted.test(member + " " + spacing + " " + size);
        if (Workload.MEMBERS.stream().anyMatch(chosen)) {
          BasisCalls<E, A> ours = arena.generated(spacing, size);
          bases.add(
              () -> {
                BasisCalls<E, A> plain =
                    new PlainBasis<>(arena.loops(), spacing, ours.nodes(), ours.targets());
                Workload<E, A> work = new Workload<>(arena, ours);
                Workload.MEMBERS.stream()
                    .filter(chosen)
                    .map(
                        member ->
                            time(
                                member,
                                spacing,
                                size,
                                work.calls(member, ours),
                                work.calls(member, plain)))
                    .forEach(report);
              });
        }
      }
    }
    bases.forEach(Runnable::run);
  }

  private static Timed time(
      String member,
      Spacing spacing,
      int size,
      IntFunction<Object> ours,
      IntFunction<Object> plain) {
    sink = ours.apply(0);
    double best = slice(ours);
    double theirs = Double.POSITIVE_INFINITY;
    long allowed = Math.max(3 * SLOW, (long) (LOST * best));
    boolean stopped = false;
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int round = 0, quiet = 0;
        quiet < QUIET_ROUNDS && round < (best < 4 * SLICE ? MOST_ROUNDS : best < SLOW ? 4 : 2);
        round++) {
      long compiled = jit.getTotalCompilationTime();
      best = Math.min(best, slice(ours));
      if (round == 0 || (!stopped && theirs < SLOW)) {
        Deadline.in(allowed);
        try {
          theirs = Math.min(theirs, slice(plain));
        } catch (Deadline.Passed e) {
          stopped = round == 0;
        }
        Deadline.none();
      }
      quiet = jit.getTotalCompilationTime() == compiled ? quiet + 1 : 0;
    }
    if (!stopped && !Objects.deepEquals(ours.apply(1), plain.apply(1))) {
      throw new IllegalStateException(
          "the two sides disagree on " + member + " " + spacing + " " + size);
    }
    return new Timed(member, spacing, size, best, stopped ? (double) allowed : theirs, stopped);
  }

  private static double slice(IntFunction<Object> call) {
    long start = System.nanoTime();
    long calls = 0;
    long elapsed = 0;
    Object[] results = new Object[Workload.INPUTS];
    for (int batch = 1; elapsed < SLICE; batch = (int) Math.max(1, calls / 4)) {
      for (int i = 0; i < batch; i++) {
        int input = (int) (calls++ & (Workload.INPUTS - 1));
        results[input] = call.apply(input);
      }
      elapsed = System.nanoTime() - start;
    }
    sink = results;
    return (double) elapsed / (double) calls;
  }
}
