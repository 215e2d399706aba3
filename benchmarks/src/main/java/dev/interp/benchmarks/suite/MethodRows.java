package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.NTT;
import static dev.interp.benchmarks.Inputs.count;
import static dev.interp.benchmarks.Side.Library.FLINT;
import static dev.interp.benchmarks.Side.Library.NTL;
import static dev.interp.benchmarks.Side.Pace.LONG;
import static dev.interp.benchmarks.Side.Pace.SLOW;
import static dev.interp.benchmarks.Side.Pace.STEADY;
import static dev.interp.benchmarks.suite.PrimeRows.LARGE;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.IntegerLoops;
import dev.interp.benchmarks.peers.Libraries;
import dev.interp.benchmarks.peers.NibbleTables;
import dev.interp.benchmarks.peers.PlainChirp;
import dev.interp.benchmarks.peers.Products;
import dev.interp.benchmarks.peers.Sieve;
import dev.interp.field.BigBinaryField;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.method.Geometric;
import dev.interp.method.PowerSums;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The barycentric formula, large binary fields, geometric nodes and sums of powers. */
final class MethodRows {
  /** A square, as FLINT needs, and of a large order. */
  private static final long RATIO = 9;

  /** Far from 0 and from the modulus, near which a power sum has a shortcut. */
  private static final long SUM_BOUND = 543_210_987;

  private MethodRows() {}

  static List<Row> all() {
    return List.of(
        PrimeRows.barycentric(256),
        binary(64, 0x1B, 100),
        binary(64, 0x1B, 2000),
        binary(128, 0x87, 100).headline(true),
        binary(128, 0x87, 2000),
        geometricInterpolation(LARGE),
        geometricEvaluation(LARGE),
        modularSum(1_000_000),
        exactSum(2000));
  }

  /** The field's polynomial is x^bits plus the low terms. */
  static Row binary(int bits, long low, int points) {
    BigInteger polynomial = BigInteger.valueOf(low).setBit(bits);
    int words = bits / Long.SIZE;
    Supplier<BigInteger[]> xs = () -> Inputs.integers(bits, points, 9);
    Supplier<BigInteger[]> ys = () -> Inputs.integers(bits, points, 10);
    Supplier<Task> ours =
        () -> {
          BigBinaryField field = BigBinaryField.of(bits, polynomial);
          List<BigInteger> nodes = List.of(xs.get());
          List<BigInteger> values = List.of(ys.get());
          return Task.converted(
              () -> Poly.interpolate(field, nodes, values).coefficients(),
              coefficients -> Inputs.words(words, coefficients));
        };
    Supplier<byte[]> problem =
        () -> {
          List<BigInteger> both = new ArrayList<>(List.of(xs.get()));
          both.addAll(List.of(ys.get()));
          LongStream elements = Arrays.stream(Inputs.words(words, both));
          return Results.bytes(
              LongStream.concat(LongStream.of(bits, low, points), elements).toArray());
        };
    Supplier<Task> plain =
        () -> {
          NibbleTables tables = new NibbleTables(bits, low);
          long[] nodes = Inputs.words(words, List.of(xs.get()));
          long[] values = Inputs.words(words, List.of(ys.get()));
          return () -> tables.interpolate(nodes, values);
        };
    boolean large = points > 100;
    Row row =
        Row.of(
                "`Poly.interpolate`, " + count(points) + " points, GF(2^" + bits + ")",
                (large ? LONG : STEADY).of(ours))
            .beside("nibble tables", (large ? SLOW : STEADY).of(plain))
            .beside(NTL, problem, "interpolate");
    // One call of Rings on 2,000 points would take longer than the rest of this table.
    return large || bits < 128
        ? row
        : row.beside("Rings", SLOW.of(() -> Libraries.ringsNewton(polynomial, xs.get(), ys.get())));
  }

  static Row geometricInterpolation(int points) {
    Supplier<Task> ours =
        () -> {
          Fp field = Fp.of(NTT);
          long[] ys = Inputs.values(NTT, points);
          return Task.converted(
              () -> Geometric.interpolate(field, 1, RATIO, ys), FpPoly::coefficients);
        };
    return geometric("interpolate", points, ours, (p, ys) -> PlainChirp.interpolate(p, ys, RATIO))
        .besideOwn(
            "`FpPoly.interpolate`", LONG.of(() -> Words.coefficients(NTT, powers(points), false)));
  }

  static Row geometricEvaluation(int points) {
    Supplier<Task> ours =
        () -> {
          FpPoly f = FpPoly.of(Fp.of(NTT), Inputs.values(NTT, points));
          return () -> Geometric.evaluate(f, 1, RATIO, points);
        };
    return geometric("evaluate", points, ours, (p, f) -> PlainChirp.evaluate(p, f, RATIO))
        .besideOwn("`FpPoly.evaluateAll`", LONG.of(() -> Words.multipoint(NTT, powers(points))));
  }

  private static Row geometric(
      String member, int points, Supplier<Task> ours, BiFunction<Products, long[], long[]> loop) {
    Supplier<Task> plain =
        () -> {
          Products products = new Products(NTT, points);
          long[] input = Inputs.values(NTT, points);
          return () -> loop.apply(products, input);
        };
    return Row.of(
            "`Geometric." + member + "`, " + count(points) + " points" + Words.modulo(NTT),
            STEADY.of(ours))
        .beside("plain NTT", STEADY.of(plain))
        .beside(
            FLINT,
            () -> Words.problem(NTT, Inputs.values(NTT, points), powers(points)),
            member + "-geometric",
            member + "-fast")
        .goal(Kind.NATIVE, 1, 3);
  }

  private static long[] powers(int count) {
    return LongStream.iterate(1, x -> x * RATIO % NTT).limit(count).toArray();
  }

  static Row modularSum(int k) {
    Supplier<Task> ours =
        () -> {
          Fp field = Fp.of(BILLION);
          return () -> PowerSums.of(field, SUM_BOUND, k);
        };
    return Row.of("`PowerSums.of`, k = " + count(k) + Words.modulo(BILLION), STEADY.of(ours))
        .beside("sieve", STEADY.of(() -> () -> Sieve.powerSum(SUM_BOUND, k)));
  }

  static Row exactSum(int k) {
    Supplier<BigInteger> ours = () -> PowerSums.of(Rational.FIELD, SUM_BOUND, k).numerator();
    return Row.of("`PowerSums.of`, k = " + count(k) + ", over Q", LONG.of(() -> inWords(ours)))
        .beside("`BigInteger`", SLOW.of(() -> inWords(() -> IntegerLoops.powerSum(SUM_BOUND, k))))
        .beside(FLINT, () -> Results.bytes(SUM_BOUND, k), "power-sum");
  }

  private static Task inWords(Supplier<BigInteger> work) {
    return Task.converted(work, sum -> Inputs.words((sum.bitLength() + 63) / 64, List.of(sum)));
  }
}
