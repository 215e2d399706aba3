/**
 * Residues modulo a prime above 2^64, each as several longs of up to 56 bits, its <em>limbs</em>.
 *
 * <p>There are two arithmetics. {@link LimbModulus} serves vectors, where many products share one
 * reduction. {@link Montgomery} serves the members of a generated class that work at one point, on
 * a multiplication that the class has unrolled for its prime. Both convert through {@link
 * LimbCodec}.
 */
package dev.interp.internal.kernel.limb;
