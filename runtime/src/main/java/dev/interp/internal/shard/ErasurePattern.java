package dev.interp.internal.shard;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The name of a {@link ShardMap}: a code and its given and wanted shards, as numbers. The maps of
 * recent patterns are remembered, for all codes together.
 */
final class ErasurePattern {
  /** A planned matrix takes about 1 kB at 10+4, and at most about 100 kB. */
  static final int MOST_MAPS = 128;

  /** The map of a wide code takes some tens of bytes for each shard. */
  static final int MOST_SHARDS = 1 << 18;

  private static final Map<ErasurePattern, ShardMap> RECENT = new ConcurrentHashMap<>();

  private static int shardsRemembered;

  private final int[] numbers;
  private final int hash;

  ErasurePattern(int[] numbers) {
    this.numbers = numbers;
    hash = Arrays.hashCode(numbers);
  }

  /** Returns this pattern's map, if it is remembered. */
  @Nullable ShardMap recall() {
    return RECENT.get(this);
  }

  /** Remembers this pattern's map, whose code has that many shards, and returns it. */
  ShardMap remember(ShardMap map, int shards) {
    // Starting afresh spares readers a lock, and costs a pattern in use one planning in 128.
    synchronized (RECENT) {
      if (RECENT.size() >= MOST_MAPS || shardsRemembered + shards > MOST_SHARDS) {
        RECENT.clear();
        shardsRemembered = 0;
      }
      RECENT.put(this, map);
      shardsRemembered += shards;
    }
    return map;
  }

  static int remembered() {
    return RECENT.size();
  }

  @Override
  @SuppressWarnings("PatternMatchingInstanceof") // Java 8 has no patterns.
  public boolean equals(@Nullable Object other) {
    return other instanceof ErasurePattern
        && Arrays.equals(((ErasurePattern) other).numbers, numbers);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
