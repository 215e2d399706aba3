package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;

import dev.interp.processor.lower.Encoding;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.lower.arithmetic.NarrowLowering;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * {@code evaluate} by baby steps and giant steps: the powers x to x^k first, and then Horner's rule
 * in x^k on blocks of k coefficients, or in x^2k on pairs of blocks.
 */
public final class HornerScheme {
  private final ProgramBuilder p;
  private final Evaluation<?> plan;
  private final int block;
  private final int degree;

  /** The start of the highest block, which holds up to k + 1 coefficients. */
  private final int top;

  private final Value x;

  private HornerScheme(ProgramBuilder p, Evaluation<?> plan) {
    this.p = p;
    this.plan = plan;
    block = plan.block();
    degree = plan.coefficients().size() - 1;
    top = top(plan);
    x = plan.loopsOverBlocks() ? p.multiplier(p.argument("x")) : p.argument("x");
  }

  private static int top(Evaluation<?> plan) {
    return Math.max(0, plan.coefficients().size() - 2) / plan.block() * plan.block();
  }

  /** Returns the program, given the coefficients as numbers. */
  public static Program evaluate(ProgramBuilder p, Evaluation<?> plan, List<BigInteger> f) {
    if (f.isEmpty()) {
      return p.build(p.zero());
    }
    HornerScheme scheme = new HornerScheme(p, plan);
    return p.build(plan.loopsOverBlocks() ? scheme.loop() : scheme.straightLine(f));
  }

  /** Returns the program that copies the table of a loop, which holds reduced coefficients. */
  public static Program coefficients(ProgramBuilder p) {
    String table = p.table("coefficient");
    p.verbatim("E[] result = new E[DEGREE + 1];");
    p.forEach(
        "for (int i = 0; i <= DEGREE; i++)",
        () -> p.store("result[i]", p.read(table + "[i]", p.lowering.literals()), CANONICAL));
    p.verbatim("return result;");
    return p.build();
  }

  private Value straightLine(List<BigInteger> f) {
    IntFunction<Value> coefficient = i -> p.constant(f.get(i));
    Value sum = block(coefficient, top, degree - top);
    for (int start = top - block; start >= 0; start -= block) {
      sum = p.add(block(coefficient, start, block - 1), giantStep(sum, block));
    }
    return sum;
  }

  private Value loop() {
    IntFunction<Value> fixed = j -> coefficient(Integer.toString(j));
    Value first = block(fixed, top, degree - top);
    int step = plan.step();
    int looped = top / step * step;
    if (looped < top) {
      first = p.add(block(fixed, looped, block - 1), giantStep(first, block));
    }
    String header = "for (int i = %s; i >= 0; i -= %s)";
    if (plan.scheme() == Evaluation.Scheme.CROSSED_BLOCKS) {
      header = "for (int i = %s, j = " + (looped / block - 2) + "; i >= 0; i -= %s, j -= 2)";
    }
    return p.loop(
            header.formatted(looped - step, step),
            looped / step,
            List.of("sum"),
            List.of(first),
            sum -> List.of(round(sum.get(0))))
        .get(0);
  }

  /** The giant step comes last in its sum, since it alone waits for the round before. */
  private Value round(Value sum) {
    Value higher = p.multiply(sum, power(plan.step()));
    if (plan.paired()) {
      Value upper = p.named("upper", blockOfRound(1, p.zero()));
      higher = p.add(p.multiply(upper, power(block)), higher);
    }
    return blockOfRound(0, higher);
  }

  private Value blockOfRound(int index, Value higher) {
    IntFunction<Value> coefficient = j -> coefficient(Indexing.plus("i", index * block + j));
    if (plan.scheme() != Evaluation.Scheme.CROSSED_BLOCKS) {
      return p.add(block(coefficient, 0, block - 1), higher);
    }
    // The constant term is read only as a part of the offset.
    Value constant = p.read("constantTerm", Encoding.MULTIPLIER);
    Node offset = p.word(p.table("offset") + "[" + Indexing.plus("j", index) + "]");
    return p.reducedBy(
        products -> ((NarrowLowering) p.lowering).reduceCrossed(products, block - 1, offset),
        p.add(block(j -> j == 0 ? constant : coefficient.apply(j), 0, block - 1), higher));
  }

  /** Returns the offset of each crossed block; see {@link NarrowLowering#reduceCrossed}. */
  public static List<Long> offsets(Lowering lowering, Evaluation<?> plan, List<BigInteger> f) {
    List<Long> offsets = new ArrayList<>();
    for (int start = 0; start < top(plan) / plan.step() * plan.step(); start += plan.block()) {
      long offset = lowering.word(lowering.field.divide(f.get(start), lowering.scale));
      for (int j = start + 1; j < start + plan.block(); j += 2) {
        offset -= lowering.word(f.get(j)) * lowering.word(f.get(j + 1));
      }
      offsets.add(offset);
    }
    return offsets;
  }

  private Value coefficient(String index) {
    return p.read(p.table("coefficient") + "[" + index + "]", p.lowering.literals());
  }

  /** Returns the terms up to x^last of the block at {@code start}. */
  private Value block(IntFunction<Value> coefficient, int start, int last) {
    Value sum = coefficient.apply(start);
    for (int j = 1; j <= last; j++) {
      sum = p.add(sum, p.multiply(coefficient.apply(start + j), power(j)));
    }
    return sum;
  }

  private Value giantStep(Value sum, int step) {
    return p.multiply(p.named("higher", sum), power(step));
  }

  private Value power(int j) {
    return p.named("x" + j, j == 1 ? x : p.multiply(power(j - j / 2), power(j / 2)));
  }
}
