package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Side.Library.ISAL;
import static dev.interp.benchmarks.Side.Pace.BRIEF;
import static dev.interp.benchmarks.Side.Pace.STEADY;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.ByteTables;
import dev.interp.benchmarks.peers.Libraries;
import dev.interp.benchmarks.peers.ProductTables;
import dev.interp.field.BinaryField;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import dev.interp.shard.ShardCode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Erasure coding and secret sharing on whole shards. */
final class ShardRows {
  static final int KIB = 1 << 10;
  private static final long STORAGE = 0x11D;

  private ShardRows() {}

  static List<Row> all() {
    Coding usual = Coding.encoding(10, 4, 64 * KIB);
    return List.of(
        ofCode(Coding.encoding(10, 4, KIB)),
        ofCode(usual).headline(true),
        ofCode(Coding.encoding(10, 4, KIB * KIB)),
        ofCode(usual.inDirectBuffers()),
        ofCode(Coding.repair(10, 4, 64 * KIB)),
        correction(128, 128, KIB),
        standalone(usual),
        generated(Coding.encoding(150, 50, 64 * KIB)),
        generated(Coding.repair(150, 50, 64 * KIB)),
        secret(64 * KIB));
  }

  static Row ofCode(Coding coding) {
    String member = coding.encodes() ? "ShardCode.encode" : "ShardCode.repair";
    Row row = Row.of(work(member, coding), STEADY.of(() -> task(ShardCode::cauchy, coding)));
    return withMatrixPeers(row, coding, () -> cauchyMatrix(coding)).beside(Heavy.hadoop(coding));
  }

  static Row generated(Coding coding) {
    Row row =
        coding.encodes()
            ? Row.of(work("extend", coding), STEADY.of(() -> extend("extend", coding)))
            : Row.of(work("recoverAll", coding), STEADY.of(() -> recoverAll(coding)));
    return withMatrixPeers(row, coding, () -> lagrange(STORAGE, coding.given(), coding.wanted()));
  }

  static Row standalone(Coding coding) {
    Supplier<Task> ours =
        () ->
            extend(
                Kernels.standalone(
                    key(coding), () -> declaration(coding), "extend", Kernels.Encoding.class),
                coding);
    Row row = Row.of("standalone " + work("extend", coding), STEADY.of(ours));
    return withMatrixPeers(row, coding, () -> lagrange(STORAGE, coding.given(), coding.wanted()))
        .besideOwn(SmallRows.ORDINARY, STEADY.of(() -> extend("extend", coding)))
        .goal(SmallRows.STANDALONE);
  }

  /** At each position another shard is wrong, so none can be located once for all. */
  static Row correction(int data, int parity, int length) {
    Coding coding = Coding.encoding(data, parity, length);
    int total = data + parity;
    Supplier<Task> ours =
        () -> {
          ShardCode code = ShardCode.vandermonde(data, parity);
          boolean[] present = new boolean[total];
          Arrays.fill(present, true);
          return mending(coding, stripe -> code.correct(stripe, present, 0, length));
        };
    Supplier<Task> plain =
        () ->
            mending(
                coding,
                new ByteTables((int) STORAGE).decoder(LongStream.range(0, total).toArray(), parity)
                    ::correct);
    return Row.of("`ShardCode.correct`, " + coding.shape() + ", scattered damage", STEADY.of(ours))
        .beside("table decoder", STEADY.of(plain))
        .goal(Kind.JAVA, 0.5, 1);
  }

  private static Task mending(Coding coding, Consumer<byte[][]> correct) {
    byte[][] stripe = coding.codeword();
    return () -> {
      for (int at = 0; at < coding.length(); at++) {
        stripe[37 * at % stripe.length][at] ^= (byte) (1 + at % 255);
      }
      correct.accept(stripe);
      return stripe;
    };
  }

  /** Interp allocates its result, as codahale's library does. */
  static Row secret(int length) {
    Supplier<Task> ours =
        () -> {
          String text = "basis f over GF(2^8, 0x11B) on 1..5 degree 2";
          Kernels.Recovery kernel =
              Kernels.member("shares", () -> text, "recover", Kernels.Recovery.class);
          byte[][] shares = Inputs.shards(3, length);
          long[] present = {2, 4, 5};
          return () -> {
            byte[] secret = new byte[length];
            kernel.apply(present, shares, 0, secret);
            return secret;
          };
        };
    Supplier<Task> tables =
        () ->
            ProductTables.task(
                0x11B, lagrange(0x11B, List.of(2, 4, 5), List.of(0)), Inputs.shards(3, length));
    return Row.of("`recover`, a secret from 3 of 5, " + Coding.size(length), STEADY.of(ours))
        .beside("tables", BRIEF.of(tables))
        .beside("codahale", BRIEF.of(() -> Libraries.codahaleJoin(Inputs.shards(3, length))));
  }

