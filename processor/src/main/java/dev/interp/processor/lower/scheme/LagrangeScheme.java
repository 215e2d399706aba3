package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;
import static dev.interp.processor.lower.Encoding.MULTIPLIER;

import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Every basis polynomial at x: the weight of a node times the products of the gaps x - x_j before
 * it and after it.
 */
public final class LagrangeScheme {
  private LagrangeScheme() {}

  /** Returns {@code lagrange} with the nodes and weights as literals. */
  public static Program straightLine(
      ProgramBuilder p, List<BigInteger> nodes, List<BigInteger> weights) {
    Value point = p.named("point", p.argument("x"));
    return fromGaps(
        p,
        nodes.stream().map(node -> p.subtract(point, p.constant(node))).toList(),
        weights.stream().map(p::constant).toList());
  }

  static Program fromGaps(ProgramBuilder p, List<Value> gaps, List<Value> weights) {
    int n = gaps.size();
    IntStream.range(0, n).forEach(i -> p.named("gap" + i, gaps.get(i)));
    p.verbatim("E[] result = new E[" + n + "];");
    for (int i = 0; i < n; i++) {
      Value product = weights.get(i);
      if (i > 0) {
        Value prefix = gaps.subList(0, i).stream().reduce(p::multiply).orElseThrow();
        product = p.multiply(product, p.named("before" + i, prefix));
      }
      if (i < n - 1) {
        Value suffix = gaps.get(n - 1);
        for (int j = n - 2; j > i; j--) {
          suffix = p.multiply(suffix, gaps.get(j));
        }
        product = p.multiply(product, p.named("after" + i, suffix));
      }
      p.store("result[" + i + "]", product, CANONICAL);
    }
    p.verbatim("return result;");
    return p.build();
  }

  /** Returns {@code lagrange} from the tables. */
  public static Program loop(ProgramBuilder p) {
    p.verbatim("E[] result = weightTable().clone();");
    return loop(p, "SIZE", index -> index);
  }

  /** Returns {@code lagrangeAt}, which starts from the weights in {@code result}. */
  public static Program atPlaces(ProgramBuilder p) {
    return loop(p, "result.length", index -> "places[" + index + "]");
  }

  /** The products from both ends run in one loop, so that neither waits. */
  private static Program loop(ProgramBuilder p, String count, UnaryOperator<String> place) {
    Value point = p.named("point", p.multiplier(p.argument("x")));
    String nodes = p.table("multiplier");
    Value one = p.multiplier(p.one());
    BiFunction<String, Value, Value> advance =
        (index, product) -> {
          String entry = "result[" + index + "]";
          p.store(entry, p.multiply(p.read(entry, CANONICAL), product), CANONICAL);
          Value node = p.read(nodes + "[" + place.apply(index) + "]", MULTIPLIER);
          return p.multiply(p.subtract(point, node), product);
        };
    p.loop(
        Indexing.range(0, count, 1),
        0,
        List.of("prefix", "suffix"),
        List.of(one, one),
        ends -> {
          p.verbatim("int j = " + count + " - 1 - i;");
          return List.of(advance.apply("i", ends.get(0)), advance.apply("j", ends.get(1)));
        });
    p.verbatim("return result;");
    return p.build();
  }
}
