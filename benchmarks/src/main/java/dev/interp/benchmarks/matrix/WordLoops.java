package dev.interp.benchmarks.matrix;

import dev.interp.benchmarks.peers.PlainWords;
import dev.interp.field.Field;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The plain loops on arrays of longs. */
record WordLoops(@Override Field<Long> field, PlainWords f) implements PlainLoops<Long, long[]> {
  @Override
  public long[] array(int length) {
    return new long[length];
  }

  @Override
  public long[] array(List<Long> elements) {
    return elements.stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  public List<Long> list(long[] array) {
    return new AbstractList<>() {
      @Override
      public Long get(int index) {
        return array[index];
      }

      @Override
      public int size() {
        return array.length;
      }
    };
  }

  @Override
  public int length(long[] array) {
    return array.length;
  }

  @Override
  public void set(long[] array, int index, Long value) {
    array[index] = value;
  }

  @Override
  public Long dot(long[] a, long[] b) {
    return f.dot(a, b);
  }

  @Override
  public Long secretDot(long[] row, long[] values) {
    return f.secretDot(row, values);
  }

  @Override
  public long[] weights(long[] nodes) {
    long[] products = new long[nodes.length];
    Arrays.fill(products, 1);
    for (int j = 0; j < nodes.length; j++) {
      Deadline.check(nodes.length);
      for (int i = 0; i < nodes.length; i++) {
        products[i] =
            i == j ? products[i] : f.multiply(products[i], f.subtract(nodes[i], nodes[j]));
      }
    }
    return invert(products);
  }

  /** With the inverse of every gap ready, a subset needs no inversion. */
  @Override
  public UnaryOperator<long[]> subsetWeights(long[] all) {
    long[] sorted = Arrays.stream(all).sorted().toArray();
    boolean range = sorted[all.length - 1] - sorted[0] == all.length - 1;
    long[][] table = new long[all.length][all.length];
    for (int a = 0; a < all.length; a++) {
      for (int b = 0; b < all.length; b++) {
        table[a][b] = a == b ? 1 : f.inverse(f.subtract(sorted[a], sorted[b]));
      }
    }
    return nodes -> {
      int[] places = new int[nodes.length];
      long[] weights = new long[nodes.length];
      for (int i = 0; i < nodes.length; i++) {
        places[i] = range ? (int) (nodes[i] - sorted[0]) : Arrays.binarySearch(sorted, nodes[i]);
        weights[i] = table[places[i]][places[0]];
      }
      for (int j = 1; j < nodes.length; j++) {
        for (int i = 0; i < nodes.length; i++) {
          weights[i] = f.multiply(weights[i], table[places[i]][places[j]]);
        }
      }
      return weights;
    };
  }

  private long[] invert(long[] a) {
    long[] inverses = new long[a.length];
    if (f instanceof PlainWords.Logarithmic) {
      for (int i = 0; i < a.length; i++) {
        inverses[i] = f.inverse(a[i]);
      }
      return inverses;
    }
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      inverses[i] = product;
      product = f.multiply(product, a[i]);
    }
    product = f.inverse(product);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = f.multiply(inverses[i], product);
      product = f.multiply(product, a[i]);
    }
    return inverses;
  }

  @Override
  public long[] lagrange(long[] nodes, long[] weights, Long x) {
    long point = x;
    long[] basis = weights.clone();
    long prefix = 1;
    long suffix = 1;
    for (int i = 0, j = nodes.length - 1; j >= 0; i++, j--) {
      basis[i] = f.multiply(basis[i], prefix);
      basis[j] = f.multiply(basis[j], suffix);
      prefix = f.multiply(prefix, f.subtract(point, nodes[i]));
      suffix = f.multiply(suffix, f.subtract(point, nodes[j]));
    }
    return basis;
  }

  @Override
  public Long interpolate(long[] nodes, long[] weights, long[] values, Long x) {
    long point = x;
    long sum = 0;
    long prefix = 1;
    for (int i = 0; i < nodes.length; i++) {
      long gap = f.subtract(point, nodes[i]);
      sum = f.add(f.multiply(sum, gap), f.multiply(f.multiply(weights[i], values[i]), prefix));
      prefix = f.multiply(prefix, gap);
    }
    return sum;
  }

  @Override
  public long[] coefficients(long[] nodes, long[] weights, long[] product, long[] values) {
    int n = nodes.length;
    long[] scales = new long[n];
    long[] quotients = new long[n];
    long[] coefficients = new long[n];
    Arrays.setAll(scales, i -> f.multiply(weights[i], values[i]));
    for (int k = n - 1; k >= 0; k--) {
      Deadline.check(n);
      for (int i = 0; i < n; i++) {
        quotients[i] = f.add(f.multiply(quotients[i], nodes[i]), product[k + 1]);
      }
      coefficients[k] = f.dot(quotients, scales);
    }
    return coefficients;
  }

  @Override
  public Long quotient(long[] nodes, long[] weights, long[] values, Long z, long[] out) {
    long point = z;
    long product = 1;
    for (int i = 0; i < nodes.length; i++) {
      out[i] = f.subtract(point, nodes[i]);
      product = f.multiply(product, out[i]);
    }
    long[] inverses = invert(out);
    for (int i = 0; i < nodes.length; i++) {
      out[i] = f.multiply(weights[i], inverses[i]);
    }
    long value = f.multiply(product, f.dot(out, values));
    for (int i = 0; i < nodes.length; i++) {
      out[i] = f.multiply(f.subtract(value, values[i]), inverses[i]);
    }
    return value;
  }

  @Override
  public long[] syndromes(long[] nodes, long[] weights, long[] values, int count) {
    long[] terms = new long[nodes.length];
    Arrays.setAll(terms, i -> f.multiply(weights[i], values[i]));
    long[] sums = new long[count];
    for (int k = 0; k < count; k++) {
      Deadline.check(count);
      long sum = 0;
      for (int i = 0; i < nodes.length; i++) {
        sum = f.add(sum, terms[i]);
        terms[i] = f.multiply(terms[i], nodes[i]);
      }
      sums[k] = sum;
    }
    return sums;
  }

  @Override
  public int[] locate(long[] nodes, long[] syndromes) {
    long[] current = new long[syndromes.length + 1];
    current[0] = 1;
    long[] earlier = {1};
    long unit = 1;
    int length = 0;
    for (int k = 0, age = 1; k < syndromes.length; k++, age++) {
      long miss = 0;
      for (int j = 0; j <= length; j++) {
        miss = f.add(miss, f.multiply(current[j], syndromes[k - j]));
      }
      if (miss != 0) {
        long[] before = Arrays.copyOf(current, length + 1);
        long factor = f.multiply(miss, unit);
        for (int j = 0; j < earlier.length; j++) {
          current[age + j] = f.subtract(current[age + j], f.multiply(factor, earlier[j]));
        }
        if (2 * length <= k) {
          length = k + 1 - length;
          earlier = before;
          unit = f.inverse(miss);
          age = 0;
        }
      }
    }
    long[] values = new long[nodes.length];
    for (int j = 0; j <= length; j++) {
      for (int i = 0; i < nodes.length; i++) {
        values[i] = f.add(f.multiply(values[i], nodes[i]), current[j]);
      }
    }
    return IntStream.range(0, nodes.length).filter(i -> values[i] == 0).toArray();
  }

  @Override
  public long[] transform(long[] input, long[] roots, long[] after) {
    int n = input.length;
    long[] a = new long[n];
    for (int i = 0, shift = Integer.numberOfLeadingZeros(n - 1); i < n; i++) {
      a[Integer.reverse(i) >>> shift] = input[i];
    }
    for (int half = 1; half < n; half *= 2) {
      for (int start = 0; start < n; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          long u = a[start + j];
          long v = f.multiply(a[start + half + j], roots[half + j]);
          a[start + j] = f.add(u, v);
          a[start + half + j] = f.subtract(u, v);
        }
      }
    }
    for (int i = 0; i < after.length; i++) {
      a[i] = f.multiply(a[i], after[i]);
    }
    return a;
  }
}
