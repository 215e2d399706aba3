package dev.interp.benchmarks.matrix;

import dev.interp.internal.WarmUp;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Times the cells of one field in one JVM, the two sides in turns. There are too many cells to give
 * each side a JVM of its own, as JMH would.
 */
public final class MemberMatrix {
  /** The fields, in the order of the report. */
  public static final List<String> FIELDS =
      List.of("BabyBear", "Goldilocks", "BLS12-381", "GF(2^16)", "GF(2^40)", "Q");

  /** Up to this many nodes, a basis is the class's own code. */
  public static final int SMALL = 32;

  /** C2 takes a method after 15,000 calls at most. */
  private static final int WARM_CALLS = 20_000;

  /** HotSpot optimizes a method with a long loop once it has been called 600 times. */
  private static final int CALLS_BEFORE_C2 = 700;

  private static final long SLICE = 4_000_000;

  /** A cell is timed until this many rounds in a row have needed next to no compilation. */
  private static final int QUIET_ROUNDS = 5;

  private static final int MOST_ROUNDS = 30;

  /** A side that takes this long for one call is slow. */
  private static final long SLOW = 50_000_000;

  /** A plain loop is stopped once it is slow and has taken this many times as long as Interp. */
  private static final int LOST = 3;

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
    // A cell is over before the runtime would leave its plain loops, as a warm JVM has.
    WarmUp.force(WarmUp.Path.TUNED);
    bases(Arena.named(arguments[0]), wanted).forEach(Runnable::run);
  }

  /** Compiles the classes of a field's cells, so that the JVM that times them never runs javac. */
  public static void prepare(String field, String pattern) {
    Objects.requireNonNull(bases(Arena.named(field), Pattern.compile(pattern).asPredicate()));
  }

  private static <E, A> List<Runnable> bases(Arena<E, A> arena, Predicate<String> wanted) {
    List<Runnable> bases = new ArrayList<>();
    for (int size : arena.sizes()) {
      for (Spacing spacing : arena.spacings()) {
        List<String> members =
            Workload.MEMBERS.stream()
                .filter(member -> wanted.test(member + " " + spacing + " " + size))
                .toList();
        if (!members.isEmpty()) {
          BasisCalls<E, A> ours = arena.generated(spacing, size);
          bases.add(() -> print(arena, ours, spacing, members));
        }
      }
    }
    return bases;
  }

  /** A cell that fails is printed with NaN, after its reason. */
  private static <E, A> void print(
      Arena<E, A> arena, BasisCalls<E, A> ours, Spacing spacing, List<String> members) {
    BasisCalls<E, A> plain = new PlainBasis<>(arena.loops(), spacing, ours.nodes(), ours.targets());
    Workload<E, A> work = new Workload<>(arena, ours, Workload.INPUTS);
    int size = arena.loops().length(ours.nodes());
    for (String member : members) {
      Timed cell = new Timed(member, spacing, size, Double.NaN, Double.NaN, false);
      try {
        cell = time(cell, work.calls(member, ours), work.calls(member, plain), work);
      } catch (RuntimeException e) {
        System.out.println(member + " " + spacing + " " + size + ": " + e);
      }
      Deadline.none();
      System.out.println(cell.line());
    }
  }

  private static Timed time(
      Timed cell, IntFunction<Object> ours, IntFunction<Object> plain, Workload<?, ?> work) {
    sink = ours.apply(0);
    if (cell.size() <= SMALL) {
      warm(ours);
      warm(plain);
    } else if (cell.member().matches("interpolate(All)?|lagrange\\(x\\)")) {
      // The plain loops are hot from the smaller cells, but each generated class starts anew.
      long start = System.nanoTime();
      for (int i = 0; i < CALLS_BEFORE_C2 && System.nanoTime() - start < 3 * SLOW; i++) {
        sink = ours.apply(i % Workload.INPUTS);
      }
    }
    double best = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    boolean stopped = false;
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int round = 0, quiet = 0; quiet < quietRounds(best) && round < MOST_ROUNDS; round++) {
      long compiled = jit.getTotalCompilationTime();
      long start = System.nanoTime();
      best = Math.min(best, slice(ours));
      if (!stopped) {
        long allowed = Math.max(SLOW, (long) (LOST * best));
        long before = jit.getTotalCompilationTime();
        Deadline.in(allowed);
        try {
          theirs = Math.min(theirs, slice(plain));
        } catch (Deadline.Passed e) {
          // A loop that waited for the JIT has not lost yet.
          stopped = Double.isInfinite(theirs) && isQuiet(jit, before, allowed);
          theirs = stopped ? (double) allowed : theirs;
        }
        Deadline.none();
      }
      quiet =
          Double.isFinite(theirs) && isQuiet(jit, compiled, System.nanoTime() - start)
              ? quiet + 1
              : 0;
    }
    if (stopped
        ? !work.isRight(cell.member(), ours.apply(0))
        : !Objects.deepEquals(ours.apply(1), plain.apply(1))) {
      throw new IllegalStateException("the results disagree");
    }
    return new Timed(
        cell.member(),
        cell.spacing(),
        cell.size(),
        best,
        Double.isFinite(theirs) ? theirs : Double.NaN,
        stopped);
  }

  /** A short call is compiled only after thousands, and the rounds before that would look quiet. */
  private static void warm(IntFunction<Object> call) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long start = System.nanoTime() - 1_000_000 * jit.getTotalCompilationTime();
    for (int i = 0;
        i < WARM_CALLS
            && System.nanoTime() - 1_000_000 * jit.getTotalCompilationTime() - start < SLOW;
        i++) {
      sink = call.apply(i % Workload.INPUTS);
    }
  }

  /** A long call has run its loops often enough for the JIT to have seen them. */
  private static int quietRounds(double nanos) {
    return nanos < SLICE ? QUIET_ROUNDS : nanos < SLOW ? 2 : 1;
  }

  /** Returns whether compiling has taken under a fiftieth of these nanoseconds. */
  private static boolean isQuiet(CompilationMXBean jit, long before, long nanos) {
    return (jit.getTotalCompilationTime() - before) * 1_000_000 * 50 < nanos;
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
