package dev.interp.internal.backend.prime;

import dev.interp.field.BigFp;
import dev.interp.field.Fp;
import dev.interp.internal.vector.BoxedVector;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;

/** The vectors of a {@link BigFp} whose prime fits a word: boxed, with products done on longs. */
public final class BoxedWords extends Space<BigInteger> {
  private static final Costs COSTS = new Costs(40, 40, 2, 1 << 16);

  private static final BigInteger WORD =
      BigInteger.ONE.shiftLeft(Long.SIZE).subtract(BigInteger.ONE);

  private final WordSpace words;

  public BoxedWords(BigFp field) {
    super(field);
    words = new WordSpace(Fp.of(field.modulus().longValue()));
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public Vector<BigInteger> zeros(int size) {
    return new BoxedVector<>(this, size) {
      @Override
      public Vector<BigInteger> convolve(Vector<BigInteger> other, int from, int to) {
        Vector<Long> product = narrow(this).convolve(narrow(other), from, to);
        Vector<BigInteger> boxed = zeros(product.size());
        for (int i = 0; i < product.size(); i++) {
          boxed.set(i, BigInteger.valueOf(product.get(i)).and(WORD));
        }
        return boxed;
      }
    };
  }

  private Vector<Long> narrow(Vector<BigInteger> vector) {
    long[] entries = new long[vector.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = vector.get(i).longValue();
    }
    return words.wrap(entries);
  }
}
