package dev.interp.internal.kernel.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A product of many integers: short ones are gathered in a word, and the rest joined by halves. */
public final class LongProduct {
  private final List<BigInteger> factors = new ArrayList<>();
  private long word = 1;

  /** Multiplies by a factor. */
  public void multiply(long factor) {
    long low = word * factor;
    if (Math.multiplyHigh(word, factor) == low >> 63) {
      word = low;
    } else {
      factors.add(BigInteger.valueOf(word));
      word = factor;
    }
  }

  /** Multiplies by a factor. */
  public void multiply(BigInteger factor) {
    if (factor.bitLength() < Long.SIZE) {
      multiply(factor.longValue());
    } else {
      factors.add(factor);
    }
  }

  /** Returns the product so far. */
  public BigInteger value() {
    BigInteger last = BigInteger.valueOf(word);
    return factors.isEmpty() ? last : product(0, factors.size()).multiply(last);
  }

  private BigInteger product(int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from ? factors.get(from) : product(from, middle).multiply(product(middle, to));
  }
}
