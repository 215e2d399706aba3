package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import dev.interp.processor.emit.word.WordCode.Product;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Writes statements that add fractions without dividing. Adding two scales both parts once, and is
 * right if the numerator of each is scaled as much more than its denominator.
 */
public final class RunningFraction {
  public final CodeBlock.Builder body = CodeBlock.builder();
  private final WordCode code;
  private int names;

  /**
   * Two variables. The numerator is at most p/2 in size, or p if it joins the running sum, and the
   * denominator at most p + 1.
   */
  public record Fraction(String numerator, String denominator) {}

  public RunningFraction(WordCode code) {
    this.code = code;
  }

  /** Declares the running sum. */
  public void start(Object numerator, Object denominator) {
    body.addStatement("long numerator = $L", numerator)
        .addStatement("long denominator = $L", denominator);
  }

  /** Adds to the running sum what {@code part} writes for each i; nothing for an empty range. */
  public void loop(int from, int to, int step, Supplier<Fraction> part) {
    if (from == to) {
      return;
    }
    names = 0;
    body.beginControlFlow(
        "for (int i = $L; i < $L; $L)", from, to, step == 1 ? "i++" : "i += " + step);
    Fraction next = part.get();
    body.addStatement("numerator = $L", numerator(new Fraction("numerator", "denominator"), next))
        .addStatement("denominator = $L", code.multiply("denominator", next.denominator()))
        .endControlFlow();
  }

  /** Adds terms as a tree, which keeps the chain of dependent products short. */
  public Fraction tree(IntFunction<Fraction> term, int from, int to) {
    if (to - from == 1) {
      return term.apply(from);
    }
    Fraction left = tree(term, from, (from + to) / 2);
    Fraction right = tree(term, (from + to) / 2, to);
    return declare(numerator(left, right), code.multiply(left.denominator(), right.denominator()));
  }

  /** Returns the numerator of a sum. */
  public CodeBlock numerator(Fraction a, Fraction b) {
    return code.reduce(
        List.of(
            Product.of(a.numerator(), b.denominator()),
            Product.of(b.numerator(), a.denominator())));
  }

  public Fraction declare(CodeBlock numerator, CodeBlock denominator) {
    Fraction fraction = new Fraction("n" + names, "d" + names);
    names++;
    body.addStatement("long $L = $L", fraction.denominator(), denominator)
        .addStatement("long $L = $L", fraction.numerator(), numerator);
    return fraction;
  }

  /** Declares a variable and returns its name. */
  public CodeBlock local(String name, CodeBlock value) {
    body.addStatement("long $L = $L", name, value);
    return CodeBlock.of("$L", name);
  }
}
