package dev.interp.benchmarks.cold;

import dev.interp.benchmarks.Coding;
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

  private ShardCalls() {}

  static void addTo(List<Cell> cells) {
    for (int length : new int[] {32, 4 * KIB, 256 * KIB}) {
      matrixCodes(cells, Coding.repair(10, 4, length));
    }
    matrixCodes(cells, Coding.repair(150, 50, 4 * KIB));
    cells.add(encode(stage(Coding.repair(10, 4, 8 * KIB * KIB))));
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

  private static Stage stage(Coding repair) {
    int data = repair.data();
    int total = data + repair.parity();
    Coding encoding = Coding.encoding(data, repair.parity(), repair.length());
    Supplier<List<?>> unfilled = () -> List.of(encoding.stripe(encoding.inputs()));
    Stage stage = new Stage("shards", repair.shape(), "class Plain extends Probe {}");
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
    stage.operand(
        "damaged",
        SHARDS,
        () -> {
          byte[][] stripe = encoding.codeword();
          new Random(1).nextBytes(stripe[1]);
          return List.of(stripe);
        });
    return stage;
  }
}
