package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.CALLS;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;
import static dev.interp.benchmarks.Inputs.count;
import static dev.interp.benchmarks.Side.Library.FLINT;
import static dev.interp.benchmarks.Side.Pace.BRIEF;
import static dev.interp.benchmarks.Side.Pace.LONG;
import static dev.interp.benchmarks.Side.Pace.SLOW;
import static dev.interp.benchmarks.Side.Pace.STEADY;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.Horner;
import dev.interp.benchmarks.peers.Libraries;
import dev.interp.benchmarks.peers.ProductTree;
import dev.interp.benchmarks.peers.Products;
import dev.interp.benchmarks.peers.Templates;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each kind of work on polynomials, modulo four word primes. */
final class PrimeRows {
  static final int BATCH = 4096;
  static final int LARGE = 1 << 17;

  private PrimeRows() {}

  static List<Row> all() {
    Stream<LongFunction<Row>> kinds =
        Stream.of(
            p -> evaluate(p, 16),
            p -> evaluate(p, 256).headline(p == NTT),
            p -> evaluateAll(p, 16).goal(Kind.JAVA, 1, 3),
            p -> evaluateAll(p, 256).headline(p == NTT || p == GOLDILOCKS),
            p -> interpolate(p, 2000).goal(Kind.NATIVE, 1, 3),
            p -> interpolate(p, LARGE).goal(Kind.NATIVE, 1, 3).headline(p == NTT),
            p -> multipoint(p, LARGE),
            p -> multiply(p, LARGE).goal(Kind.NATIVE, 1, 3).headline(p == MERSENNE));
    return kinds
        .flatMap(kind -> LongStream.of(NTT, BILLION, MERSENNE, GOLDILOCKS).mapToObj(kind))
        .toList();
  }

  static Row evaluate(long p, int points) {
    Row row =
        Row.of(
                "`evaluate`, " + count(points) + " points" + Words.modulo(p),
                BRIEF.of(() -> Words.evaluate(p, points)))
            .perCall()
            .beside("Horner", BRIEF.of(() -> Horner.each(p, points)))
            .beside(FLINT, atArguments(p, points, CALLS), "evaluate");
    return withRings(row, p, points, CALLS);
  }

  static Row evaluateAll(long p, int points) {
    Row row =
        Row.of(
                "`evaluateAll`, " + count(points) + " points, 4,096 arguments" + Words.modulo(p),
                STEADY.of(() -> Words.evaluateAll("evaluateAll", p, points, BATCH)))
            .beside("Horner", BRIEF.of(() -> Horner.all(p, points, BATCH)))
            .beside(FLINT, atArguments(p, points, BATCH), "evaluate-iter", "evaluate-fast");
    return withRings(row, p, points, BATCH);
  }

  static Row interpolate(long p, int points) {
    boolean large = points >= LARGE;
    Row row =
        Row.of(
                "`FpPoly.interpolate`, " + count(points) + " points" + Words.modulo(p),
                (large ? LONG : STEADY).of(() -> Words.coefficients(p, points)))
            .beside(
                "plain NTT",
                (large ? SLOW : STEADY).of(() -> tree(p, points, ProductTree::interpolate)))
            .beside(FLINT, atNodes(p, points), "interpolate-fast");
    return large || p != NTT
        ? row
        : row.beside("Rings", BRIEF.of(() -> Libraries.ringsNewton(p, points)));
  }

  static Row multipoint(long p, int points) {
    return Row.of(
            "`FpPoly.evaluateAll`, " + count(points) + " by " + count(points) + Words.modulo(p),
            LONG.of(() -> Words.multipoint(p, Inputs.nodes(p, points))))
        .beside("plain NTT", SLOW.of(() -> tree(p, points, ProductTree::evaluate)))
        .beside(FLINT, atNodes(p, points), "evaluate-fast");
  }

  static Row multiply(long p, int terms) {
    return Row.of(
            "`multiply`, " + count(terms) + " by " + count(terms) + Words.modulo(p),
            STEADY.of(() -> Words.multiply(p, terms)))
        .beside("plain NTT", STEADY.of(() -> product(p, terms)))
        .beside(FLINT, atArguments(p, terms, terms), "multiply");
  }

  static Row barycentric(int nodes) {
    return Row.of(
            "`interpolate`, " + count(nodes) + " nodes" + Words.modulo(NTT),
            STEADY.of(() -> Words.interpolate(nodes)))
        .perCall()
        .beside("one fraction", BRIEF.of(() -> Templates.runningFraction(Inputs.nodes(NTT, nodes))))
        .beside(
            "prefix and suffix products",
            BRIEF.of(() -> Templates.prefixAndSuffix(Inputs.nodes(NTT, nodes))));
  }

  /** Rings is far behind a plain loop, so one prime shows it. */
  private static Row withRings(Row row, long p, int points, int arguments) {
    return p == NTT
        ? row.beside("Rings", BRIEF.of(() -> Libraries.ringsEvaluate(p, points, arguments)))
        : row;
  }

  private static Task tree(long p, int points, BiFunction<ProductTree, long[], long[]> work) {
    Products products = new Products(p, points);
    long[] xs = Inputs.nodes(p, points);
    long[] values = Inputs.values(p, points);
    return () -> work.apply(new ProductTree(products, xs), values);
  }

  private static Task product(long p, int terms) {
    Products products = new Products(p, terms);
    long[] f = Inputs.values(p, terms);
    long[] g = Inputs.arguments(p, terms);
    return () -> products.multiply(f, g);
  }

  private static Supplier<byte[]> atArguments(long p, int points, int arguments) {
    return () -> Words.problem(p, Inputs.values(p, points), Inputs.arguments(p, arguments));
  }

  private static Supplier<byte[]> atNodes(long p, int points) {
    return () -> Words.problem(p, Inputs.values(p, points), Inputs.nodes(p, points));
  }
}
