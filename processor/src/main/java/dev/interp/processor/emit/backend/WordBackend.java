package dev.interp.processor.emit.backend;

import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.template.LogTemplate;
import dev.interp.processor.emit.template.ShardTemplate;
import dev.interp.processor.emit.template.WordTemplate;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.arithmetic.LogLowering;
import dev.interp.processor.lower.arithmetic.Lowerings;
import dev.interp.processor.lower.scheme.HornerScheme;
import dev.interp.processor.model.Domain;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Classes whose elements are longs: modulo a prime below 2^64, or over GF(2^k) up to 62 bits. */
final class WordBackend extends CompiledBackend<Long> {
  /** Present unless the field is prime. */
  private final Optional<CarryLess> binary;

  WordBackend(Plan<Long> plan, WordArithmetic arithmetic) {
    this(plan, arithmetic, Lowerings.of(arithmetic, isPrime(plan)));
  }

  private WordBackend(Plan<Long> plan, WordArithmetic arithmetic, Lowering lowering) {
    super(
        plan,
        new Literals.Longs(size(plan).bitLength() == Long.SIZE),
        lowering,
        arithmetic instanceof CarryLess field && field.hasLogarithms()
            ? new LogLowering(field)
            : lowering);
    binary = isPrime(plan) ? Optional.empty() : Optional.of((CarryLess) arithmetic);
  }

  private static boolean isPrime(Plan<Long> plan) {
    return plan.declaration().domain() instanceof Domain.WordPrime;
  }

  private static BigInteger size(Plan<Long> plan) {
    return plan.declaration().domain().size().orElseThrow();
  }

  @Override
  void prepare() {
    members.use(WordTemplate.class);
    long size = size(plan).longValue();
    members.alias("inverseExponent()", Literals.hex(size - 2));
    binary.ifPresentOrElse(this::prepareBinary, () -> preparePrime(size));
    super.prepare();
  }

  private void preparePrime(long prime) {
    String unsigned = "The prime " + size(plan) + ". Every long here is unsigned.";
    members.addConstant(
        "E",
        "MODULUS",
        prime > 0 ? prime + "L" : Literals.hex(prime),
        prime > 0 ? "The prime." : unsigned);
    String type = SUPPORT + "Cofactors";
    members.lazy("cofactors", type, () -> "new " + type + "(MODULUS, nodeTable(), weightTable())");
    plan.evaluation()
        .filter(how -> how.scheme() == Evaluation.Scheme.CROSSED_BLOCKS)
        .map(how -> HornerScheme.offsets(secret, how, numbers(how.coefficients())))
        .ifPresent(offsets -> literals.offerTable(members, "offset", offsets));
  }

  private void prepareBinary(CarryLess field) {
    int bits = field.bits();
    members.addConstant(
        "E", "MODULUS", Literals.hex(field.polynomial()), "The reduction polynomial.");
    String last = bits <= Short.SIZE ? Long.toString((1L << bits) - 1) : "2^" + bits + " - 1";
    members.alias("fieldBits()", bits);
    members.alias(
        "outsideField()",
        "\" is not in GF(2^" + bits + "), whose elements are from 0 to " + last + "\"");
    if (field.hasLogarithms()) {
      members.prefer(LogTemplate.class);
      members.alias("fieldSize()", 1 << bits);
      members.lazy("logTable", "int[]", () -> "makeLogs((int) MODULUS, " + generator(bits) + ")");
    }
    if (hasShards()) {
      members.use(ShardTemplate.class);
      members.alias(
          "overflowBytes()", Literals.hex((field.polynomial() & 0xFF) * 0x0101010101010101L));
      members.lazy("shardMatrix", "E[]", () -> "extensionMatrix()");
      String type = SUPPORT + "Shards";
      members.lazy("shards", type, () -> "new " + type + "(MODULUS, extensionMatrix(), SIZE)");
    }
  }

  /** Returns the least element whose powers are all the units. */
  private long generator(int bits) {
    int units = (1 << bits) - 1;
    int[] divisors = IntStream.rangeClosed(1, units / 2).filter(d -> units % d == 0).toArray();
    return LongStream.rangeClosed(2, units)
        .filter(g -> IntStream.of(divisors).allMatch(d -> plan.field().power(g, d) != 1))
        .findFirst()
        .orElseThrow();
  }

  private boolean hasShards() {
    return plan.basis().isPresent() && binary.filter(CarryLess::hasShards).isPresent();
  }

  @Override
  public void addExtras(Consumer<String> fromTemplate) {
    if (hasShards()) {
      Stream.of("recoverShard", "recoverAllShards", "extendShards", "extendParallel")
          .limit(plan.basis().flatMap(BasisPlan::targets).isPresent() ? 4 : 2)
          .forEach(fromTemplate);
    }
  }

  @Override
  public String body(JavaMethod member) {
    String name = publicName(member.name());
    if (member.name().equals("lagrange")
        && binary.filter(CarryLess::hasLogarithms).isPresent()
        && plan.nodes().orElseThrow().scheme() != NodePlan.Scheme.STRAIGHT_LINE) {
      return "return basisAt(nodeTable(), weightTable(), x);\n";
    }
    if (!member.parameters().contains("byte[][] values")) {
      return super.body(member);
    }
    if (plan.standalone()) {
      return member.body();
    }
    return name.startsWith("extend")
        ? "shards()." + name + "(values, out);\n"
        : SUPPORT + "Shards." + name + "(basis(), MODULUS, " + member.arguments() + ");\n";
  }

  @Override
  String field() {
    return binary
        .map(field -> "dev.interp.field.BinaryField.of(" + field.bits() + ", MODULUS)")
        .orElse("dev.interp.field.Fp.of(MODULUS)");
  }

  @Override
  public String polynomialType() {
    return binary.isPresent() ? super.polynomialType() : "dev.interp.poly.FpPoly";
  }

  @Override
  public String newPolynomial() {
    return binary.isPresent()
        ? SUPPORT + "Bulk.polynomial(" + field() + ", coefficients())"
        : "dev.interp.poly.FpPoly.of(" + field() + ", coefficients())";
  }

  @Override
  String runtimeBatch(boolean parallel) {
    return binary.isPresent()
        ? super.runtimeBatch(parallel)
        : "polynomial().evaluateAll" + (parallel ? "Parallel" : "") + "(xs, out)";
  }

  /** A loop takes them reduced, which keeps its sums small. */
  @Override
  List<Long> storedCoefficients(Evaluation<Long> evaluation) {
    return evaluation.loopsOverBlocks()
        ? numbers(evaluation.coefficients()).stream().map(secret::word).toList()
        : evaluation.coefficients();
  }
}
