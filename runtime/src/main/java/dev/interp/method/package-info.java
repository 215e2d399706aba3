/**
 * The methods of interpolation, one class each. Most come in two forms with the same results: on
 * {@link dev.interp.field.Fp} and {@code long[]}, and on any {@link dev.interp.field.Field} and
 * {@code List}.
 *
 * <p>Arguments are reduced into the field and never changed, and a number that is no element of
 * GF(2^k) throws {@link IllegalArgumentException}. Returned lists are immutable.
 *
 * <p>Costs count field operations, for n points. M(n) is the cost of a product of two polynomials
 * with n terms: O(n log n) in the built-in finite fields, and otherwise as {@link
 * dev.interp.poly.Poly} says.
 */
package dev.interp.method;
