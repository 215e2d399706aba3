package dev.interp.internal.backend.prime;

import static dev.interp.internal.kernel.word.Execution.SEQUENTIAL;
import static dev.interp.internal.vector.LongVector.entries;

import dev.interp.field.Fp;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.algorithm.poly.KeptTree;
import dev.interp.internal.kernel.ntt.CyclicProducts;
import dev.interp.internal.kernel.ntt.FixedPoints;
import dev.interp.internal.kernel.ntt.FpAlgorithms;
import dev.interp.internal.kernel.ntt.Products;
import dev.interp.internal.vector.Vector;
import java.util.Objects;

/**
 * The algorithms modulo a prime below 2^64. Those that start from bare points use the tree behind
 * FpPoly, which runs a whole level's products side by side in one transform.
 */
public final class WordAlgebra extends Algebra<Long> {
  private final WordSpace words;

  public WordAlgebra(Fp field) {
    this(new WordSpace(field));
  }

  private WordAlgebra(WordSpace words) {
    super(words);
    this.words = words;
  }

  @Override
  public Vector<Long> quotient(Vector<Long> a, Vector<Long> b) {
    return a.size() < b.size()
        ? words.zeros(0)
        : words.wrap(Products.quotient(words.modulus, entries(a), entries(b)));
  }

  @Override
  public Vector<Long> evaluateAll(Vector<Long> f, Vector<Long> xs) {
    long[] values = new long[xs.size()];
    FpAlgorithms.evaluateAll(words.modulus, entries(f), entries(xs), values, SEQUENTIAL);
    return words.wrap(values);
  }

  @Override
  public KeptTree<Long> tree(Vector<Long> points) {
    if (points.size() < CyclicProducts.SHORTEST) {
      return super.tree(points);
    }
    FixedPoints fixed = new FixedPoints(words.modulus, entries(points).clone());
    return new KeptTree<>() {
      @Override
      public Vector<Long> evaluate(Vector<Long> f) {
        return words.wrap(fixed.evaluate(entries(f)));
      }

      @Override
      public Vector<Long> numerator(Vector<Long> scales) {
        return words.wrap(fixed.numerator(entries(scales)));
      }
    };
  }

  @Override
  public Vector<Long> fromRoots(Vector<Long> roots) {
    return words.wrap(FpAlgorithms.fromRoots(words.modulus, entries(roots)));
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> xs, Vector<Long> ys) {
    long[] f = FpAlgorithms.interpolate(words.modulus, entries(xs), entries(ys), SEQUENTIAL);
    return words.wrap(Objects.requireNonNull(f, "the nodes were checked to be distinct"));
  }
}
