/**
 * Elements of GF(2^k), for k up to 16, one to a long, multiplied by tables of logarithms. The
 * look-ups depend on the values, so nothing here is constant-time.
 *
 * <p>The tables and the additive transform are those of the shards, in {@code internal.shard}.
 */
package dev.interp.internal.kernel.logtable;
