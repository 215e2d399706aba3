/**
 * Products of polynomials modulo a word prime by number-theoretic transforms on rows of doubles,
 * and the product trees built on them.
 *
 * <p>From the top down: {@link FpAlgorithms}, {@link Products}, {@link CyclicProducts} and {@link
 * FixedPoints} are the entries; {@link ProductTree} evaluates and interpolates; {@link Convolution}
 * multiplies modulo any prime by way of primes with roots of unity; and {@link Transform} is the
 * transform modulo one of those. Until the JIT would repay all this, {@link PlainWords} stand in.
 */
package dev.interp.internal.kernel.ntt;
