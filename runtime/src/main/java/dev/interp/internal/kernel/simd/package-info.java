/**
 * Residues held exactly in doubles, in loops that HotSpot's C2 compiler vectorizes with no flag.
 *
 * <p>{@link Doubles} has the arithmetic and its bounds. A <em>row</em> is an array of doubles that
 * one loop runs along, and a <em>lane</em> is one position in it. A few more operations in a loop
 * can stop its vectorization with every test still green, so benchmark any change.
 */
package dev.interp.internal.kernel.simd;
