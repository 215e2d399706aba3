package dev.interp.shard;

import dev.interp.field.BinaryField;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.SubsetRecovery;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.shard.Predictions;
import dev.interp.internal.shard.Predictions.Place;
import dev.interp.internal.vector.Vector;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds and mends the wrong bytes of shards, each byte position on its own.
 *
 * <p>Only positions that fail the check are solved for, and few of those: the shards found wrong at
 * one position become suspects for the next. There are never more suspects than may be wrong, so
 * wherever the other shards agree, their codeword is the one that solving would find. That test and
 * the mending are two matrices, applied to a whole window.
 */
final class Mender {
  private static final int WINDOW = 1 << 15;

  /** A test of the suspects costs about as much as solving this many positions. */
  private static final int WORTH_A_TEST = 32;

  /** The most positions solved between two tests, which tests that gain nothing lead up to. */
  private static final int LONGEST_PAUSE = 1024;

  private final BinaryField field;
  private final List<Place> places;
  private final ByteBuffer[] shards;
  private final int[] all;
  private final int data;
  private final int bound;
  private final BitSet wrong = new BitSet();
  private long solves;

  Mender(BinaryField field, List<Place> places, ByteBuffer[] shards, int data) {
    this.field = field;
    this.places = places;
    this.shards = shards;
    this.data = data;
    all = IntStream.range(0, shards.length).toArray();
    bound = (shards.length - data) / 2;
  }

  /** Returns the indices of the shards that it changed. It mends every position or none. */
  int[] mend(int length) {
    BitSet failed = disagreements(all, 0, length);
    if (!failed.isEmpty()) {
      Solver solver = new Solver();
      new Sweep(solver, false).run(failed);
      new Sweep(solver, true).run(failed);
    }
    return wrong.stream().toArray();
  }

  /** Returns how often the decoder ran. */
  long solves() {
    return solves;
  }

  /** Returns the positions, counted from {@code from}, at which these shards are no codeword. */
  private BitSet disagreements(int[] indices, int from, int to) {
    int[] basis = Arrays.copyOf(indices, data);
    int[] surplus = Arrays.copyOfRange(indices, data, indices.length);
    return Predictions.of(field.polynomial(), placesAt(basis), placesAt(surplus))
        .disagreements(views(basis, from, to), views(surplus, from, to), to - from);
  }

  private List<Place> placesAt(int[] indices) {
    return Arrays.stream(indices).mapToObj(places::get).toList();
  }

  private ByteBuffer[] views(int[] indices, int from, int to) {
    return Arrays.stream(indices)
        .mapToObj(i -> shards[i].slice(shards[i].position() + from, to - from))
        .toArray(ByteBuffer[]::new);
  }

  /** One pass over the failed positions. */
  private final class Sweep {
    private final Solver solver;
    private final boolean writes;
    private final BitSet suspects = new BitSet();

    /** The positions to solve before the next test, and that number after the last test. */
    private int solvesDue = 1;

    private int pause = 1;

    Sweep(Solver solver, boolean writes) {
      this.solver = solver;
      this.writes = writes;
    }

    void run(BitSet failed) {
      for (int from = failed.nextSetBit(0), to; from >= 0; from = failed.nextSetBit(to)) {
        to = from + Math.min(WINDOW, failed.length() - from);
        BitSet open = failed.get(from, to);
        for (int left = open.cardinality(), next = 0; left > 0; ) {
          if (solvesDue == 0 && left >= WORTH_A_TEST) {
            open.and(test(from, to));
            int gained = left - open.cardinality();
            left -= gained;
            pause = gained >= WORTH_A_TEST ? 1 : Math.min(2 * pause, LONGEST_PAUSE);
            solvesDue = left == 0 ? 0 : pause;
          } else {
            next = open.nextSetBit(next);
            suspect(solver.solve(from + next, writes));
            open.clear(next);
            left--;
            solvesDue = Math.max(0, solvesDue - 1);
          }
        }
      }
    }

    private void suspect(int[] found) {
      Arrays.stream(found).forEach(suspects::set);
      wrong.or(suspects);
      if (suspects.cardinality() > bound) {
        suspects.clear();
        Arrays.stream(found).forEach(suspects::set);
      }
    }

    /** Settles the positions at which only suspects are wrong, and returns the others. */
    private BitSet test(int from, int to) {
      int[] trusted = Arrays.stream(all).filter(i -> !suspects.get(i)).toArray();
      BitSet unsettled = disagreements(trusted, from, to);
      if (writes) {
        int length = to - from;
        int[] basis = Arrays.copyOf(trusted, data);
        int[] doubted = suspects.stream().toArray();
        ByteBuffer[] right = new ByteBuffer[doubted.length];
        Arrays.setAll(right, i -> ByteBuffer.allocate(length));
        Predictions.of(field.polynomial(), placesAt(basis), placesAt(doubted))
            .apply(views(basis, from, to), right, length, Execution.SEQUENTIAL);
        ByteBuffer[] targets = views(doubted, from, to);
        // One past the window ends the last run.
        unsettled.set(length);
        for (int start = unsettled.nextClearBit(0), end;
            start < length;
            start = unsettled.nextClearBit(end)) {
          end = unsettled.nextSetBit(start);
          for (int i = 0; i < targets.length; i++) {
            targets[i].put(start, right[i], start, end - start);
          }
        }
      }
      return unsettled;
    }
  }

  /** Decodes one position. */
  private final class Solver {
    private final Algebra<Long> algebra = Algebras.of(field);
    private final Vector<Long> scales = vectorOf(Place::scale);
    private final Vector<Long> inverseScales = scales.copy().invert();
    private final SubsetRecovery<Long> quorum =
        new SubsetRecovery<>(NodeSet.of(algebra, vectorOf(Place::node)), data);

    private Vector<Long> vectorOf(ToLongFunction<Place> part) {
      return algebra.space().of(places.stream().map(part::applyAsLong).toList());
    }

    /** Returns the indices of the shards that are wrong there. */
    int[] solve(int position, boolean writes) {
      solves++;
      Vector<Long> values = algebra.space().zeros(shards.length);
      for (int i = 0; i < shards.length; i++) {
        values.set(i, shards[i].get(shards[i].position() + position) & 0xFFL);
      }
      int[] found;
      try {
        found = quorum.correct(all, values.multiply(inverseScales));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "too many wrong shards: the "
                + shards.length
                + " present can mend "
                + bound
                + ", but more are wrong at byte "
                + position
                + " of the range",
            e);
      }
      if (writes) {
        values.multiply(scales);
        for (int i : found) {
          shards[i].put(shards[i].position() + position, values.get(i).byteValue());
        }
      }
      return found;
    }
  }
}
