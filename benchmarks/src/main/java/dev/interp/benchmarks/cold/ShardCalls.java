package dev.interp.benchmarks.cold;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.peers.ByteTables;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The calls on whole shards. The plain loops build their tables while the clock runs. */
final class ShardCalls {
  private static final int KIB = 1 << 10;
  private static final String SHARDS = "shards(%s)";
  private static final String WORDS = "words(%s)";
  private static final String TABLES = "new ByteTables(0x11D)";

  private static final String NO_LOOPS = "class Plain extends Probe {}";

  private ShardCalls() {}

  static void addTo(List<Cell> cells) {
    for (int length : new int[] {32, 4 * KIB, 256 * KIB}) {
      matrixCodes(cells, Coding.repair(10, 4, length));
    }
    matrixCodes(cells, Coding.repair(150, 50, 4 * KIB));
    cells.add(encode(stage(Coding.repair(10, 4, 8 * KIB * KIB))));
    for (int length : new int[] {64, 4 * KIB}) {
      wideCode(cells, "leopard", Coding.repair(1000, 200, length));
    }
    for (int length : new int[] {12, 4 * KIB}) {
      wideCode(cells, "jam", Coding.repair(342, 681, length));
    }
    for (int length : new int[] {32, 256 * KIB}) {
      shamir(cells, length);
    }
  }

  private static Cell encode(Stage stage) {
    return new Cell(
        "ShardCode.encode",
        stage,
        "ShardCode.cauchy(data, parity).encode(unfilled, 0, length); return unfilled;",
        TABLES + ".encode(unfilled, data)");
  }

  private static void matrixCodes(List<Cell> cells, Coding coding) {
    Stage stage = stage(coding);
    String code = "ShardCode.vandermonde(data, parity)";
    String parity = TABLES + ".at(first, pick(stripe, first), last)";
    String lost = TABLES + ".at(given, pick(holed, given), wanted)";
    cells.addAll(
        List.of(
            encode(stage),
            new Cell(
                "ShardCode.encode, direct buffers",
                stage,
                "ShardCode.cauchy(data, parity).encode(direct); return direct;",
                TABLES + ".encode(unfilled, data)"),
            new Cell(
                "ShardCode.verify",
                stage,
                code + ".verify(stripe, 0, length)",
                "Arrays.deepEquals(" + parity + ", pick(stripe, last))"),
            new Cell(
                "ShardCode.repair",
                stage,
                code + ".repair(holed, present, 0, length); return pick(holed, wanted);",
                lost),
            new Cell(
                "ShardCode.of and correct",
                stage,
                "ShardCode.of(BinaryField.of(8, 0x11D), every, data).correct(damaged, marks(every, every.length), 0, length); return damaged;",
                TABLES + ".decoder(every, parity).correct(damaged)"),
            new Cell("extend", stage, "F.extend(pick(stripe, first), out); return out;", parity),
            new Cell(
                "extendParallel",
                stage,
                "F.extendParallel(pick(stripe, first), out); return out;",
                parity),
            new Cell(
                "recover",
                stage,
                "F.recover(given, pick(holed, given), 0, out[0]); return out[0];",
                TABLES + ".at(given, pick(holed, given), 0)"),
            new Cell(
                "recoverAll",
                stage,
                "F.recoverAll(given, pick(holed, given), wanted, out); return out;",
                lost)));
  }

  private static void wideCode(List<Cell> cells, String name, Coding coding) {
    Stage stage = stage(coding);
    String ours = "ShardCode." + name + "(data, parity)";
    String plain = "new PlainAdditive(" + name.equals("jam") + ", data, parity)";
    cells.add(
        new Cell(
            name + "'s encode",
            stage,
            ours + ".encode(unfilled, 0, length); return unfilled;",
            plain + ".encode(unfilled)"));
    cells.add(
        new Cell(
            name + "'s repair",
            stage,
            ours + ".repair(holed, present, 0, length); return holed;",
            "var code = "
                + plain
                + "; return code.repair(holed, present, code.locator(present));"));
  }

  private static void shamir(List<Cell> cells, int length) {
    Stage stage = new Stage("shards", "3 of 5, " + Coding.size(length), NO_LOOPS);
    String tables = "new ByteTables(0x11B)";
    Supplier<byte[][]> shares =
        () -> new ByteTables(0x11B).split(Inputs.shards(1, length)[0], 3, 5, new Random(1));
    stage.operand("three", WORDS, () -> List.of(1, 2, 3));
    stage.operand("five", WORDS, () -> List.of(1, 2, 3, 4, 5));
    stage.operand("shares", SHARDS, () -> List.of(shares.get()));
    stage.operand("damaged", SHARDS, () -> damaged(shares.get()));
    String secret = tables + ".at(three, shares, 0)";
    cells.addAll(
        List.of(
            new Cell(
                "Shamir.split and join",
                stage,
                "var scheme = Shamir.of(3, 5); return scheme.join(scheme.split(shares[0]));",
                "var tables = "
                    + tables
                    + "; return tables.at(three, tables.split(shares[0], 3, 5, new SecureRandom()), 0);"),
            new Cell("Shamir.join", stage, "Shamir.of(3, 5).join(byKey(three, shares))", secret),
            new Cell(
                "Shamir.interpolate", stage, "Shamir.interpolate(byKey(three, shares), 0)", secret),
            new Cell(
                "Shamir.correct",
                stage,
                "Shamir.of(3, 5).correct(byKey(five, damaged)); return damaged;",
                tables + ".decoder(five, 2).correct(damaged)")));
  }

  private static List<byte[]> damaged(byte[][] shards) {
    new Random(2).nextBytes(shards[1]);
    return List.of(shards);
  }

  private static Stage stage(Coding repair) {
    int data = repair.data();
    int total = data + repair.parity();
    Coding encoding = Coding.encoding(data, repair.parity(), repair.length());
    Supplier<List<?>> unfilled = () -> List.of(encoding.stripe(encoding.inputs()));
    Stage stage = new Stage("shards", repair.shape(), NO_LOOPS);
    stage.declare(
        "F",
        () ->
            "basis f over GF(2^8, 0x11D) on 0.." + (data - 1) + " at " + data + ".." + (total - 1));
    stage.operand("data", "" + data, List::of);
    stage.operand("parity", "" + repair.parity(), List::of);
    stage.operand("length", "" + repair.length(), List::of);
    stage.operand("out", "new byte[" + repair.parity() + "][" + repair.length() + "]", List::of);
    stage.operand("first", WORDS, encoding::given);
    stage.operand("last", WORDS, encoding::wanted);
    stage.operand("every", WORDS, () -> IntStream.range(0, total).boxed().toList());
    stage.operand("given", WORDS, repair::given);
    stage.operand("wanted", WORDS, repair::wanted);
    stage.operand("present", "marks(words(%s), " + total + ")", repair::given);
    stage.operand("unfilled", SHARDS, unfilled);
    stage.operand("direct", "buffers(shards(%s))", unfilled);
    stage.operand("holed", SHARDS, () -> List.of(repair.stripe(repair.inputs())));
    stage.operand("stripe", SHARDS, () -> List.of(encoding.codeword()));
    stage.operand("damaged", SHARDS, () -> damaged(encoding.codeword()));
    return stage;
  }
}
