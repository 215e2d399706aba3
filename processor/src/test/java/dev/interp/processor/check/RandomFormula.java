package dev.interp.processor.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * A formula and its value at integers, found by adding up every term.
 *
 * @param value takes the values of v0, v1 and so on, the outermost variable first
 */
record RandomFormula(String text, Function<List<BigInteger>, BigInteger> value) {
  static RandomFormula of(Random random, int variables, int depth) {
    if (depth == 0) {
      return leaf(random, variables);
    }
    int kind = random.nextInt(9);
    if (kind >= 6) {
      return sum(
          bound(random, variables),
          bound(random, variables),
          of(random, variables + 1, depth - 1),
          variables);
    }
    RandomFormula a = of(random, variables, depth - 1);
    int k = random.nextInt(4);
    return switch (kind) {
      case 0 -> a.join(" + ", of(random, variables, depth - 1), BigInteger::add);
      case 1 -> a.join(" - ", of(random, variables, depth - 1), BigInteger::subtract);
      case 2 -> a.join(" * ", of(random, variables, depth - 1), BigInteger::multiply);
      case 3 -> new RandomFormula("(" + a.text + "^" + k + ")", at -> a.value.apply(at).pow(k));
      case 4 -> new RandomFormula("(-" + a.text + ")", at -> a.value.apply(at).negate());
      default ->
          new RandomFormula(
              "binomial(" + a.text + ", " + k + ")", at -> binomial(a.value.apply(at), k));
    };
  }

  private static RandomFormula leaf(Random random, int variables) {
    int choice = random.nextInt(variables + 1);
    BigInteger constant = BigInteger.valueOf(random.nextInt(4));
    return choice < variables
        ? new RandomFormula("v" + choice, at -> at.get(choice))
        : new RandomFormula(constant.toString(), at -> constant);
  }

  private static RandomFormula bound(Random random, int variables) {
    RandomFormula a = leaf(random, variables);
    return switch (random.nextInt(6)) {
      case 0 -> a.join(" - ", leaf(random, variables), BigInteger::subtract);
      case 1 -> a.join(" * ", leaf(random, 1), BigInteger::multiply);
      default -> a;
    };
  }

  private static RandomFormula sum(
      RandomFormula from, RandomFormula to, RandomFormula body, int variable) {
    return new RandomFormula(
        "sum(v" + variable + " in " + from.text + ".." + to.text + ", " + body.text + ")",
        at -> {
          int below = from.value.apply(at).intValueExact() - 1;
          int last = to.value.apply(at).intValueExact();
          BigInteger total = BigInteger.ZERO;
          for (int i = Math.min(below, last) + 1; i <= Math.max(below, last); i++) {
            List<BigInteger> inner = new ArrayList<>(at);
            inner.add(BigInteger.valueOf(i));
            total = total.add(body.value.apply(inner));
          }
          return last < below ? total.negate() : total;
        });
  }

  private static BigInteger binomial(BigInteger top, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      result =
          result.multiply(top.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
    }
    return result;
  }

  private RandomFormula join(String symbol, RandomFormula b, BinaryOperator<BigInteger> operator) {
    return new RandomFormula(
        "(" + text + symbol + b.text + ")",
        at -> operator.apply(value.apply(at), b.value.apply(at)));
  }
}
