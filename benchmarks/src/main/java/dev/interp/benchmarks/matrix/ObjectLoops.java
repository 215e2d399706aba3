package dev.interp.benchmarks.matrix;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The plain loops on objects, whose arithmetic takes so long that the calls to it do not count.
 *
 * @param <E> the type of the field's elements
 */
class ObjectLoops<E> implements PlainLoops<E, E[]> {
  private final Field<E> f;
  private final IntFunction<E[]> arrays;

  ObjectLoops(Field<E> field, IntFunction<E[]> arrays) {
    f = field;
    this.arrays = arrays;
  }

  @Override
  public final Field<E> field() {
    return f;
  }

  @Override
  public final E[] array(int length) {
    E[] zeros = arrays.apply(length);
    Arrays.fill(zeros, f.zero());
    return zeros;
  }

  @Override
  public final E[] array(List<E> elements) {
    return elements.toArray(arrays);
  }

  @Override
  public final List<E> list(E[] array) {
    return Arrays.asList(array);
  }

  @Override
  public final int length(E[] array) {
    return array.length;
  }

  @Override
  public final void set(E[] array, int index, E value) {
    array[index] = value;
  }

  @Override
  public E dot(E[] a, E[] b) {
    E sum = f.zero();
    for (int i = 0; i < a.length; i++) {
      sum = f.add(sum, f.multiply(a[i], b[i]));
    }
    return sum;
  }

  /** Returns the product of x - node over the nodes other than x. */
  E gapProduct(E[] nodes, E x) {
    E product = f.one();
    for (E node : nodes) {
      product = node.equals(x) ? product : f.multiply(product, f.subtract(x, node));
    }
    return product;
  }

  E[] invert(E[] a) {
    return array(f.batchInverse(Arrays.asList(a)));
  }

  @Override
  public final E[] weights(E[] nodes) {
    E[] products = array(nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      Deadline.check(nodes.length);
      products[i] = gapProduct(nodes, nodes[i]);
    }
    return invert(products);
  }

  @Override
  public final E[] lagrange(E[] nodes, E[] weights, E x) {
    E[] basis = weights.clone();
    E prefix = f.one();
    E suffix = f.one();
    for (int i = 0, j = nodes.length - 1; j >= 0; i++, j--) {
      basis[i] = f.multiply(basis[i], prefix);
      basis[j] = f.multiply(basis[j], suffix);
      prefix = f.multiply(prefix, f.subtract(x, nodes[i]));
      suffix = f.multiply(suffix, f.subtract(x, nodes[j]));
    }
    return basis;
  }

  @Override
  public E interpolate(E[] nodes, E[] weights, E[] values, E x) {
    E sum = f.zero();
    for (int i = 0; i < nodes.length; i++) {
      sum = f.add(sum, f.divide(f.multiply(weights[i], values[i]), f.subtract(x, nodes[i])));
    }
    return f.multiply(sum, gapProduct(nodes, x));
  }

  @Override
  public final E[] coefficients(E[] nodes, E[] weights, E[] product, E[] values) {
    int n = nodes.length;
    E[] scales = pointwise(weights, values);
    E[] quotients = array(n);
    E[] coefficients = array(n);
    for (int k = n - 1; k >= 0; k--) {
      Deadline.check(n);
      E term = product[k + 1];
      Arrays.setAll(quotients, i -> f.add(f.multiply(quotients[i], nodes[i]), term));
      coefficients[k] = dot(quotients, scales);
    }
    return coefficients;
  }

  private E[] pointwise(E[] a, E[] b) {
    E[] products = arrays.apply(a.length);
    Arrays.setAll(products, i -> f.multiply(a[i], b[i]));
    return products;
  }

  @Override
  public final E quotient(E[] nodes, E[] weights, E[] values, E z, E[] out) {
    Arrays.setAll(out, i -> f.subtract(z, nodes[i]));
    E[] inverses = invert(out);
    E value = f.multiply(gapProduct(nodes, z), dot(pointwise(weights, inverses), values));
    Arrays.setAll(out, i -> f.multiply(f.subtract(value, values[i]), inverses[i]));
    return value;
  }

  @Override
  public final E[] syndromes(E[] nodes, E[] weights, E[] values, int count) {
    E[] terms = pointwise(weights, values);
    E[] sums = array(count);
    for (int k = 0; k < count; k++) {
      Deadline.check(nodes.length);
      sums[k] = Arrays.stream(terms).reduce(f.zero(), f::add);
      terms = pointwise(terms, nodes);
    }
    return sums;
  }

