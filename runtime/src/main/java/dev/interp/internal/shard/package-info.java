/**
 * The erasure codes behind {@code dev.interp.shard}, on shards that are already checked.
 *
 * <p>A {@code LinearCode} yields a {@code ShardMap} from some of its shards to others: a {@code
 * ShardMatrix} for up to 256 shards, and a {@code TransformMap} for the wide codes. A {@code
 * Mender} uses such maps and a {@code SyndromeDecoder} to correct wrong shards.
 *
 * <p>This package is also built for Java 8 and Android, so it uses nothing else of the runtime but
 * {@code WarmUp} and one exception. It has no lambda or stream, since linking the first takes
 * longer than most calls.
 */
package dev.interp.internal.shard;
