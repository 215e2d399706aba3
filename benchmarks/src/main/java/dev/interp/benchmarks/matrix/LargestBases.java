package dev.interp.benchmarks.matrix;

import dev.interp.field.Field;
import dev.interp.internal.WarmUp;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Calls each member of one field's largest basis and poly once, and of those of a tenth of the
 * size.
 */
public final class LargestBases {
  /** A field of each kind that has a limit of its own, the slowest first. */
  public static final List<String> FIELDS =
      List.of(
          "4,096 bits",
          "Goldilocks",
          "BLS12-381",
          "BabyBear",
          "GF(2^16)",
          "GF(2^32)",
          "GF(2^128)",
          "GF(2^1024)",
          "Q");

  public static final List<String> MEMBERS =
      Stream.concat(Workload.MEMBERS.stream(), Stream.of("evaluate", "evaluateAll")).toList();

  private LargestBases() {}

  /** One call, with the bytes that the heap held before it and at most, garbage included. */
  public record Call(String member, int size, double nanos, double before, double peak) {
    /** Reads a line that {@link #main} printed. */
    public static Call parse(String line) {
      String[] parts = line.split("\t", -1);
      return new Call(
          parts[0],
          Integer.parseInt(parts[1]),
          Double.parseDouble(parts[2]),
          Double.parseDouble(parts[3]),
          Double.parseDouble(parts[4]));
    }
  }

  /**
   * Takes a field's name and a divisor of its largest size, and prints the calls. The smaller size
   * runs twice, so that the JIT's work does not hide the growth.
   */
  public static void main(String[] arguments) {
    // The largest basis leaves the plain loops at once, and the smaller must take the same paths.
    WarmUp.force(WarmUp.Path.TUNED);
    Arena<?, ?> arena = Arena.named(arguments[0]);
    List<Integer> sizes = sizes(arena, Integer.parseInt(arguments[1]));
    run(arena, sizes.get(0), line -> {});
    sizes.forEach(size -> run(arena, size, System.out::println));
  }

  /** Compiles the classes. */
  public static void prepare(String field, int divisor) {
    Arena<?, ?> arena = Arena.named(field);
    sizes(arena, divisor)
        .forEach(
            size ->
                Objects.requireNonNull(
                    List.of(arena.generated(Spacing.RANGE, size), arena.power(size))));
  }

  private static List<Integer> sizes(Arena<?, ?> arena, int divisor) {
    int largest = arena.largest() / divisor;
    return List.of(Math.max(3, largest / 10), largest);
  }

  private static <E, A> void run(Arena<E, A> arena, int size, Consumer<String> report) {
    Workload<E, A> work = new Workload<>(arena, arena.generated(Spacing.RANGE, size), 1);
    // A second copy of the class has built no table yet.
    BasisCalls<E, A> basis = arena.generated(Spacing.RANGE, size);
    for (String member : Workload.MEMBERS) {
      report.accept(
          line(
              member,
              size,
              () -> work.calls(member, basis).apply(0),
              result -> work.isRight(member, result)));
    }
    Map.Entry<UnaryOperator<E>, BiConsumer<A, A>> poly = arena.power(size);
    Field<E> field = arena.loops().field();
    List<E> nodes = arena.loops().list(basis.nodes());
    A xs = arena.loops().array(arena.subject().elements(size, new Random(2)));
    A out = arena.loops().array(size);
    E x = arena.loops().list(xs).get(size - 1);
    // The nodes count from 1, so the third is the element that a declaration writes as 3.
    Predicate<E> isRight = field.power(field.add(x, nodes.get(2)), size - 1)::equals;
    report.accept(line("evaluate", size, () -> poly.getKey().apply(x), isRight));
    report.accept(
        line(
            "evaluateAll",
            size,
            () -> {
              poly.getValue().accept(xs, out);
              return arena.loops().list(out).get(size - 1);
            },
            isRight));
  }

  private static <T> String line(String member, int size, Supplier<T> call, Predicate<T> isRight) {
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    long before = peak(pools);
    long start = System.nanoTime();
    T result = call.get();
    long nanos = System.nanoTime() - start;
    long peak = peak(pools);
    return isRight.test(result)
        ? String.join("\t", member, "" + size, "" + nanos, "" + before, "" + peak)
        : member + " is wrong at the size " + size;
  }

  private static long peak(List<MemoryPoolMXBean> pools) {
    return pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
  }
}