  @Override
  public final int[] locate(E[] nodes, E[] syndromes) {
    E[] current = array(List.of(f.one()));
    E[] earlier = current;
    E unit = f.one();
    E[] backwards = array(syndromes.length);
    Arrays.setAll(backwards, i -> syndromes[syndromes.length - 1 - i]);
    for (int k = 0, age = 1; k < syndromes.length; k++, age++) {
      Deadline.check(nodes.length);
      int start = syndromes.length - 1 - k;
      E miss = dot(current, Arrays.copyOfRange(backwards, start, start + current.length));
      if (!f.isZero(miss)) {
        E[] next = array(Math.max(current.length, k + 3 - current.length));
        System.arraycopy(current, 0, next, 0, current.length);
        E factor = f.multiply(miss, unit);
        for (int j = 0; j < earlier.length; j++) {
          next[age + j] = f.subtract(next[age + j], f.multiply(factor, earlier[j]));
        }
        if (next.length > current.length) {
          earlier = current;
          unit = f.inverse(miss);
          age = 0;
        }
        current = next;
      }
    }
    E[] values = array(nodes.length);
    for (E term : current) {
      Deadline.check(nodes.length);
      Arrays.setAll(values, i -> f.add(f.multiply(values[i], nodes[i]), term));
    }
    return IntStream.range(0, nodes.length).filter(i -> f.isZero(values[i])).toArray();
  }

  @Override
  public final E[] transform(E[] input, E[] roots, E[] after) {
    E[] a = array(input.length);
    int shift = Integer.numberOfLeadingZeros(a.length - 1);
    Arrays.setAll(a, i -> input[Integer.reverse(i) >>> shift]);
    for (int half = 1; half < a.length; half *= 2) {
      for (int i = 0; i < a.length; i = (i + 1 + half) & ~half) {
        E product = f.multiply(a[i + half], roots[half + (i & (half - 1))]);
        a[i + half] = f.subtract(a[i], product);
        a[i] = f.add(a[i], product);
      }
    }
    return after.length == 0 ? a : pointwise(a, after);
  }

  /** Reduces a sum once, and a product of small gaps only when it has grown long. */
  static final class Modular extends ObjectLoops<BigInteger> {
    private final BigInteger p;

    Modular(Field<BigInteger> field, BigInteger p) {
      super(field, BigInteger[]::new);
      this.p = p;
    }

    @Override
    public BigInteger dot(BigInteger[] a, BigInteger[] b) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < a.length; i++) {
        sum = sum.add(a[i].multiply(b[i]));
      }
      return sum.mod(p);
    }

    @Override
    BigInteger gapProduct(BigInteger[] nodes, BigInteger x) {
      BigInteger product = BigInteger.ONE;
      for (BigInteger node : nodes) {
        product = node.equals(x) ? product : product.multiply(x.subtract(node));
        product = product.bitLength() > 2 * p.bitLength() ? product.mod(p) : product;
      }
      return product.mod(p);
    }

    @Override
    public BigInteger interpolate(
        BigInteger[] nodes, BigInteger[] weights, BigInteger[] values, BigInteger x) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger prefix = BigInteger.ONE;
      for (int i = 0; i < nodes.length; i++) {
        BigInteger gap = x.subtract(nodes[i]);
        sum = sum.multiply(gap).add(weights[i].multiply(values[i]).mod(p).multiply(prefix)).mod(p);
        prefix = prefix.multiply(gap).mod(p);
      }
      return sum;
    }
  }

  /** Inverts by swapping, and continues integers by a table of differences. */
  static final class Exact extends ObjectLoops<Rational> {
    Exact() {
      super(Rational.FIELD, Rational[]::new);
    }

    @Override
    Rational[] invert(Rational[] a) {
      return Arrays.stream(a).map(Rational::inverse).toArray(Rational[]::new);
    }

    @Override
    public Optional<UnaryOperator<Rational[]>> continuation() {
      return Optional.of(
          values -> {
            int n = values.length;
            BigInteger[] edge = new BigInteger[n];
            Arrays.setAll(edge, i -> values[i].numerator());
            for (int last = n - 1; last > 0; last--) {
              for (int i = 0; i < last; i++) {
                edge[i] = edge[i + 1].subtract(edge[i]);
              }
            }
            Rational[] next = new Rational[n];
            for (int k = 0; k < n; k++) {
              for (int i = 1; i < n; i++) {
                edge[i] = edge[i].add(edge[i - 1]);
              }
              next[k] = Rational.of(edge[n - 1]);
            }
            return next;
          });
    }
  }
}
