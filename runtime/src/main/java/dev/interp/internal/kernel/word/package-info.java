/**
 * Residues modulo a prime below 2^64, one to a long, in scalar loops.
 *
 * <p>{@link Modulus} is the arithmetic for single operations. {@link WordMontgomery} is the faster
 * one for long loops, and {@link NodeLoops}, {@link DotProducts} and the {@link Ntt} are built on
 * it. {@link Schoolbook} has the quadratic algorithms on polynomials.
 */
package dev.interp.internal.kernel.word;
