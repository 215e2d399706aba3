/**
 * Erasure codes and secret sharing on whole arrays of bytes: {@link dev.interp.shard.ShardCode} and
 * {@link dev.interp.shard.Shamir}.
 *
 * <p>This package runs on Java 8 and on Android from API 26. The artifact {@code interp-shard} has
 * it alone, and {@code interp-runtime} has it too.
 */
package dev.interp.shard;
