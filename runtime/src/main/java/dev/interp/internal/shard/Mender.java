package dev.interp.internal.shard;

import dev.interp.InconsistentValuesException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds and mends the wrong symbols of shards, each position on its own. It serves one call.
 *
 * <p>Only positions that fail the check are decoded, and few of those: the shards found wrong at
 * one position become suspects for the next. There are never more suspects than may be wrong, so
 * wherever the other shards agree, their codeword is the one that decoding would find. That test
 * and the mending are two maps, applied to a whole window of positions.
 */
public final class Mender {
  private static final int WINDOW = 1 << 15;

  private final LinearCode code;
  private final String noun;

  /** The index in the code of each shard here. */
  private final int[] indices;

  private final Blocks shards;
  private final int surplus;
  private final BitSet wrong = new BitSet();

  /** No position that is settled had more errors than this. */
  private int mostErrors;

  private long decodings;

  /**
   * Takes the present shards and their indices, ascending.
   *
   * @param noun what the message of a failure calls them
   */
  public Mender(LinearCode code, int[] indices, Blocks shards, String noun) {
    this.code = code;
    this.indices = indices;
    this.shards = shards;
    this.noun = noun;
    surplus = indices.length - code.data;
  }

  /**
   * Mends every position or none, and returns the indices of the shards that it changed.
   *
   * @throws InconsistentValuesException if no codeword is near enough at some position
   */
  public int[] mend() {
    BitSet failed = disagreements(LinearCode.range(0, indices.length), shards);
    if (!failed.isEmpty()) {
      SyndromeDecoder decoder = new SyndromeDecoder(code, indices);
      // Only the second sweep writes. The first has bounded the errors, so it needs fewer checks.
      new Sweep(decoder, surplus, false).run(failed);
      new Sweep(decoder, 2 * mostErrors, true).run(failed);
    }
    return indicesOf(members(wrong));
  }

  /** Returns how often the decoder ran. */
  long decodings() {
    return decodings;
  }

  /** Returns the positions at which the chosen shards are no codeword. */
  private BitSet disagreements(int[] chosen, Blocks window) {
    int[] basis = Arrays.copyOf(chosen, code.data);
    int[] rest = Arrays.copyOfRange(chosen, code.data, chosen.length);
    return rest.length == 0
        ? new BitSet()
        : map(basis, rest).disagreements(window.pick(basis), window.pick(rest));
  }

  private ShardMap map(int[] from, int[] to) {
    return code.map(indicesOf(from), indicesOf(to));
  }

  private int[] indicesOf(int[] chosen) {
    int[] result = new int[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      result[i] = indices[chosen[i]];
    }
    return result;
  }

  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, member = -1; i < members.length; i++) {
      member = set.nextSetBit(member + 1);
      members[i] = member;
    }
    return members;
  }

  /** One pass over the failed positions. */
  private final class Sweep {
    private final SyndromeDecoder decoder;
    private final int checks;
    private final boolean writes;
    private final int[] symbols = new int[indices.length];
    private final BitSet suspects = new BitSet();

    /** The decodings in a row that found no new suspect, or -1 if none has followed a test. */
    private int streak = -1;

    /**
     * Each test that gains less than twice its cost doubles the streak that the next one waits for.
     */
    private int patience;

    Sweep(SyndromeDecoder decoder, int checks, boolean writes) {
      this.decoder = decoder;
      this.checks = checks;
      this.writes = writes;
    }

    void run(BitSet failed) {
      int unit = code.unit();
      for (int first = failed.nextSetBit(0), to; first >= 0; first = failed.nextSetBit(to)) {
        int from = first & -unit;
        to = from + Math.min(WINDOW, (failed.length() - from + unit - 1) & -unit);
        settle(failed.get(from, to), from, to);
      }
    }

    private void settle(BitSet open, int from, int to) {
      // A decoding takes about half a nanosecond for each shard and check, and some for each shard.
      double decoding = indices.length * (5 + checks / 2.0);
      double price = (writes ? 2 : 1) * code.mapNanos(surplus, to - from) / decoding;
      int symbolBytes = code.gap == 0 ? 1 : 2;
      for (int left = open.cardinality() / symbolBytes, next = 0; left > 0; ) {
        if (left > price && streak >= (price < 4 ? 0 : 2) + patience) {
          mostErrors = Math.max(mostErrors, suspects.cardinality());
          open.and(test(shards.window(from, to)));
          int gained = left - open.cardinality() / symbolBytes;
          left -= gained;
          patience = gained > 2 * price ? 0 : Math.min(2 * patience + 2, WINDOW);
          streak = left == 0 ? streak : -1;
        } else {
          next = open.nextSetBit(next);
          suspect(decode(from + next));
          open.clear(next);
          open.clear(next + code.gap);
          left--;
        }
      }
    }

    /** Returns the number of wrong symbols among those whose low byte is at the position. */
    private int decode(int position) {
      decodings++;
      int gap = code.gap;
      for (int i = 0; i < indices.length; i++) {
        int high = gap == 0 ? 0 : shards.get(i, position + gap);
        symbols[i] = high << Byte.SIZE | shards.get(i, position);
      }
      int errors = decoder.locate(symbols, checks);
      if (errors < 0) {
        throw new InconsistentValuesException(
            ("too many wrong " + noun + ": the " + indices.length + " present can mend ")
                + (surplus / 2 + ", but more are wrong at byte " + position + " of the range"));
      }
      mostErrors = Math.max(mostErrors, errors);
      if (writes) {
        decoder.correct(symbols);
        for (int k = 0; k < errors; k++) {
          int i = decoder.wrong[k];
          // A symbol of one byte has no gap, so its low byte comes last.
          shards.put(i, position + gap, symbols[i] >> Byte.SIZE);
          shards.put(i, position, symbols[i]);
        }
      }
      return errors;
    }

    private void suspect(int errors) {
      addFound(wrong, errors);
      int before = suspects.cardinality();
      addFound(suspects, errors);
      streak = suspects.cardinality() > before ? 0 : Math.min(streak, 2 * WINDOW) + 1;
      if (suspects.cardinality() > surplus / 2) {
        suspects.clear();
        addFound(suspects, errors);
      }
    }

    private void addFound(BitSet set, int errors) {
      for (int k = 0; k < errors; k++) {
        set.set(decoder.wrong[k]);
      }
    }

    /** Settles the positions at which only suspects are wrong, and returns the others. */
    private BitSet test(Blocks window) {
      BitSet others = (BitSet) suspects.clone();
      others.flip(0, indices.length);
      int[] trusted = members(others);
      BitSet unsettled = disagreements(trusted, window);
      if (writes) {
        int[] basis = Arrays.copyOf(trusted, code.data);
        int[] doubted = members(suspects);
        map(basis, doubted).applyExcept(window.pick(basis), window.pick(doubted), unsettled);
      }
      return unsettled;
    }
  }
}
