package dev.interp.benchmarks.matrix;

import dev.interp.method.Recovery;

/**
 * The members of a basis, which a generated class and the plain loops both supply.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
public interface BasisCalls<E, A> {
  A nodes();

  A targets();

  E interpolate(A values, E x);

  void interpolateAll(A[] columns, E x, A out);

  A lagrange(E x);

  A lagrange(A present, E x);

  A coefficients(A values);

  E quotient(A values, E z, A out);

  void extend(A values, A out);

  E recover(A present, A values, E x);

  void recoverAll(A present, A values, A xs, A out);

  Recovery<A> recovery(A present, A xs);

  int[] correct(A present, A values, A out);
}
