package dev.interp.support;

import dev.interp.internal.basis.Butterflies;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Butterflies modulo a large prime. An entry grows by under 2p a level, to 33p in 16 levels. */
record LimbButterflies(Limbs limbs) implements Butterflies<BigInteger, long[][]> {
  @Override
  public long[][] load(List<BigInteger> elements) {
    return elements.stream()
        .map(value -> limbs.read(value, new long[limbs.count]))
        .toArray(long[][]::new);
  }

  @Override
  public long[][] factors(List<BigInteger> elements) {
    return limbs.factors(elements.toArray(BigInteger[]::new));
  }

  @Override
  public List<BigInteger> store(long[][] vector) {
    return Arrays.stream(vector).map(limbs::toInteger).toList();
  }

  @Override
  public void split(long[][] vector, int start, int half, long[][] factors, int k) {
    long[] kept = new long[limbs.count];
    for (int i = start; i < start + half; i++) {
      long[] a = vector[i];
      long[] b = vector[i + half];
      System.arraycopy(b, 0, kept, 0, kept.length);
      limbs.multiplyAdd(limbs.zero, kept, factors[k], a, b);
      limbs.multiplyAdd(kept, limbs.zero, factors[k], a, a);
    }
  }

  @Override
  public void join(long[][] vector, int start, int half, long[][] factors, int k) {
    long[] kept = new long[limbs.count];
    for (int i = start; i < start + half; i++) {
      long[] a = vector[i];
      long[] b = vector[i + half];
      System.arraycopy(b, 0, kept, 0, kept.length);
      limbs.multiplyAdd(a, kept, factors[k], limbs.zero, b);
      limbs.multiplyAdd(a, kept, factors[0], kept, a);
    }
  }
}
