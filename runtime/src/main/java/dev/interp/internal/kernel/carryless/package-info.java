/**
 * Polynomials over GF(2), as the bits of longs, and the fields GF(2^k) that they make for any k.
 *
 * <p>{@link Clmul} multiplies words. {@link BinaryModulus} works on single elements, {@link
 * ShortModulus} on those that fit a long, and {@link Planes} on whole rows, on which {@link
 * AdditiveTransform} multiplies long polynomials.
 */
package dev.interp.internal.kernel.carryless;
