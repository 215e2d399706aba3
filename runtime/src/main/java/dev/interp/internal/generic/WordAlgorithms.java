package dev.interp.internal.generic;

import static dev.interp.internal.generic.Words.boxed;
import static dev.interp.internal.generic.Words.unboxed;
import static dev.interp.internal.word.Execution.SEQUENTIAL;

import dev.interp.field.Fp;
import dev.interp.internal.ntt.FpAlgorithms;
import dev.interp.internal.ntt.Products;
import dev.interp.internal.word.Modulus;
import dev.interp.internal.word.Schoolbook;
import java.util.Arrays;
import java.util.List;

/** Hands the work over {@link Fp.Boxed} to the primitive algorithms behind FpPoly. */
final class WordAlgorithms extends Algorithms<Long> {
  /** With factors this short, unboxing them would be most of the work. */
  private static final int SCHOOLBOOK_LIMIT = 4;

  private final Modulus modulus;

  WordAlgorithms(Fp.Boxed field) {
    this(field, new Modulus(field.unboxed().modulus()));
  }

  private WordAlgorithms(Fp.Boxed field, Modulus modulus) {
    super(
        new Multiplier<>(field, SCHOOLBOOK_LIMIT) {
          @Override
          List<Long> longProduct(List<Long> a, List<Long> b, int from, int to) {
            long[] product = Products.multiply(modulus, unboxed(a), unboxed(b));
            return boxed(Arrays.copyOfRange(product, from, to));
          }
        });
    this.modulus = modulus;
  }

  @Override
  public List<Long> evaluateAll(List<Long> f, List<Long> xs) {
    return boxed(valuesAt(unboxed(f), unboxed(xs)));
  }

  @Override
  public List<Long> fromRoots(List<Long> roots) {
    return boxed(FpAlgorithms.fromRoots(modulus, unboxed(roots)));
  }

  @Override
  public List<Long> weights(List<Long> nodes) {
    long[] xs = unboxed(nodes);
    long[] derivative = Schoolbook.derivative(modulus, FpAlgorithms.fromRoots(modulus, xs));
    return boxed(modulus.inverses(valuesAt(derivative, xs)));
  }

  @Override
  public List<Long> interpolate(List<Long> xs, List<Long> ys) {
    Runnable refuse = () -> Arguments.nodes(field, xs);
    return boxed(FpAlgorithms.interpolate(modulus, unboxed(xs), unboxed(ys), SEQUENTIAL, refuse));
  }

  private long[] valuesAt(long[] f, long[] xs) {
    long[] values = new long[xs.length];
    FpAlgorithms.evaluateAll(modulus, f, xs, values, SEQUENTIAL);
    return values;
  }
}
