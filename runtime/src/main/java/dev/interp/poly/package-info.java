/**
 * Polynomials as immutable values: {@link dev.interp.poly.FpPoly} on primitive longs modulo a
 * prime, and {@link dev.interp.poly.Poly} over any field.
 */
package dev.interp.poly;
