package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;
import static dev.interp.processor.lower.Encoding.MULTIPLIER;
import static dev.interp.processor.lower.Encoding.REDUCED;

import dev.interp.field.Field;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The members that are linear in the values: a matrix times a vector. */
public final class MatrixScheme {
  /** More terms in a round of a loop only lengthen the code. */
  public static final int LONGEST_ROUND = 8;

  private MatrixScheme() {}

  /** Writes the product with a matrix of literals to {@code out}, which may be the values. */
  public static Program straightLine(ProgramBuilder p, List<List<BigInteger>> matrix) {
    store(p, product(p, matrix, values(p, matrix.get(0).size())));
    return p.build();
  }

  /**
   * Returns {@code quotient} with no inversion. The partial sums of Horner's rule at z are the
   * coefficients of the quotient.
   *
   * @param inverse the matrix from the values to the coefficients
   */
  public static Program quotient(
      ProgramBuilder p, List<BigInteger> nodes, List<List<BigInteger>> inverse) {
    int n = nodes.size();
    List<Value> sums = new ArrayList<>(product(p, inverse, values(p, n)));
    Value z = p.named("point", p.argument("z"));
    for (int k = n - 2; k >= 0; k--) {
      sums.set(k, p.add(sums.get(k), p.multiply(p.named("q" + k, sums.get(k + 1)), z)));
    }
    p.store("E value", sums.get(0), CANONICAL);
    Field<BigInteger> field = p.lowering.field;
    List<List<BigInteger>> powers =
        nodes.stream()
            .map(x -> IntStream.range(0, n - 1).mapToObj(k -> field.power(x, k)).toList())
            .toList();
    store(p, product(p, powers, sums.subList(1, n)));
    p.verbatim("return value;");
    return p.build();
  }

  private static List<Value> values(ProgramBuilder p, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> p.pin("y" + i, p.secret("values[" + i + "]")))
        .toList();
  }

  private static List<Value> product(
      ProgramBuilder p, List<List<BigInteger>> matrix, List<Value> vector) {
    List<Value> image = new ArrayList<>();
    for (List<BigInteger> row : matrix) {
      Value sum = p.zero();
      for (int i = 0; i < row.size(); i++) {
        sum = p.add(sum, p.multiply(vector.get(i), p.constant(row.get(i))));
      }
      image.add(sum);
    }
    return image;
  }

  private static void store(ProgramBuilder p, List<Value> results) {
    for (int k = 0; k < results.size(); k++) {
      p.store("out[" + k + "]", results.get(k), CANONICAL);
    }
  }

  /**
   * Returns {@code applyMatrix}. The values are copied first, which also makes them as small as
   * they can be.
   *
   * @param terms the most products that are worth a round of the inner loop
   */
  public static Program applyMatrix(ProgramBuilder p, int size, int terms) {
    p.verbatim("E[] given = new E[SIZE];");
    p.forEach(
        Indexing.range(0, "SIZE", 1), () -> p.store("given[i]", p.secret("values[i]"), REDUCED));
    Function<String, Value> term =
        i ->
            p.multiply(
                p.read("matrix[row + " + i + "]", MULTIPLIER),
                p.read("given[" + i + "]", REDUCED, true));
    int step = p.lowering.capacity(p.lowering.reduced(), terms);
    p.forEach(
        "for (int k = 0, row = 0; k < out.length; k++, row += SIZE)",
        () -> p.store("out[k]", dot(p, "sum", 0, size, step, term), CANONICAL));
    return p.build();
  }

  /** Returns {@code dot}, the product of a row of multipliers with a caller's values. */
  public static Program dot(ProgramBuilder p, int size, int terms) {
    Function<String, Value> term =
        i -> p.multiply(p.secret("values[" + i + "]"), p.read("row[" + i + "]", MULTIPLIER));
    return p.build(dot(p, "sum", 0, size, p.lowering.capacity(p.lowering.factors(), terms), term));
  }

  /** Returns the sum of the terms at some indices; a loop, if any, carries it under this name. */
  static Value dot(
      ProgramBuilder p, String name, int from, int to, int step, Function<String, Value> term) {
    int opening = from + (to - from - 1) % step + 1;
    Value first = p.sum(IntStream.range(from, opening).mapToObj(i -> term.apply("" + i)).toList());
    if (opening == to) {
      return first;
    }
    UnaryOperator<List<Value>> round =
        sum -> {
          List<Value> terms = new ArrayList<>(sum);
          IntStream.range(0, step).forEach(j -> terms.add(term.apply(Indexing.plus("i", j))));
          return List.of(p.sum(terms));
        };
    return p.loop(Indexing.range(opening, to, step), 0, List.of(name), List.of(first), round)
        .get(0);
  }
}
