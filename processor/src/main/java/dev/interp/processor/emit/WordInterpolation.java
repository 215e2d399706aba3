package dev.interp.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.interp.field.Field;
import dev.interp.processor.emit.WordCode.Product;
import dev.interp.processor.plan.NodePlan;
import dev.interp.support.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes {@code interpolate}. The value at x is the numerator of the sum of w_i y_i / (x - x_i)
 * over the common denominator, so it takes no inversion and holds at a node too.
 *
 * <p>Fractions are added as a tree, which keeps the chain of dependent products short. Adding two
 * scales the numerator once, so only the number of reductions has to be counted.
 */
final class WordInterpolation {
  private final WordBackend backend;
  private final WordCode code;
  private final Field<Long> field;
  private final NodePlan<Long> plan;
  private final int size;
  private final CodeBlock.Builder body = CodeBlock.builder();
  private int names;

  private record Fraction(String numerator, String denominator) {}

  /** Writes the fraction of the term with an index. */
  private interface Term {
    Fraction write(String base, int offset);
  }

  WordInterpolation(WordBackend backend, NodePlan<Long> plan) {
    this.backend = backend;
    this.plan = plan;
    code = backend.code;
    field = backend.plan.field();
    size = plan.size();
  }

  CodeBlock body() {
    body.add(Backend.checkLength("values", "SIZE"));
    if (size == 1) {
      return body.add(backend.checkElement("x"))
          .addStatement("return $L", backend.residue("values[0]"))
          .build();
    }
    body.addStatement("long point = $L", backend.residue("x"));
    CodeBlock result =
        switch (plan.scheme()) {
          case STRAIGHT_LINE -> straightLine();
          case MIRROR -> mirror();
          default -> fractions();
        };
    return body.addStatement("return $L", code.canonical(result)).build();
  }

  /** Each node and each sum but the last scales once, and the weights cancel all that. */
  private CodeBlock straightLine() {
    long cancel = backend.cancel(size);
    IntFunction<Fraction> term =
        i ->
            declare(
                code.multiplyConstant(
                    backend.residue("values[$L]", i),
                    field.multiply(plan.weights().get(i), cancel)),
                distance(code.literal(plan.nodes().get(i))));
    return numerator(sum(term, 0, size / 2), sum(term, size / 2, size));
  }

  private CodeBlock fractions() {
    body.addStatement("long numerator = 0").addStatement("long denominator = 1");
    loops(
        size,
        4,
        (base, offset) -> {
          CodeBlock i = WordBackend.index(base, offset);
          return declare(
              code.multiply(
                  backend.residue("values[$L]", i), CodeBlock.of("$L[$L]", backend.weights(), i)),
              distance(CodeBlock.of("$L[$L]", backend.nodes(), i)));
        });
    return code.multiplyConstant("numerator", backend.cancel(size + 2L));
  }

  /**
   * For the nodes c + z and c - z, with the weights w and ew for a sign e, and t = x - c, the two
   * terms add up to (w (y + e y') t + w z (y - e y')) / (t^2 - z^2).
   */
  private CodeBlock mirror() {
    boolean progression = plan.layout() == Layout.PROGRESSION;
    int stride = plan.layout() == Layout.BIT_REVERSED_COSET ? 2 : 1;
    long centre =
        progression
            ? field.divide(field.add(plan.nodes().get(0), plan.nodes().get(size - 1)), 2L)
            : 0;
    List<CodeBlock> tables = mirrorTables(centre, stride);
    body.addStatement("long t = $L", progression ? distance(code.literal(centre)) : "point")
        .addStatement("long square = $L", code.multiply("t", "t"));
    if (size % 2 == 0) {
      body.addStatement("long numerator = 0").addStatement("long denominator = 1");
    } else {
      long weight = field.multiply(plan.weights().get(size / 2), backend.cancel(1));
      CodeBlock middle = backend.residue("values[$L]", size / 2);
      body.addStatement("long numerator = $L", code.multiplyConstant(middle, weight))
          .addStatement("long denominator = t");
    }
    loops(size / 2, 2, (base, offset) -> pair(base, offset, tables));
    return code.multiplyConstant("numerator", backend.cancel(size + 1L - size % 2));
  }

