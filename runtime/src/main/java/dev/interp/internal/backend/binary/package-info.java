/** Vectors over GF(2^k), for k up to 16, as arrays of longs. They call {@code kernel.logtable}. */
package dev.interp.internal.backend.binary;
