package dev.interp.internal.vector;

/** Products of polynomials in O(n^1.59), for fields with no transform or below its reach. */
public final class Karatsuba {
  /** Up to this length, the additions and copies of a step outweigh the products it saves. */
  static final int DIRECT_LENGTH = 24;

  private Karatsuba() {}

  /** Does what {@link Vector#convolve} does. */
  public static <E> Vector<E> convolve(Vector<E> a, Vector<E> b, int from, int to) {
    if (Math.min(to - from, Math.min(a.size(), b.size())) <= DIRECT_LENGTH) {
      return a.convolveDirectly(b, from, to);
    }
    if (Math.max(a.size(), b.size()) > to) {
      return convolve(
          a.copy(0, Math.min(to, a.size())), b.copy(0, Math.min(to, b.size())), from, to);
    }
    return (a.size() < b.size() ? step(b, a) : step(a, b)).copy(from, to);
  }

  private static <E> Vector<E> step(Vector<E> longer, Vector<E> shorter) {
    int half = (longer.size() + 1) / 2;
    int length = longer.size() + shorter.size() - 1;
    Vector<E> a0 = longer.copy(0, half);
    Vector<E> a1 = longer.copy(half, longer.size());
    if (shorter.size() <= half) {
      return addAt(a0.convolve(shorter, 0, length), half, a1.convolve(shorter, 0, length - half));
    }
    Vector<E> b0 = shorter.copy(0, half);
    Vector<E> b1 = shorter.copy(half, shorter.size());
    int middle = Math.min(2 * half - 1, length - half);
    Vector<E> low = a0.convolve(b0, 0, length);
    Vector<E> high = a1.convolve(b1, 0, length - 2 * half);
    Vector<E> cross =
        a0.add(a1.copy(0, half))
            .convolve(b0.add(b1.copy(0, half)), 0, middle)
            .subtract(low.copy(0, middle))
            .subtract(high.copy(0, middle));
    return addAt(low.put(2 * half, high), half, cross);
  }

  private static <E> Vector<E> addAt(Vector<E> sum, int at, Vector<E> term) {
    return sum.put(at, sum.copy(at, at + term.size()).add(term));
  }
}
