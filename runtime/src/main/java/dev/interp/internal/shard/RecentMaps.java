package dev.interp.internal.shard;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The maps of recent erasure patterns, for all codes together. */
final class RecentMaps {
  /** A planned matrix takes about 1 kB at 10+4, and at most about 100 kB. */
  static final int MOST_MAPS = 128;

  /** The map of a wide code takes some tens of bytes for each shard. */
  static final int MOST_SHARDS = 1 << 18;

  private static final Map<Key, ShardMap> RECENT = new ConcurrentHashMap<>();

  private static int shards;

  private RecentMaps() {}

  /** Returns the map that was kept under a key of these numbers, if it still is. */
  static @Nullable ShardMap find(int[] key) {
    return RECENT.get(new Key(key));
  }

  /** Keeps the map of a pattern that involves that many shards, and returns it. */
  static synchronized ShardMap keep(int[] key, int involved, ShardMap map) {
    // Starting afresh spares readers a lock, and costs a pattern in use one planning in 128.
    if (RECENT.size() >= MOST_MAPS || shards + involved > MOST_SHARDS) {
      RECENT.clear();
      shards = 0;
    }
    RECENT.put(new Key(key), map);
    shards += involved;
    return map;
  }

  static int size() {
    return RECENT.size();
  }

  private static final class Key {
    private final int[] numbers;

    Key(int[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key && Arrays.equals(((Key) other).numbers, numbers);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(numbers);
    }
  }
}
