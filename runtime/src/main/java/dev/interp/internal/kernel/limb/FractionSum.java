package dev.interp.internal.kernel.limb;

import java.math.BigInteger;

/** The numerator of the sum of w_i y_i / (x - x_i): four products a node. */
final class FractionSum extends PointFormula {
  private final long[][] nodes;
  private final long[][] weights;
  private final long[] one;

  FractionSum(Montgomery numbers, BigInteger[] nodes, BigInteger[] weights) {
    super(numbers, nodes.length);
    this.nodes = numbers.factors(nodes);
    this.weights = numbers.factors(weights);
    one = numbers.factor(BigInteger.ONE);
  }

  @Override
  long[] apply(Values values, long[] x) {
    long[] numerator = numbers.newNumber();
    long[] denominator = numbers.newNumber();
    long[] term = numbers.newNumber();
    values.read(0, numerator);
    numbers.multiply(numerator, weights[0], numerator);
    for (int i = 1; i < nodes.length; i++) {
      numbers.multiplyAdd(x, nodes[i - 1], i == 1 ? one : denominator, numbers.zero, denominator);
      values.read(i, term);
      numbers.multiply(term, weights[i], term);
      numbers.multiply(term, denominator, term);
      numbers.multiplyAdd(x, nodes[i], numerator, term, numerator);
    }
    return numerator;
  }
}
