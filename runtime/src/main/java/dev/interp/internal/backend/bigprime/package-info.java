/**
 * Vectors modulo a prime above 2^64, each one array of limbs. They call {@code kernel.limb}, and
 * make a BigInteger only where an element leaves a vector.
 */
package dev.interp.internal.backend.bigprime;
