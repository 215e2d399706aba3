package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.arithmetic.LimbLowering;
import dev.interp.processor.lower.arithmetic.Lowerings;
import dev.interp.processor.lower.arithmetic.NarrowLowering;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Primitive;
import dev.interp.processor.program.Program;
import dev.interp.processor.program.Step;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The intervals that the compiler claims, and the primitives on which its proofs rest. */
class BoundsTest {
  private final Random random = new Random(5);

  static Stream<Textbook> fields() {
    return Stream.concat(
        IntStream.of(2, 30, 31, 32, 60, 61, 62, 63, 64).mapToObj(Textbook::below),
        Stream.of(
            Textbook.above(31),
            Textbook.above(62),
            Textbook.above(63),
            DifferentialTest.BABY_BEAR,
            DifferentialTest.GOLDILOCKS,
            new Textbook.Binary(32, 0x8D),
            new Textbook.Binary(62, 0x20000001)));
  }

  /** Returns declarations that together take every scheme. */
  private static List<Declaration<?>> everyScheme(Textbook field) {
    String text =
        field.room() < 5000
            ? "poly a(x) F = (x + 1)^2 basis b F on 0..1 at <2>"
            : """
              poly a(x) F = (x + 3)^7 poly b(x) F = (x + 3)^31 poly c(x) F = (x + 3)^200
              basis d F on 0..7 at 8..15 basis e F on <9, 1, 5, 70, 3> at <2, 4> degree 2
              basis f F on 0..30 at 31..63 basis g F on 0..52 basis h F on 0..4100
              basis i F on 0..11 at 100..199""";
    boolean roots =
        field.equals(DifferentialTest.BABY_BEAR) || field.equals(DifferentialTest.GOLDILOCKS);
    String cosets = roots ? " basis j F on roots(32, 31) at 31 * roots(32, 31)" : "";
    return Generated.check("bounds.interp", (text + cosets).replace("F", field.clause()));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void everyPrimitiveKeepsItsRangeAndEveryProgramItsIntervals(Textbook field) {
    List<Declaration<?>> declarations = everyScheme(field);
    List<Program> programs =
        declarations.stream()
            .flatMap(d -> ClassWriter.programs(d, false).values().stream())
            .toList();
    List<Primitive> primitives =
        programs.stream()
            .flatMap(program -> program.nodes().stream())
            .map(Node::operation)
            .filter(Primitive.class::isInstance)
            .map(Primitive.class::cast)
            .distinct()
            .toList();
    assertThat(primitives).isNotEmpty();
    Domain<?> domain = declarations.get(0).domain();
    Lowering lowering =
        Lowerings.of(
            (WordArithmetic) Planner.arithmetic(domain, false), field instanceof Textbook.Prime);
    BiFunction<Primitive, List<BigInteger>, BigInteger> compiled =
        compile(primitives, lowering, domain.size().orElseThrow());
    for (Primitive primitive : primitives) {
      if (!primitive.format().contains("upperWord")) {
        tryEdges(primitive, compiled, field);
      }
    }
    // A literal factor is part of such a primitive's text, so the programs try those.
    for (int trial = 0; trial < 12; trial++) {
      programs.forEach(
          program ->
              new Interpreter((p, x) -> checked(p, x, compiled, field), random)
                  .run(program.steps()));
    }
  }

  private void tryEdges(
      Primitive primitive,
      BiFunction<Primitive, List<BigInteger>, BigInteger> run,
      Textbook field) {
    for (int trial = 0; trial < 1500; trial++) {
      List<BigInteger> operands = new ArrayList<>();
      for (Interval range : primitive.domain()) {
        // Equal products add up every error in the same direction.
        boolean repeats = trial % 2 == 0 && operands.size() >= 2;
        operands.add(repeats ? operands.get(operands.size() - 2) : Interpreter.edge(range, random));
      }
      checked(primitive, operands, run, field);
    }
  }

  private static BigInteger checked(
      Primitive primitive,
      List<BigInteger> operands,
      BiFunction<Primitive, List<BigInteger>, BigInteger> run,
      Textbook field) {
    BigInteger result = run.apply(primitive, operands);
    BigInteger error = result.subtract(primitive.meaning().apply(operands));
    if ((field instanceof Textbook.Prime prime ? error.mod(prime.p()) : error).signum() != 0
        || !primitive.result().contains(Interval.of(result))) {
      throw new AssertionError(primitive.format() + " of " + operands + " is " + result);
    }
    return result;
  }

  /** Compiles each primitive as a method of its own. */
  private static BiFunction<Primitive, List<BigInteger>, BigInteger> compile(
      List<Primitive> primitives, Lowering lowering, BigInteger modulus) {
    StringBuilder source = new StringBuilder("package p; public final class P { private P() {}\n");
    source.append("static final long MODULUS = ").append(modulus.longValue()).append("L;\n");
    lowering
        .methods()
        .forEach(method -> source.append(method.replaceFirst("\nlong ", "\nstatic long ")));
    for (int i = 0; i < primitives.size(); i++) {
      String body = primitives.get(i).format().replaceAll("\\$(\\d+)", "x[$1]");
      source.append("public static long p" + i + "(long[] x) { return " + body + "; }\n");
    }
    Generated generated =
        Generated.load(List.of(new GeneratedClass("p", "P", source + "}"))).get(0);
    Map<Primitive, Method> methods = new HashMap<>();
    for (Method method : generated.type.getMethods()) {
      if (method.getName().matches("p\\d+")) {
        methods.put(primitives.get(Integer.parseInt(method.getName().substring(1))), method);
      }
    }
    return (primitive, operands) -> {
      long[] words = operands.stream().mapToLong(BigInteger::longValue).toArray();
      try {
        long word = (long) methods.get(primitive).invoke(null, (Object) words);
        boolean unsigned = !Interval.LONG.contains(primitive.result());
        return unsigned ? new BigInteger(Long.toUnsignedString(word)) : BigInteger.valueOf(word);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(primitive.format(), e);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {65, 104, 255, 328, 608})
  void theColumnsOfLimbsKeepTheirIntervals(int bits) {
    Program program = LimbLowering.multiplyAdd(LimbArithmetic.of(Textbook.below(bits).p()));
    assertThat(program.widest().bitLength()).isBetween(bits / 11, Long.SIZE - 1);
    for (int trial = 0; trial < 50; trial++) {
      new Interpreter((primitive, operands) -> operands.get(0), random).run(program.steps());
    }
  }

  @Test
  void aDroppedReductionIsRefusedAndWouldOverflow() {
    Lowering lowering = new NarrowLowering(BigInteger.valueOf(998244353));
    Node x = Node.of(new Leaf("x", lowering.elements, 0, false));
    Node square = lowering.reduce(List.of(new Factors(x, x)));
    Function<Node, List<Step>> cube =
        lower -> List.of(new Step.Pin(lowering.reduce(List.of(new Factors(lower, x)))));
    assertThat(new Program(cube.apply(square), Map.of()).widest().bitLength()).isEqualTo(60);

    List<Step> dropped = cube.apply(square.operands().get(0));
    assertThatThrownBy(() -> new Program(dropped, Map.of()))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageStartingWith("cannot prove that $0 * $1 is exact");
    assertThatThrownBy(
            () -> {
              for (int trial = 0; trial < 20; trial++) {
                new Interpreter((p, t) -> BigInteger.ZERO, random).run(dropped);
              }
            })
        .hasMessageContaining("outside " + Interval.LONG);
  }

  @Test
  void aLoopMustKeepItsVariableInItsInterval() {
    Node sum = Node.of(new Leaf("sum", Interval.below(BigInteger.TEN), 1, false));
    Step.Variable growing = new Step.Variable(sum, Node.literal(0), sum.plus(Node.literal(1)));
    List<Step> loop = List.of(new Step.Loop(1, "while (true)", List.of(growing), List.of()));
    assertThatThrownBy(() -> new Program(loop, Map.of())).isInstanceOf(ArithmeticException.class);
  }

  static Stream<Textbook> secretFields() {
    return Stream.of(
        Textbook.modulo("3"),
        Textbook.modulo("65537"),
        DifferentialTest.BABY_BEAR,
        Textbook.below(61),
        Textbook.below(63),
        DifferentialTest.GOLDILOCKS,
        new Textbook.Binary(8, 0x11B),
        new Textbook.Binary(16, 0x1100B));
  }

  @ParameterizedTest
  @MethodSource("secretFields")
  void interpolateAndExtendNeitherBranchOnValuesNorIndexByThem(Textbook field) {
    for (Declaration<?> declaration : everyScheme(field)) {
      for (boolean standalone : List.of(false, true)) {
        Map<String, Program> programs = ClassWriter.programs(declaration, standalone);
        Stream.of("interpolate", "extend", "applyMatrix")
            .filter(programs::containsKey)
            .forEach(name -> assertThat(leaks(programs.get(name))).as(name).isEmpty());
        assertThat(programs)
            .containsKey(declaration instanceof BasisDeclaration<?> ? "interpolate" : "evaluate");
      }
    }
  }

  @Test
  void aTableOfLogarithmsCountsAsALeak() {
    Declaration<?> basis = Generated.check("b", "basis b over GF(2^8, 0x11B) on 0..9").get(0);
    assertThat(leaks(ClassWriter.programs(basis, false).get("applyFastest"))).isNotEmpty();
  }

  /** Returns the steps that may tell of a value, but for the test of whether it is canonical. */
  private static List<String> leaks(Program program) {
    Set<Node> tainted = new HashSet<>();
    List<String> leaks = new ArrayList<>();
    for (Node node : program.nodes()) {
      boolean reached = node.operands().stream().anyMatch(tainted::contains);
      // A loop's variables count as secret, whatever they hold.
      if (reached
          || (node.operation() instanceof Leaf leaf
              && (leaf.secret() || leaf.format().matches("sum|even|odd|numerator|denominator")))) {
        tainted.add(node);
      }
      if (reached
          && node.operation() instanceof Primitive p
          && p.leaks()
          && !p.format().equals("residue($0)")) {
        leaks.add(p.format());
      }
    }
    leaks.addAll(
        verbatim(program.steps())
            .filter(text -> text.matches("(?s).*(values|given)\\[.*"))
            .toList());
    return leaks;
  }

  private static Stream<String> verbatim(List<Step> steps) {
    return steps.stream()
        .flatMap(
            step ->
                step instanceof Step.Loop loop
                    ? Stream.concat(Stream.of(loop.header()), verbatim(loop.body()))
                    : step instanceof Step.Verbatim text ? Stream.of(text.text()) : Stream.empty());
  }
}
