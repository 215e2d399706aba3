/**
 * Integers of any length, for exact rational arithmetic: a subquadratic gcd, products and sums that
 * are taken by halves so that long numbers seldom meet, and tables of differences.
 */
package dev.interp.internal.kernel.integer;
