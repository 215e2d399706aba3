package dev.interp.internal.limb;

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
    long[] denominator = one.clone();
    long[] term = numbers.newNumber();
    for (int i = 0; i < nodes.length; i++) {
      values.read(i, term);
      numbers.multiply(term, weights[i], term);
      numbers.multiply(term, denominator, term);
      numbers.multiplyAdd(x, nodes[i], numerator, term, numerator);
      numbers.multiplyAdd(x, nodes[i], denominator, numbers.zero, denominator);
    }
    return numerator;
  }
}
