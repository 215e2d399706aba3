package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;
import static dev.interp.processor.lower.Encoding.MULTIPLIER;
import static dev.interp.processor.lower.Encoding.REDUCED;

import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * {@code extend} between two cosets of even size, with half the products. Both lie in pairs x and
 * -x. The sums of opposite values determine the even part of the polynomial, and their differences
 * the odd part; the value at t or -t is the even part plus or minus the odd one.
 */
public record HalvesScheme(ProgramBuilder p, NodePlan<?> nodes, Spacing targets, int targetCount) {
  /** Returns the program that folds the whole matrix: a row for each pair of targets. */
  public Program fold() {
    int size = nodes.size();
    Value half = p.constant(p.lowering.field.inverse(BigInteger.TWO));
    p.verbatim("E[] whole = extensionMatrix();");
    p.verbatim("E[] table = new E[whole.length / 2];");
    p.forEach(
        "for (int k = 0; k < " + targetCount / 2 + "; k++)",
        () ->
            p.forEach(
                Indexing.range(0, size / 2, 1),
                () -> {
                  String row = "whole[SIZE * " + target(0) + " + ";
                  Value a = p.multiply(p.read(row + node(0) + "]", CANONICAL), half);
                  Value b = p.multiply(p.read(row + node(1) + "]", CANONICAL), half);
                  p.store("table[SIZE * k + i]", p.add(a, b), MULTIPLIER);
                  p.store("table[SIZE * k + i + " + size / 2 + "]", p.subtract(a, b), MULTIPLIER);
                }));
    p.verbatim("return table;");
    return p.build();
  }

  /** Returns {@code extend}, with at most so many products in a round of the inner loops. */
  public Program extend(int terms) {
    int half = nodes.size() / 2;
    String matrix = p.table("part");
    p.verbatim("E[] given = new E[SIZE];");
    p.forEach(
        Indexing.range(0, half, 1),
        () -> {
          Value a = p.secret("values[" + node(0) + "]");
          Value b = p.secret("values[" + node(1) + "]");
          p.store("given[i]", p.add(a, b), REDUCED);
          p.store("given[i + " + half + "]", p.subtract(a, b), REDUCED);
        });
    int step = p.lowering.capacity(p.lowering.reduced(), terms);
    Function<String, Value> term =
        i ->
            p.multiply(
                p.read(matrix + "[row + " + i + "]", MULTIPLIER),
                p.read("given[" + i + "]", REDUCED, true));
    p.forEach(
        "for (int k = 0, row = 0; k < " + targetCount / 2 + "; k++, row += SIZE)",
        () -> {
          Value even = MatrixScheme.dot(p, "even", 0, half, step, term);
          Value odd = MatrixScheme.dot(p, "odd", half, 2 * half, step, term);
          p.store("out[" + target(0) + "]", p.add(even, odd), CANONICAL);
          p.store("out[" + target(1) + "]", p.subtract(even, odd), CANONICAL);
        });
    return p.build();
  }

  private String node(int side) {
    return Indexing.opposite(nodes.spacing(), nodes.size(), "i", side);
  }

  private String target(int side) {
    return Indexing.opposite(targets, targetCount, "k", side);
  }
}
