/**
 * Ball arithmetic, which evaluates a polynomial over Q at a double with a bound on the error. A
 * caller raises the precision until the whole ball rounds to one double.
 */
package dev.interp.internal.algorithm.real;
