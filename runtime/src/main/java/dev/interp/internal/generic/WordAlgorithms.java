package dev.interp.internal.generic;

import static dev.interp.internal.generic.Words.boxed;
import static dev.interp.internal.generic.Words.unboxed;

import dev.interp.field.Fp;
import dev.interp.internal.ntt.ProductTree;
import dev.interp.internal.ntt.Products;
import dev.interp.internal.word.Execution;
import dev.interp.internal.word.Modulus;
import dev.interp.internal.word.Schoolbook;
import java.util.Arrays;
import java.util.List;

/** Hands the work over {@link Fp.Boxed} to the primitive products and tree that FpPoly uses. */
final class WordAlgorithms extends Algorithms<Long> {
  /** A smaller primitive tree would consist mostly of padding. */
  private static final int TREE_POINTS = 128;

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
  NodeTree<Long> tree(List<Long> points) {
    return points.size() < TREE_POINTS
        ? super.tree(points)
        : new WordTree(modulus, new ProductTree(modulus, unboxed(points), Execution.SEQUENTIAL));
  }

  private record WordTree(Modulus modulus, ProductTree tree) implements NodeTree<Long> {
    @Override
    public List<Long> product() {
      return boxed(tree.product());
    }

    @Override
    public List<Long> evaluate(List<Long> f) {
      return boxed(tree.evaluate(unboxed(f)));
    }

    @Override
    public List<Long> interpolate(List<Long> values) {
      ProductTree.Scaling divide =
          (slopes, from, to) -> {
            long[] weights = modulus.inverses(Arrays.copyOfRange(slopes, from, to));
            for (int i = from; i < to; i++) {
              slopes[i] = modulus.multiply(values.get(i), weights[i - from]);
            }
          };
      return boxed(tree.evaluateAndSum(Schoolbook.derivative(modulus, tree.product()), divide));
    }
  }
}
