package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Side.Library.LEOPARD;
import static dev.interp.benchmarks.Side.Pace.BRIEF;
import static dev.interp.benchmarks.Side.Pace.LONG;
import static dev.interp.benchmarks.Side.Pace.SLOW;
import static dev.interp.benchmarks.Side.Pace.STEADY;
import static dev.interp.benchmarks.suite.ShardRows.KIB;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Row.Peer;
import dev.interp.benchmarks.Side;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.PlainAdditive;
import dev.interp.shard.ShardCode;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The codes of the additive transform. A repair has lost as many shards as the code has parity. */
final class WideRows {
  private WideRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (int[] shape :
        new int[][] {{150, 50, 64 * KIB}, {1000, 200, 64 * KIB}, {512, 512, 16 * KIB}}) {
      rows.add(leopard(Coding.encoding(shape[0], shape[1], shape[2])));
      rows.add(leopard(Coding.repair(shape[0], shape[1], shape[2])));
    }
    for (int length : new int[] {12, 32 * KIB}) {
      rows.add(jam(Coding.encoding(342, 681, length)));
      rows.add(jam(Coding.repair(342, 681, length)));
    }
    return List.copyOf(rows);
  }

  static Row leopard(Coding coding) {
    return Row.of(
            work("leopard", coding), LONG.of(() -> ShardRows.task(ShardCode::leopard, coding)))
        .beside(leopardPeer(coding))
        .goal(Kind.NATIVE, 0.25, 1);
  }

  /** Beside another code, its results are held to those of Interp's {@code leopard}. */
  static Peer leopardPeer(Coding coding) {
    Supplier<byte[]> problem =
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          bytes.writeBytes(Results.bytes(coding.data(), coding.parity(), coding.length()));
          coding.wanted().forEach(index -> bytes.writeBytes(Results.bytes(index)));
          Arrays.stream(coding.inputs()).forEach(bytes::writeBytes);
          return bytes.toByteArray();
        };
    Side.InJmh reference = BRIEF.of(() -> ShardRows.task(ShardCode::leopard, coding));
    return new Peer(
        LEOPARD.title,
        Kind.NATIVE,
        new Side.InProgram(LEOPARD, List.of(operation(coding)), problem, reference));
  }

  static Row jam(Coding coding) {
    boolean brief = coding.length() < KIB;
    Supplier<Task> plain =
        () -> {
          PlainAdditive code = new PlainAdditive(true, coding.data(), coding.parity());
          byte[][] stripe = coding.stripe(coding.inputs());
          boolean[] present = coding.present();
          int[] locator = code.locator(present);
          return ShardRows.writing(
              coding.outputs(stripe),
              coding.encodes()
                  ? () -> code.encode(stripe)
                  : () -> code.repair(stripe, present, locator));
        };
    return Row.of(
            work("jam", coding),
            (brief ? STEADY : LONG).of(() -> ShardRows.task(ShardCode::jam, coding)))
        .beside("logarithms", (brief ? STEADY : SLOW).of(plain))
        .goal(Kind.JAVA, brief ? 1 : 3, 10);
  }

  private static String work(String code, Coding coding) {
    return "`" + code + "`, " + coding.shape() + ", `" + operation(coding) + "`";
  }

  private static String operation(Coding coding) {
    return coding.encodes() ? "encode" : "repair";
  }
}
