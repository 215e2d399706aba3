/**
 * Vectors over GF(2^k) for larger k: as arrays of longs up to k = 62, and beyond that as one array
 * for each word of an element. They call {@code kernel.carryless}.
 */
package dev.interp.internal.backend.bigbinary;
