/**
 * Loops on bare arrays. A kernel package is named for the representation that it works on, knows no
 * Field or Vector, and checks no arguments; the back ends and the fields call it.
 *
 * <p>Throughout, a <em>canonical</em> residue lies from 0 up to the modulus, a <em>centered</em>
 * one is the nearest to zero, a <em>word</em> is 64 bits, and a <em>gap</em> is the difference x -
 * node. Polynomials come lowest power first. A measured gain is that of one core, on JDK 17.
 */
package dev.interp.internal.kernel;
