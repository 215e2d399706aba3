package dev.interp.processor.emit.field;

import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.template.WordTemplate;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.arithmetic.Lowerings;
import dev.interp.processor.lower.scheme.ElementScheme;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.arithmetic.NarrowPrime;
import dev.interp.processor.program.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The four operations that a field's template leaves open, as programs: {@code reduce} on any long,
 * and {@code plus}, {@code minus} and {@code times} on residues.
 */
public final class FieldOperations {
  private static final Pattern ONE_CALL =
      Pattern.compile("return (canonical|residue)\\((.*)\\);\n");

  private final Lowering lowering;
  private final Members members = new Members("", "long", true);
  private final Map<String, JavaMethod> primitives = new HashMap<>();

  /**
   * Below 2^31 the programs name no constant but MODULUS. So those that are proved for the largest
   * such prime serve the smaller ones, and a prime that arrives at run time.
   */
  public FieldOperations(FieldDeclaration field, int release) {
    long prime = field.domain().fp().modulus();
    long proved = NarrowPrime.fits(prime) ? Integer.MAX_VALUE : prime;
    lowering = Lowerings.of(Planner.wordArithmetic(proved), true);
    for (String source : lowering.methods()) {
      JavaMethod method = JavaMethod.parse(renamed(source));
      primitives.put(method.name(), method);
      members.offer(renamed(source));
    }
    members.use(WordTemplate.class);
    members.target(release);
    add("Returns the residue of any argument.", "reduce", ElementScheme::element, "a");
    add("Adds two residues.", "plus", ElementScheme::plus, "a", "b");
    add("Subtracts two residues.", "minus", ElementScheme::minus, "a", "b");
    add("Multiplies two residues.", "times", ElementScheme::times, "a", "b");
  }

  /** The template has a method of that name. */
  private static String renamed(String text) {
    return text.replace("reduce(", "reduceSum(");
  }

  private void add(
      String summary, String name, Function<ProgramBuilder, Program> scheme, String... operands) {
    String body = renamed(members.text(name, scheme.apply(new ProgramBuilder(lowering, false))));
    List<String> parameters = Stream.of(operands).map(operand -> "long " + operand).toList();
    members.addPrivate(new JavaMethod(summary, "long", name, parameters, inlined(body)));
  }

  /** A judge's JVM interprets much of a solution, where a call costs more than these primitives. */
  private String inlined(String body) {
    Matcher call = ONE_CALL.matcher(body);
    if (!call.matches()) {
      return body;
    }
    JavaMethod primitive = java.util.Objects.requireNonNull(primitives.get(call.group(1)));
    return call.group(2).equals("a")
        ? primitive.body().replaceAll("\\b" + primitive.arguments() + "\\b", "a")
        : primitive.parameters().get(0) + " = " + call.group(2) + ";\n" + primitive.body();
  }

  /** Returns the programs of the four. */
  public java.util.Collection<Program> programs() {
    return members.programs().values();
  }

  /** Returns the text of each method, and of those that it calls. */
  List<String> methods(boolean isStatic) {
    return members.methods().stream()
        .map(method -> method.toString().replaceAll("/\\*\\*\n \\* (.*)\n \\*/", "/** $1 */"))
        .map(text -> (isStatic ? text : text.replace("private static ", "private ")).indent(2))
        .toList();
  }
}