  /** These peers get the matrix ready, as Interp has its plan ready after the first call. */
  private static Row withMatrixPeers(Row row, Coding coding, Supplier<byte[][]> matrix) {
    Supplier<byte[]> problem =
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          bytes.writeBytes(Results.bytes(coding.data(), coding.parity(), coding.length()));
          Arrays.stream(matrix.get()).forEach(bytes::writeBytes);
          Arrays.stream(coding.inputs()).forEach(bytes::writeBytes);
          return bytes.toByteArray();
        };
    return row.beside(
            "tables", BRIEF.of(() -> ProductTables.task(STORAGE, matrix.get(), coding.inputs())))
        .beside(ISAL, problem, "encode")
        .beside(WideRows.leopardPeer(coding));
  }

  static Task task(BiFunction<Integer, Integer, ShardCode> factory, Coding coding) {
    ShardCode code = factory.apply(coding.data(), coding.parity());
    boolean[] present = coding.present();
    if (coding.direct()) {
      ByteBuffer[] stripe = coding.buffers();
      return writing(
          coding.outputs(stripe),
          coding.encodes() ? () -> code.encode(stripe) : () -> code.repair(stripe, present));
    }
    byte[][] stripe = coding.stripe(coding.inputs());
    return writing(
        coding.outputs(stripe),
        coding.encodes()
            ? () -> code.encode(stripe, 0, coding.length())
            : () -> code.repair(stripe, present, 0, coding.length()));
  }

  static Task extend(String member, Coding coding) {
    return extend(member(coding, member, Kernels.Encoding.class), coding);
  }

  private static Task extend(Kernels.Encoding kernel, Coding coding) {
    byte[][] inputs = coding.inputs();
    byte[][] out = new byte[coding.parity()][coding.length()];
    return writing(out, () -> kernel.apply(inputs, out));
  }

  private static Task recoverAll(Coding coding) {
    Kernels.ShardRecovery kernel = member(coding, "recoverAll", Kernels.ShardRecovery.class);
    long[] present = coding.given().stream().mapToLong(i -> i).toArray();
    long[] xs = coding.wanted().stream().mapToLong(i -> i).toArray();
    byte[][] inputs = coding.inputs();
    byte[][] out = new byte[coding.parity()][coding.length()];
    return writing(out, () -> kernel.apply(present, inputs, xs, out));
  }

  private static <T> T member(Coding coding, String member, Class<T> shape) {
    return Kernels.member(key(coding), () -> declaration(coding), member, shape);
  }

  private static String key(Coding coding) {
    return "shards-" + coding.data() + "-" + coding.parity();
  }

  private static String declaration(Coding coding) {
    int data = coding.data();
    return "basis f over GF(2^8, 0x11D) on 0.."
        + (data - 1)
        + " at "
        + data
        + ".."
        + (data + coding.parity() - 1);
  }

  static Task writing(Object[] out, Runnable work) {
    return () -> {
      work.run();
      return out;
    };
  }

  /** The outputs for unit vectors are the rows. Hadoop's coder has a matrix of its own. */
  private static byte[][] cauchyMatrix(Coding coding) {
    byte[][] units = new byte[coding.data()][coding.data()];
    for (int i = 0; i < units.length; i++) {
      units[i][i] = 1;
    }
    byte[][] stripe = coding.stripe(units);
    ShardCode.cauchy(coding.data(), coding.parity())
        .repair(stripe, coding.present(), 0, units.length);
    return coding.outputs(stripe);
  }

  private static byte[][] lagrange(long polynomial, List<Integer> given, List<Integer> wanted) {
    BinaryField field = BinaryField.of(8, polynomial);
    List<Long> nodes = given.stream().map(Long::valueOf).toList();
    List<Long> weights = Weights.of(field, nodes);
    byte[][] matrix = new byte[wanted.size()][given.size()];
    for (int row = 0; row < matrix.length; row++) {
      List<Long> entries = Lagrange.basisAt(field, nodes, weights, Long.valueOf(wanted.get(row)));
      for (int column = 0; column < entries.size(); column++) {
        matrix[row][column] = entries.get(column).byteValue();
      }
    }
    return matrix;
  }

  static String work(String member, Coding coding) {
    return ("`" + member + "`, " + coding.data() + "+" + coding.parity())
        + (coding.encodes() ? "" : ", " + coding.parity() + " lost")
        + (", " + Coding.size(coding.length()) + (coding.direct() ? ", direct buffers" : ""));
  }
}
