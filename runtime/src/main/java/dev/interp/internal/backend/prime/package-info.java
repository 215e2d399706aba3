/**
 * Vectors modulo a prime below 2^64, as arrays of longs. They call {@code kernel.word} for loops
 * and {@code kernel.ntt} for long products and trees.
 */
package dev.interp.internal.backend.prime;
