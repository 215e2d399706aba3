package dev.interp.internal.shard;

import dev.interp.internal.WarmUp;
import java.util.Arrays;

/**
 * A map between the shards of a {@link WideCode}. It cuts the n nodes into cosets, which are
 * aligned runs of m, and takes O(n log m) products for each position.
 *
 * <p>A repair is Lagrange's formula. With P the product of x - x_i over the given nodes and the
 * zeros, f(x) is P(x) times the sum of g_i / (x - x_i), where g_i is f(x_i) / P'(x_i). Let g be the
 * polynomial on one coset that is g_i at each x_i, and zero at its other nodes. That coset's part
 * of the sum is then g'(x) at those other nodes, and g(x) / W(x - x_i) in every other coset. Here W
 * vanishes on the first coset, and in a Cantor basis W(node j) is the symbol j / m.
 */
final class TransformMap extends ShardMap {
  /** Half this measured 10% slower, for the loops' scalar ends, and twice this little faster. */
  private static final int BLOCK_BYTES = 8192;

  /** Rows that are multiplied by look-up are short, to leave room in the cache for the tables. */
  private static final int TABLE_BYTES = 256;

  /** Shorter rows of two-byte symbols measured faster by look-up. Those of bytes never did. */
  private static final int VECTOR_BYTES = 192;

  /** The vector loops are slower than look-ups until HotSpot has compiled them. */
  private static final WarmUp VECTORS = new WarmUp(15);

  private final WideCode code;
  private final SubspaceTransform transform;
  private final int m;
  private final boolean repairs;

  /** For each node, the index of its input or output, or -1. */
  private final int[] inputAt;

  private final int[] outputAt;

  private final int[] givenTally;
  private final int[] wantedTally;
  private final boolean wantsParity;

  /** What a repair multiplies each node's value by, on its way in or out. */
  private final char[] factors;

  TransformMap(WideCode code, int[] from, int[] to) {
    super(to.length, code.gap);
    this.code = code;
    transform = code.transform;
    m = code.coset;
    repairs = from[code.data - 1] >= code.data;
    wantsParity = to.length > 0 && to[to.length - 1] >= code.data;
    int[] given = code.nodesOf(from);
    int[] wanted = code.nodesOf(to);
    inputAt = indexByNode(given);
    outputAt = indexByNode(wanted);
    givenTally = transform.tally(given);
    wantedTally = transform.tally(wanted);
    factors = repairs ? factors(given) : new char[0];
  }

  private int[] indexByNode(int[] nodes) {
    int[] indices = new int[transform.size];
    Arrays.fill(indices, -1);
    for (int i = 0; i < nodes.length; i++) {
      indices[nodes[i]] = i;
    }
    return indices;
  }

  /** Returns 1 / P' at the given nodes and P at the others, over W outside the first coset. */
  private char[] factors(int[] given) {
    LogTables field = code.field;
    int[] logs = field.logGapProducts(WideCode.join(given, code.zeros), transform.size);
    char[] result = new char[logs.length];
    for (int node = 0; node < logs.length; node++) {
      int log = inputAt[node] < 0 ? logs[node] : field.order - logs[node];
      int value = field.exp[log];
      result[node] = (char) (node < m ? value : field.multiply(value, field.inverse(node / m)));
    }
    return result;
  }

  @Override
  void run(Blocks inputs, Sink sink) {
    int count = (repairs && wantsParity && code.parityFirst ? 3 : 2) * m;
    int room = Math.min(BLOCK_BYTES, 4 * Scratch.BUDGET / count & -64);
    boolean longEnough = gap == 0 || Math.min(inputs.total, room) >= VECTOR_BYTES;
    boolean vectors = longEnough && vectorsPay(inputs.total);
    int step = inputs.step(vectors ? room : Math.min(room, TABLE_BYTES), 64);
    Scratch scratch = Scratch.borrow(vectors ? count + VectorRows.EXTRA_BLOCKS : 0, step / 4);
    SymbolRows work =
        vectors
            ? VectorRows.of(code, scratch, count)
            : new TableRows(code.field, gap, count, Math.min(step, inputs.total));
    for (int start = 0, length; start < inputs.total; start += length) {
      length = Math.min(step, inputs.total - start);
      work.setLength(length);
      new Pass(work, inputs, sink, scratch, start, length).run();
    }
    scratch.release();
  }

  /** A butterfly on one symbol takes about a nanosecond by look-up. */
  private boolean vectorsPay(int length) {
    double butterflies = code.size() / 2.0 * (1 + Integer.numberOfTrailingZeros(m));
    return !VECTORS.staysPlain(butterflies * length * (repairs ? 2 : 1) / (gap == 0 ? 1 : 2));
  }

  /** The work on one block of each shard. The first m rows hold a polynomial or its values. */
  private final class Pass {
    private final SymbolRows work;
    private final Blocks inputs;
    private final Sink sink;
    private final Scratch scratch;
    private final int start;
    private final int length;

