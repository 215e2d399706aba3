package dev.interp.internal.basis;

import dev.interp.internal.generic.Words;
import dev.interp.internal.word.Modulus;
import java.util.List;

/** Butterflies modulo a prime below 2^64. */
public record WordButterflies(Modulus modulus) implements Butterflies<Long, long[]> {
  @Override
  public long[] load(List<Long> elements) {
    return Words.unboxed(elements);
  }

  @Override
  public List<Long> store(long[] vector) {
    return Words.boxed(vector);
  }

  @Override
  public void split(long[] vector, int start, int half, long[] factors, int k) {
    long factor = factors[k];
    for (int i = start; i < start + half; i++) {
      long product = modulus.multiply(vector[i + half], factor);
      vector[i + half] = modulus.subtract(vector[i], product);
      vector[i] = modulus.add(vector[i], product);
    }
  }

  @Override
  public void join(long[] vector, int start, int half, long[] factors, int k) {
    long oneHalf = factors[0];
    long factor = factors[k];
    for (int i = start; i < start + half; i++) {
      long sum = modulus.add(vector[i], vector[i + half]);
      vector[i + half] = modulus.multiply(modulus.subtract(vector[i], vector[i + half]), factor);
      vector[i] = (sum >>> 1) + (-(sum & 1) & oneHalf);
    }
  }
}
