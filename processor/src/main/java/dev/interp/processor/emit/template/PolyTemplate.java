package dev.interp.processor.emit.template;

/** The members of a poly. */
public abstract class PolyTemplate<E> extends ElementTemplate<E> {
  /** Returns the value at x. */
  public abstract E evaluate(E x);

  /**
   * Writes the value at each of xs to out, which may be xs.
   *
   * @throws IllegalArgumentException if xs and out differ in length
   */
  public void evaluateAll(E[] xs, E[] out) {
    checkLength("out", xs.length, out.length);
    for (int i = 0; i < xs.length; i++) {
      out[i] = evaluate(xs[i]);
    }
  }

  /**
   * Writes the value at each of xs to out, which may be xs, on the fork-join pool.
   *
   * @throws IllegalArgumentException if xs and out differ in length
   */
  public void evaluateAllParallel(E[] xs, E[] out) {
    checkLength("out", xs.length, out.length);
    java.util.stream.IntStream.range(0, xs.length)
        .parallel()
        .forEach(i -> out[i] = evaluate(xs[i]));
  }

  /** Returns the coefficients, lowest power first. */
  public abstract E[] coefficients();
}
