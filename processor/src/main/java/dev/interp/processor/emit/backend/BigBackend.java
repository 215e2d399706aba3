package dev.interp.processor.emit.backend;

import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.template.BigTemplate;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.arithmetic.BigLowering;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.BigIntegers;
import dev.interp.processor.plan.scheme.BasisPlan;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Standalone classes modulo a prime above 2^64. */
final class BigBackend extends CompiledBackend<BigInteger> {
  private final BigInteger prime;

  BigBackend(Plan<BigInteger> plan, BigIntegers arithmetic) {
    this(plan, arithmetic.prime(), new BigLowering(arithmetic.prime()));
  }

  private BigBackend(Plan<BigInteger> plan, BigInteger prime, Lowering lowering) {
    super(plan, new Literals.Integers(), lowering, lowering);
    this.prime = prime;
  }

  @Override
  void prepare() {
    members.use(BigTemplate.class);
    members.addConstant("E", "MODULUS", literals.of(prime), "The prime.");
    members.alias("modulus()", "MODULUS");
    members.alias("width()", (prime.bitLength() + 7) / 8);
    plan.basis()
        .flatMap(BasisPlan::subsets)
        .filter(subsets -> subsets.chunks() == 0)
        .filter(subsets -> subsets.declared().stream().allMatch(x -> x.bitLength() < Integer.SIZE))
        .ifPresent(subsets -> members.alias("weigh", "weighSmall"));
    super.prepare();
  }

  @Override
  String field() {
    throw new IllegalStateException("a standalone class has no runtime");
  }

  @Override
  public String body(JavaMethod member) {
    return member.name().endsWith("Packed") ? member.body() : super.body(member);
  }

  @Override
  public void addExtras(Consumer<String> fromTemplate) {
    packedMembers(plan).forEach(fromTemplate);
  }

  static Stream<String> packedMembers(Plan<?> plan) {
    return plan.basis().stream()
        .flatMap(
            basis ->
                Stream.of("interpolatePacked", "recoverAllPacked", "extendPacked")
                    .limit(basis.targets().isPresent() ? 3 : 2));
  }
}
