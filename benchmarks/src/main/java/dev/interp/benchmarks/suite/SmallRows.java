package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.CALLS;
import static dev.interp.benchmarks.Side.Pace.BRIEF;
import static dev.interp.benchmarks.Side.Pace.STEADY;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Goal;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.PlainWords;
import dev.interp.benchmarks.peers.ReadyTables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Bases of up to eight nodes on longs. Each call has another subset, point or set of values. */
final class SmallRows {
  /**
   * A standalone class must keep up with a plain loop, and aims to lose under a tenth to an
   * ordinary one.
   */
  static final Goal STANDALONE = new Goal(Kind.JAVA, 1, Kind.OWN, 0.9);

  static final String ORDINARY = "an ordinary class";
  private static final String PLAIN = "ready tables";

  private final String name;
  private final String clause;
  private final long size;
  private final Supplier<PlainWords> words;

  private SmallRows(String name, String clause, long size, Supplier<PlainWords> words) {
    this.name = name;
    this.clause = clause;
    this.size = size;
    this.words = words;
  }

  static List<Row> all() {
    List<SmallRows> fields =
        List.of(
            new SmallRows("BabyBear", "mod babybear", Inputs.BABY_BEAR, PlainWords.BabyBear::new),
            new SmallRows(
                "Goldilocks", "mod goldilocks", Inputs.GOLDILOCKS, PlainWords.Goldilocks::new),
            new SmallRows(
                "GF(2^16)", "over GF(2^16, 0x1100B)", 1 << 16, PlainWords.Logarithmic::new));
    Stream<Function<SmallRows, Row>> kinds =
        Stream.of(
            field -> field.recover(3, 5),
            field -> field.recover(5, 8),
            field -> field.lagrange(3, 5),
            field -> field.lagrange(5, 8),
            field -> field.extend(5, 3),
            field -> field.standalone(3, 5));
    return kinds.flatMap(kind -> fields.stream().map(kind)).toList();
  }

  private Row recover(int k, int n) {
    return row("`recover`, " + k + " of " + n, () -> ordinary(k, n), () -> plain(k, n));
  }

  private Row standalone(int k, int n) {
    Supplier<Task> ours =
        () ->
            recovering(
                k,
                n,
                Kernels.standalone(
                    key(k, n), () -> shares(k, n), "recover", Kernels.WordRecovery.class));
    return row("standalone `recover`, " + k + " of " + n, ours, () -> plain(k, n))
        .besideOwn(ORDINARY, STEADY.of(() -> ordinary(k, n)))
        .goal(STANDALONE);
  }

  private Task ordinary(int k, int n) {
    return recovering(
        k, n, Kernels.member(key(k, n), () -> shares(k, n), "recover", Kernels.WordRecovery.class));
  }

  private Task plain(int k, int n) {
    return recovering(k, n, new ReadyTables(words.get())::recover);
  }

  private Row lagrange(int k, int n) {
    return row(
        "`lagrange`, " + k + " of " + n,
        () ->
            bases(
                k,
                n,
                Kernels.member(
                    key(k, n), () -> shares(k, n), "lagrange", Kernels.WordSubsetBasis.class)),
        () -> bases(k, n, new ReadyTables(words.get())::lagrange));
  }

  private Row extend(int n, int m) {
    String text = "basis f " + clause + " on 1.." + n + " at " + (n + 1) + ".." + (n + m);
    return row(
        "`extend`, " + n + " to " + m + " more",
        () -> extending(n, m, Kernels.member(key(n, m), () -> text, "extend", Kernels.Batch.class)),
        () -> extending(n, m, new ReadyTables(words.get()).extension(n, m)));
  }

  private Row row(String work, Supplier<Task> ours, Supplier<Task> plain) {
    return Row.of(work + ", " + name, STEADY.of(ours))
        .perCall()
        .beside(PLAIN, BRIEF.of(plain))
        .goal(Kind.JAVA, 2, 5);
  }

  private String key(int a, int b) {
    return "small-" + size + "-" + a + "-" + b;
  }

  private String shares(int k, int n) {
    return "basis f " + clause + " on 1.." + n + " degree " + (k - 1);
  }

  private Task recovering(int k, int n, Kernels.WordRecovery member) {
    long[][] subsets = subsets(k, n);
    long[][] values = values(k);
    long[] xs = Inputs.arguments(size, CALLS);
    long[] out = new long[CALLS];
    return () -> {
      for (int i = 0; i < CALLS; i++) {
        out[i] = member.apply(subsets[i], values[i], xs[i]);
      }
      return out;
    };
  }

  private Task bases(int k, int n, Kernels.WordSubsetBasis member) {
    long[][] subsets = subsets(k, n);
    long[] xs = Inputs.arguments(size, CALLS);
    return () -> {
      long[][] out = new long[CALLS][];
      for (int i = 0; i < CALLS; i++) {
        out[i] = member.apply(subsets[i], xs[i]);
      }
      return out;
    };
  }

  private Task extending(int n, int m, Kernels.Batch member) {
    long[][] values = values(n);
    long[][] out = new long[CALLS][m];
    return () -> {
      for (int i = 0; i < CALLS; i++) {
        member.apply(values[i], out[i]);
      }
      return out;
    };
  }

  private long[][] values(int count) {
    long[] all = Inputs.values(size, CALLS * count);
    long[][] values = new long[CALLS][];
    Arrays.setAll(values, i -> Arrays.copyOfRange(all, i * count, (i + 1) * count));
    return values;
  }

  private static long[][] subsets(int k, int n) {
    Random random = new Random(8);
    long[][] subsets = new long[CALLS][];
    Arrays.setAll(subsets, i -> random.longs(1, n + 1).distinct().limit(k).toArray());
    return subsets;
  }
}