  /** Returns w, w z and z^2 for each pair, scaled so that both parts of its fraction scale once. */
  private List<CodeBlock> mirrorTables(long centre, int stride) {
    long inverseScale = backend.cancel(1);
    long scale = backend.cancel(-1);
    List<Long> weights = new ArrayList<>();
    List<Long> moments = new ArrayList<>();
    List<Long> squares = new ArrayList<>();
    for (int pair = 0; pair < size / 2; pair++) {
      long w = plan.weights().get(pair * stride);
      long z = field.subtract(plan.nodes().get(pair * stride), centre);
      weights.add(field.multiply(w, inverseScale));
      moments.add(field.multiply(w, z));
      squares.add(field.multiply(field.multiply(z, z), scale));
    }
    return List.of(
        backend.operands("PAIR_WEIGHTS", weights),
        backend.operands("PAIR_MOMENTS", moments),
        backend.operands("PAIR_SQUARES", squares));
  }

  private Fraction pair(String base, int offset, List<CodeBlock> tables) {
    CodeBlock i = WordBackend.index(base, offset);
    List<CodeBlock> indices =
        switch (plan.layout()) {
          case PROGRESSION -> List.of(i, CodeBlock.of("$L - $L", size - 1 - offset, base));
          case BIT_REVERSED_COSET ->
              List.of(
                  WordBackend.index("2 * " + base, 2 * offset),
                  WordBackend.index("2 * " + base, 2 * offset + 1));
          default -> List.of(i, WordBackend.index(base, offset + size / 2));
        };
    CodeBlock first = local("y", backend.residue("values[$L]", indices.get(0)));
    CodeBlock second = local("y", backend.residue("values[$L]", indices.get(1)));
    // The sum may be 2p in size, but its one product has a factor of p/2.
    CodeBlock sum = local("y", code.add(first, second));
    CodeBlock difference = local("y", code.subtract(first, second));
    boolean equalWeights = size % 2 == 1;
    List<CodeBlock> entries = tables.stream().map(t -> CodeBlock.of("$L[$L]", t, i)).toList();
    CodeBlock slope = local("y", code.multiply(equalWeights ? sum : difference, entries.get(0)));
    return declare(
        code.reduce(
            List.of(
                Product.of(slope, "t"),
                Product.of(equalWeights ? difference : sum, entries.get(1)))),
        code.subtract(CodeBlock.of("square"), entries.get(2)));
  }

  /** Adds all terms to the running fraction, {@code step} at a time while they last. */
  private void loops(int count, int step, Term term) {
    int whole = count / step * step;
    loop(0, whole, step, term);
    if (whole < count) {
      loop(whole, count, 1, term);
    }
  }

  private void loop(int from, int to, int step, Term term) {
    names = 0;
    body.beginControlFlow(
        "for (int i = $L; i < $L; $L)", from, to, step == 1 ? "i++" : "i += " + step);
    Fraction part = sum(offset -> term.write("i", offset), 0, step);
    body.addStatement("numerator = $L", numerator(new Fraction("numerator", "denominator"), part))
        .addStatement("denominator = $L", code.multiply("denominator", part.denominator()))
        .endControlFlow();
  }

  private Fraction sum(IntFunction<Fraction> term, int from, int to) {
    if (to - from == 1) {
      return term.apply(from);
    }
    Fraction left = sum(term, from, (from + to) / 2);
    Fraction right = sum(term, (from + to) / 2, to);
    return declare(numerator(left, right), code.multiply(left.denominator(), right.denominator()));
  }

  private CodeBlock numerator(Fraction a, Fraction b) {
    return code.reduce(
        List.of(
            Product.of(a.numerator(), b.denominator()),
            Product.of(b.numerator(), a.denominator())));
  }

  private CodeBlock distance(CodeBlock node) {
    return code.subtract(CodeBlock.of("point"), node);
  }

  private Fraction declare(CodeBlock numerator, CodeBlock denominator) {
    Fraction fraction = new Fraction("n" + names, "d" + names);
    names++;
    body.addStatement("long $L = $L", fraction.numerator(), numerator)
        .addStatement("long $L = $L", fraction.denominator(), denominator);
    return fraction;
  }

  private CodeBlock local(String prefix, CodeBlock value) {
    String name = prefix + names++;
    body.addStatement("long $L = $L", name, value);
    return CodeBlock.of("$L", name);
  }
}
