package dev.interp.benchmarks;

import static dev.interp.benchmarks.Inputs.BABY_BEAR;
import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;
import static dev.interp.benchmarks.Loops.CALLS;

import dev.interp.benchmarks.Row.Faster;
import dev.interp.benchmarks.Row.Within;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Every row. Nothing is set up until a side is asked for its task. */
final class Suite {
  private static final int BATCH = 4096;
  private static final int TREE = 1 << 17;
  private static final int SHARD = 1 << 16;

  /** Far from 0 and from the modulus, near which a power sum has a shortcut. */
  private static final long SUM_BOUND = 543_210_987;

  private static final Within NO_CLIFF = new Within(1.5);

  static final List<Row> HEADLINE = headline();
  static final List<Row> FURTHER = further();
  static final List<Row> HORNER = horner();
  static final List<Row> PARALLEL = parallel();
  static final List<Row> SWITCHES = switches();
  static final List<Row> ALL =
      Stream.of(HEADLINE, FURTHER, HORNER, PARALLEL, SWITCHES).flatMap(List::stream).toList();

  private Suite() {}

  private static List<Row> headline() {
    return List.of(
        evaluate(NTT, 16, new Faster(6, 12)),
        evaluate(NTT, 256, new Faster(12, 25)),
        evaluate(MERSENNE, 256, new Faster(12, 25)),
        evaluateAll(16, new Faster(15, 40)),
        evaluateAll(256, new Faster(35, 100)),
        new Row(
            "`interpolate`, 256 nodes",
            Side.of(() -> Ours.interpolate(256)),
            "prefix and suffix products",
            Side.of(() -> Templates.prefixAndSuffix(Inputs.nodes(NTT, 256))),
            new Faster(5, 15),
            CALLS,
            256),
        blob("`BigInteger[]`", Side.of(Ours::blob)),
        new Row(
            "GF(2^8), 10+4, 64 KiB shards",
            Side.of(() -> Ours.encode("extend", SHARD)),
            "product tables",
            Side.of(() -> Templates.productTables(SHARD)),
            new Faster(4, 12)),
        flintInterpolate(NTT, new Faster(8, 20)),
        flintInterpolate(BILLION, new Faster(5, 10)),
        flintEvaluate(NTT, new Faster(10, 25)),
        flintEvaluate(BILLION, new Faster(7, 12)));
  }

  private static List<Row> further() {
    return List.of(
        blob("packed", Side.of(Ours::packedBlob)),
        new Row(
            "3-of-5 recovery, 64 KiB",
            Side.of(() -> Ours.recover(SHARD)),
            "codahale `join`",
            Side.of(() -> Libraries.codahaleJoin(SHARD)),
            new Faster(100)),
        new Row(
            "`FpPoly.interpolate`, 2,000 points",
            Side.of(() -> Ours.coefficients(NTT, 2000, false)),
            "Rings `interpolateNewton`",
            Side.of(() -> Libraries.ringsNewton(NTT, 2000)),
            new Faster(20)),
        new Row(
            "`PowerSums.of`, k = 10^6" + modulo(BILLION),
            Side.of(() -> Ours.powerSum(SUM_BOUND, 1_000_000)),
            "sieve and factorials",
            Side.of(() -> () -> Templates.powerSum(SUM_BOUND, 1_000_000)),
            new Faster(2)),
        new Row(
            "`FpPoly.interpolate`, 2^20 points",
            Side.bulky(() -> Ours.coefficients(NTT, 1 << 20, false)),
            "2^17 points",
            Side.bulky(() -> Ours.coefficients(NTT, TREE, false)),
            new Within(14)),
        new Row(
            "`FpPoly.interpolate`, 2^17 points, 256 MB heap",
            Side.bulky(() -> Ours.coefficients(NTT, TREE, false), "-Xmx256m"),
            "FLINT",
            Flint.side("interpolate", NTT, TREE),
            new Faster(8)),
        new Row(
            "javac, 2,000-point `@Interpolate`",
            Builds.javac(true),
            "javac without it",
            Builds.javac(false),
            new Within(3)));
  }

  private static List<Row> horner() {
    List<Row> rows = new ArrayList<>();
    for (long p : new long[] {NTT, BABY_BEAR, MERSENNE, GOLDILOCKS}) {
      for (int points : new int[] {2, 4, 16, 256, 4096}) {
        rows.add(
            new Row(
                "`evaluate`, " + Units.count(points) + " points" + modulo(p),
                Side.of(() -> Ours.evaluate(p, points)),
                "Horner",
                Side.of(() -> Horner.task(p, points)),
                new Faster(1),
                CALLS,
                points));
      }
    }
    return List.copyOf(rows);
  }

