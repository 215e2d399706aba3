package dev.interp.internal.shard;

import dev.interp.internal.WarmUp;
import org.jspecify.annotations.Nullable;

/**
 * A map between the shards of a {@link WideCode}, in O(n log n) products for each position.
 *
 * <p>From the data shards, it takes transforms as long as one coset. From any others it takes
 * Lagrange's formula, f(x) = P(x) times the sum of g_i / (x - x_i), where P is the product of all x
 * - x_i and g_i is f(x_i) / P'(x_i). That sum is g'(x) for the polynomial g that is g_i at each x_i
 * and zero at the other nodes, so it costs two transforms and a formal derivative.
 */
final class TransformMap extends ShardMap {
  /** Half this measured 15% slower, for the loops' scalar ends, and twice this no faster. */
  private static final int BLOCK_BYTES = 8192;

  /** Shorter rows measured faster by look-up. */
  private static final int VECTOR_BYTES = 256;

  /** The vector loops are slower than look-ups until HotSpot has compiled them. */
  private static final WarmUp VECTORS = new WarmUp(30);

  private final WideCode code;
  private final SubspaceTransform transform;
  private final int[] given;
  private final int[] wanted;
  private final int[] givenTally;
  private final int[] wantedTally;

  /** The logarithm of P at each wanted node and of P' at each given one, or null to encode. */
  private final int @Nullable [] logProducts;

  private final int rowCount;

  TransformMap(WideCode code, int[] from, int[] to) {
    super(to.length, code.gap);
    this.code = code;
    transform = code.transform;
    given = code.nodesOf(from);
    wanted = code.nodesOf(to);
    givenTally = transform.tally(given);
    wantedTally = transform.tally(wanted);
    if (from[code.data - 1] < code.data) {
      logProducts = null;
      boolean oneCoset = code.parityFirst ? code.data <= code.coset : transform.size <= code.coset;
      rowCount = oneCoset ? code.coset : 2 * code.coset;
    } else {
      int[] known = WideCode.join(given, code.zeros);
      int all = 0;
      for (int node : WideCode.join(known, wanted)) {
        all |= node;
      }
      rowCount = WideCode.up(all + 1);
      logProducts = code.field.logGapProducts(known, rowCount);
    }
  }

  @Override
  void run(Blocks inputs, Sink sink) {
    int room = Math.min(BLOCK_BYTES, 4 * Scratch.BUDGET / rowCount);
    boolean vectors = takesVectors(inputs.total, room);
    int step = inputs.step(vectors ? room : Math.min(room, VECTOR_BYTES), 64);
    Scratch scratch = Scratch.borrow(vectors ? rowCount + VectorRows.EXTRA_BLOCKS : 0, step / 4);
    SymbolRows work =
        vectors
            ? VectorRows.of(code, scratch, rowCount)
            : new TableRows(code.field, gap, rowCount, Math.min(step, inputs.total));
    for (int start = 0, length; start < inputs.total; start += length) {
      length = Math.min(step, inputs.total - start);
      work.setLength(length);
      Pass pass = new Pass(work, inputs, sink, scratch, start, length);
      if (logProducts != null) {
        pass.repair(logProducts);
      } else if (code.parityFirst) {
        pass.encodeFirstCoset();
      } else {
        pass.encodeLaterCosets();
      }
    }
    scratch.release();
  }

  private boolean takesVectors(int length, int room) {
    if (Math.min(length, room) < VECTOR_BYTES) {
      return false;
    }
    // A butterfly on one symbol takes about a nanosecond by look-up.
    double butterflies =
        (double) Math.max(code.size(), rowCount) / 2 * Integer.numberOfTrailingZeros(rowCount);
    return !VECTORS.staysPlain(
        (logProducts == null ? 1 : 2) * butterflies * length / (gap == 0 ? 1 : 2));
  }

  /** The work on one block of each shard. */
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

    /**
     * The polynomials through the single cosets add up to the top coefficients of the one through
     * all nodes, which are zero. So the first coset's is the sum of the others.
     */
    void encodeFirstCoset() {
      int m = code.coset;
      interpolateData(0, 0);
      for (int first = m; first < given.length; first += m) {
        interpolateData(m, first);
        work.add(0, m, m);
      }
      transform.evaluate(work, 0, 0, m, wantedTally);
      for (int i = 0; i < wanted.length; i++) {
        emit(i, wanted[i]);
      }
    }

    void encodeLaterCosets() {
      int m = code.coset;
      interpolateData(0, 0);
      for (int i = 0; i < wanted.length; ) {
        int node = wanted[i] & -m;
        int end = wantedTally[node + m];
        // The last coset may use up the coefficients.
        int at = end == wanted.length ? 0 : m;
        if (at != 0) {
          work.copy(at, 0, m);
        }
        transform.evaluate(work, at, node, m, wantedTally);
        for (; i < end; i++) {
          emit(i, at + wanted[i] - node);
        }
      }
    }

    /** Writes the coefficients for the coset that starts with that data shard. */
    private void interpolateData(int at, int first) {
      int count = Math.min(code.coset, given.length - first);
      for (int i = 0; i < count; i++) {
        work.load(at + i, inputs, first + i, start);
      }
      work.clear(at + count, code.coset - count);
      transform.interpolate(work, at, given[first], code.coset, givenTally);
    }

    void repair(int[] logs) {
      LogTables field = code.field;
      for (int node = 0; node < rowCount; node++) {
        if (givenTally[node] == givenTally[node + 1]) {
          work.clear(node, 1);
        }
      }
      for (int i = 0; i < given.length; i++) {
        work.load(given[i], inputs, i, start);
        work.scale(given[i], field.exp[field.order - logs[given[i]]]);
      }
      transform.interpolate(work, 0, 0, rowCount, givenTally);
      SubspaceTransform.addDerivative(work, rowCount);
      transform.evaluate(work, 0, 0, rowCount, wantedTally);
      for (int i = 0; i < wanted.length; i++) {
        work.scale(wanted[i], field.exp[logs[wanted[i]]]);
        emit(i, wanted[i]);
      }
    }

    private void emit(int output, int row) {
      sink.accept(output, start, length, work.unload(row), scratch);
    }
  }
}