    Pass(SymbolRows work, Blocks inputs, Sink sink, Scratch scratch, int start, int length) {
      this.work = work;
      this.inputs = inputs;
      this.sink = sink;
      this.scratch = scratch;
      this.start = start;
      this.length = length;
    }

    void run() {
      if (code.parityFirst) {
        // The polynomials on the single cosets add up to the top coefficients of the one through
        // all nodes, which are zero. So the first coset's is the sum of the others.
        if (addLaterCosets(false, false)) {
          transform.evaluate(work, 0, 0, m, repairs ? null : wantedTally);
        } else {
          work.clear(0, m);
        }
        if (repairs) {
          repairFromParity();
        } else {
          emit(0, 0, false);
        }
      } else if (repairs) {
        repairFirstCoset();
      } else {
        interpolate(0, 0, false);
        emitLaterCosets(false, false);
      }
    }

    /**
     * Starts from the parity that the given data would have alone. The given parity less that
     * belongs to the codeword whose given data is zero, so its sum has terms in one coset only.
     */
    private void repairFromParity() {
      if (wantsParity) {
        work.copy(2 * m, 0, m);
      }
      for (int node = 0; node < m; node++) {
        if (inputAt[node] < 0) {
          work.clear(node, 1);
        } else {
          work.load(m, inputs, inputAt[node], start);
          work.add(node, m, 1);
          work.scale(node, factors[node]);
        }
      }
      transform.interpolate(work, 0, 0, m, givenTally);
      emitLaterCosets(true, wantsParity);
      if (wantsParity) {
        SubspaceTransform.addDerivative(work, m);
        transform.evaluate(work, 0, 0, m, wantedTally);
        for (int node = 0; node < m; node++) {
          if (outputAt[node] >= 0) {
            work.scale(node, factors[node]);
            work.add(node, 2 * m + node, 1);
          }
        }
        emit(0, 0, false);
      }
    }

    /** Recovers the data, and encodes it again if some parity is wanted. */
    private void repairFirstCoset() {
      boolean started = givenTally[m] > 0;
      if (started) {
        interpolate(0, 0, true);
        SubspaceTransform.addDerivative(work, m);
      }
      addLaterCosets(true, started);
      transform.evaluate(work, 0, 0, m, wantsParity ? null : wantedTally);
      if (!wantsParity) {
        emit(0, 0, true);
        return;
      }
      for (int node = 0; node < code.data; node++) {
        if (inputAt[node] < 0) {
          work.scale(node, factors[node]);
        } else {
          work.load(node, inputs, inputAt[node], start);
        }
      }
      work.clear(code.data, m - code.data);
      work.copy(m, 0, code.data);
      emit(m, 0, false);
      transform.interpolate(work, 0, 0, m, code.dataTally);
      emitLaterCosets(false, false);
    }

    /**
     * Adds up the polynomials of the cosets after the first.
     *
     * @param started whether the first rows already hold a term
     * @return whether they hold one afterwards
     */
    private boolean addLaterCosets(boolean scaled, boolean started) {
      boolean any = started;
      for (int node = m; node < transform.size; node += m) {
        if (givenTally[node] < givenTally[node + m]) {
          interpolate(any ? m : 0, node, scaled);
          if (any) {
            work.add(0, m, m);
          }
          any = true;
        }
      }
      return any;
    }

    /** Writes the polynomial that has a coset's inputs as its values, and zero elsewhere in it. */
    private void interpolate(int at, int first, boolean scaled) {
      for (int k = 0; k < m; k++) {
        if (inputAt[first + k] < 0) {
          work.clear(at + k, 1);
          continue;
        }
        work.load(at + k, inputs, inputAt[first + k], start);
        if (scaled) {
          work.scale(at + k, factors[first + k]);
        }
      }
      transform.interpolate(work, at, first, m, givenTally);
    }

    /**
     * Emits the polynomial's values at the wanted nodes after the first coset.
     *
     * @param keeps whether the polynomial is needed afterwards
     */
    private void emitLaterCosets(boolean scaled, boolean keeps) {
      for (int node = m; node < transform.size; node += m) {
        if (wantedTally[node] < wantedTally[node + m]) {
          int at = keeps || wantedTally[node + m] < rows ? m : 0;
          if (at != 0) {
            work.copy(at, 0, m);
          }
          transform.evaluate(work, at, node, m, wantedTally);
          emit(at, node, scaled);
        }
      }
    }

    /** Hands the wanted ones of a coset's values to the sink. */
    private void emit(int at, int first, boolean scaled) {
      for (int k = 0; k < m; k++) {
        if (outputAt[first + k] < 0) {
          continue;
        }
        if (scaled) {
          work.scale(at + k, factors[first + k]);
        }
        sink.accept(outputAt[first + k], start, length, work.unload(at + k), scratch);
      }
    }
  }
}