  private static List<Row> parallel() {
    Faster twoCores = new Faster(1.6);
    return List.of(
        new Row(
            "`evaluateAllParallel`, 2^20 arguments, 256 points",
            Side.of(() -> Ours.evaluateAll("evaluateAllParallel", NTT, 256, 1 << 20)),
            "one thread",
            Side.of(() -> Ours.evaluateAll("evaluateAll", NTT, 256, 1 << 20)),
            twoCores),
        new Row(
            "`extendParallel`, 10+4, 1 MiB shards",
            Side.of(() -> Ours.encode("extendParallel", 1 << 20)),
            "one thread",
            Side.of(() -> Ours.encode("extend", 1 << 20)),
            twoCores),
        new Row(
            "`FpPoly.interpolateParallel`, 2^19 points",
            Side.bulky(() -> Ours.coefficients(NTT, 1 << 19, true)),
            "one thread",
            Side.bulky(() -> Ours.coefficients(NTT, 1 << 19, false)),
            twoCores));
  }

  /** The first size of each scheme beside the last size of the one before. */
  private static List<Row> switches() {
    return List.of(
        step("`evaluate`, points", 33, CALLS, n -> Ours.evaluate(NTT, n)),
        step("`evaluate`, points", 64, CALLS, n -> Ours.evaluate(NTT, n)),
        step(
            "`evaluate`" + modulo(MERSENNE) + ", points",
            33,
            CALLS,
            n -> Ours.evaluate(MERSENNE, n)),
        step(
            "`evaluate`" + modulo(GOLDILOCKS) + ", points",
            17,
            CALLS,
            n -> Ours.evaluate(GOLDILOCKS, n)),
        step("`interpolate`, nodes", 9, CALLS, Ours::interpolate),
        step("`interpolate`, nodes", 4097, CALLS, Ours::interpolate),
        step(
            "`evaluateAll`, 4,096 arguments, points",
            5,
            1,
            n -> Ours.evaluateAll("evaluateAll", NTT, n, BATCH)),
        step(
            "`evaluateAll`, 256 points, arguments",
            32,
            1,
            n -> Ours.evaluateAll("evaluateAll", NTT, 256, n)),
        step("`FpPoly.interpolate`, points", 192, 1, n -> Ours.coefficients(NTT, n, false)),
        step("`FpPoly.evaluateAll`, points", 5001, 1, n -> Ours.multipoint(NTT, n)));
  }

  private static Row step(String work, int size, int calls, IntFunction<Side.Task> task) {
    return new Row(
        work + ": " + Units.count(size),
        Side.of(() -> task.apply(size)),
        Units.count(size - 1L),
        Side.of(() -> task.apply(size - 1)),
        NO_CLIFF,
        calls,
        0);
  }

  private static Row evaluate(long p, int points, Faster goal) {
    return new Row(
        "`evaluate`, " + points + " points" + modulo(p),
        Side.of(() -> Ours.evaluate(p, points)),
        "Rings",
        Side.of(() -> Libraries.ringsEvaluate(p, points, CALLS)),
        goal,
        CALLS,
        points);
  }

  private static Row evaluateAll(int points, Faster goal) {
    return new Row(
        "`evaluateAll`, 4,096 arguments, " + points + " points",
        Side.of(() -> Ours.evaluateAll("evaluateAll", NTT, points, BATCH)),
        "Rings",
        Side.of(() -> Libraries.ringsEvaluate(NTT, points, BATCH)),
        goal,
        1,
        (long) points * BATCH);
  }

  private static Row blob(String entry, Side ours) {
    Side peer = Side.of(Blobs::barycentric);
    return new Row(
        "EIP-4844 blob, " + entry,
        ours,
        "`BigInteger` loop",
        peer,
        new Faster(6, 15),
        1,
        Blobs.SIZE);
  }

  private static Row flintInterpolate(long p, Faster goal) {
    return new Row(
        "`FpPoly.interpolate`, 131,072 points" + modulo(p),
        Side.bulky(() -> Ours.coefficients(p, TREE, false)),
        "FLINT",
        Flint.side("interpolate", p, TREE),
        goal);
  }

  private static Row flintEvaluate(long p, Faster goal) {
    return new Row(
        "`FpPoly.evaluateAll`, 131,072 by 131,072" + modulo(p),
        Side.bulky(() -> Ours.multipoint(p, TREE)),
        "FLINT",
        Flint.side("evaluate", p, TREE),
        goal);
  }

  private static String modulo(long p) {
    if (p == NTT) {
      return "";
    }
    if (p == BILLION || p == MERSENNE) {
      return p == BILLION ? ", mod 10^9+7" : ", mod 2^61-1";
    }
    return p == BABY_BEAR ? ", BabyBear" : ", Goldilocks";
  }
}
