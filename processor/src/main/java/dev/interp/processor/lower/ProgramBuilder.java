package dev.interp.processor.lower;

import dev.interp.field.Field;
import dev.interp.processor.lower.Value.Carried;
import dev.interp.processor.lower.Value.Constant;
import dev.interp.processor.lower.Value.Definition;
import dev.interp.processor.lower.Value.Multiple;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Program;
import dev.interp.processor.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Collects the arithmetic of one method as a scheme states it, with constants folded and equal
 * subexpressions shared. A scheme says nothing of reductions: whatever it builds, {@link #build}
 * gives a program with that result. Indices and checks are Java text.
 */
public final class ProgramBuilder {
  public final Lowering lowering;
  private final Field<BigInteger> field;
  private final Reductions reductions;
  private final Map<Definition, Value> values = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final List<Function<Reductions, Step>> outermost = new ArrayList<>();
  private List<Function<Reductions, Step>> steps = outermost;
  private int scope;
  private int loops;

  /** Starts a program; if {@code constantTime} is set, nothing in it may divide. */
  public ProgramBuilder(Lowering lowering, boolean constantTime) {
    this.lowering = lowering;
    field = lowering.field;
    reductions = new Reductions(lowering, constantTime);
  }

  public Value constant(BigInteger element) {
    return define(new Constant(element), 0);
  }

  public Value zero() {
    return constant(field.zero());
  }

  public Value one() {
    return constant(field.one());
  }

  /** Reads a point or a node that a caller gave, which need not be canonical. */
  public Value argument(String text) {
    return input(lowering.argument(leaf(text, lowering.arguments(), false)), field.one());
  }

  /** Reads such a value, which may be a secret. */
  public Value secret(String text) {
    return input(lowering.argument(leaf(text, lowering.arguments(), true)), field.one());
  }

  /** Reads what was stored in this encoding. */
  public Value read(String text, Encoding encoding) {
    return read(text, encoding, false);
  }

  /** Does the same for what may be a secret. */
  public Value read(String text, Encoding encoding, boolean secret) {
    return encoding == Encoding.CANONICAL
        ? input(lowering.load(leaf(text, lowering.elements, secret)), field.one())
        : input(leaf(text, lowering.reduced(), secret), scale(encoding));
  }

  /** Reads an integer that stands for its residue. */
  public Value read(String text, Interval range) {
    return input(leaf(text, range, false), field.one());
  }

  /** Returns a word that is no element. */
  public Node word(String text) {
    return leaf(text, Interval.LONG, false);
  }

  /** Returns the name of a variable that holds the result of a table's method {@code nameTable}. */
  public String table(String name) {
    once("E[] " + name + "s = " + name + "Table();");
    return name + "s";
  }

  /** Adds a statement outside every loop, unless it is there. */
  private void once(String statement) {
    if (declared.add(statement)) {
      outermost.add(r -> new Step.Verbatim(statement));
    }
  }

  public Value add(Value a, Value b) {
    if (a.definition instanceof Constant x && b.definition instanceof Constant y) {
      return constant(field.add(x.element(), y.element()));
    }
    return a.equals(zero()) ? b : b.equals(zero()) ? a : define(new Value.Sum(a, b, false), a, b);
  }

  public Value subtract(Value a, Value b) {
    return b.definition instanceof Constant y
        ? add(a, constant(field.negate(y.element())))
        : define(new Value.Sum(a, b, true), a, b);
  }

  public Value multiply(Value a, Value b) {
    lowering.prologue().ifPresent(this::once);
    if (b.definition instanceof Constant y) {
      return multiple(y.element(), a);
    }
    return a.definition instanceof Constant x
        ? multiple(x.element(), b)
        : define(new Value.Product(a, b), a, b);
  }

  private Value multiple(BigInteger factor, Value of) {
    if (of.definition instanceof Constant constant) {
      return constant(field.multiply(factor, constant.element()));
    }
    if (of.definition instanceof Multiple inner) {
      return multiple(field.multiply(factor, inner.factor()), inner.of());
    }
    // A factor of one stays, as a place where a scale can be cancelled.
    return field.isZero(factor) ? zero() : define(new Multiple(factor, of), of);
  }

  public Value sum(List<Value> terms) {
    return terms.stream().reduce(zero(), this::add);
  }

  /**
   * Returns the same element as a {@link Encoding#MULTIPLIER}, which pays if it is used many times.
   */
  public Value multiplier(Value of) {
    return define(new Value.Rescaled(of, scale(Encoding.MULTIPLIER)), of);
  }

  /** Returns a sum whose products, in their order and then its other terms, go to a reducer. */
  public Value reducedBy(Function<List<Factors>, Node> reducer, Value sum) {
    return define(new Value.Reduced(sum, reducer), sum);
  }

  /** Gives a value a variable of its own. */
  public Value named(String name, Value value) {
    if (value.name == null && !(value.definition instanceof Constant)) {
      value.name = name;
    }
    return value;
  }

  /** Computes a value now, since a later store may change what it reads. */
  public Value pin(String name, Value value) {
    named(name, value).uses++;
    steps.add(r -> new Step.Pin(r.factor(value)));
    return value;
  }

  /** Adds a statement without field arithmetic, in which {@code E} is the type of an element. */
  public void verbatim(String statement) {
    steps.add(r -> new Step.Verbatim(statement));
  }

  public void store(String target, Value value, Encoding encoding) {
    output(target + " = $0;", value, encoding);
  }

  /** Adds a statement in which {@code $0} is the value in this encoding. */
  public void output(String format, Value value, Encoding encoding) {
    value.uses++;
    steps.add(
        r ->
            encoding == Encoding.CANONICAL
                ? new Step.Output(
                    format,
                    lowering.canonical(r.at(value, field.one(), lowering.nearlyCanonical())),
                    lowering.elements)
                : new Step.Output(
                    format, r.at(value, scale(encoding), lowering.reduced()), lowering.reduced()));
  }

  /** Adds a loop that carries nothing from round to round. */
  public void forEach(String header, Runnable body) {
    loop(
        header,
        0,
        List.of(),
        List.of(),
        none -> {
          body.run();
          return none;
        });
  }

  /**
   * Adds a loop, and returns its variables as it leaves them.
   *
   * @param rounds how often it runs, or 0 if that is not known until then
   * @param body gives the next value of each variable
   */
  public List<Value> loop(
      String header,
      int rounds,
      List<String> names,
      List<Value> first,
      UnaryOperator<List<Value>> body) {
    List<Function<Reductions, Step>> around = steps;
    List<Function<Reductions, Step>> inside = new ArrayList<>();
    int outer = scope;
    int inner = ++loops;
    steps = inside;
    scope = inner;
    List<Value> current = variables(names, inner, inner);
    List<Value> next = body.apply(current);
    steps = around;
    scope = outer;
    List<Value> last = variables(names, inner, outer);
    first.forEach(value -> value.uses++);
    next.forEach(value -> value.uses++);
    steps.add(new Repetition(inner, header, rounds, inside, first, current, next, last)::lower);
    return last;
  }

  private static List<Value> variables(List<String> names, int loop, int scope) {
    return names.stream().map(name -> new Value(new Carried(name, loop), scope)).toList();
  }

  /** Returns the program that ends by returning this value. */
  public Program build(Value result) {
    output("return $0;", result, Encoding.CANONICAL);
    return build();
  }

  public Program build() {
    return new Program(reductions.lower(steps), reductions.names);
  }

  private BigInteger scale(Encoding encoding) {
    return encoding == Encoding.MULTIPLIER ? field.inverse(lowering.scale) : field.one();
  }

  private Node leaf(String text, Interval range, boolean secret) {
    return Node.of(new Leaf(text, range, scope, secret));
  }

  private Value input(Node node, BigInteger scale) {
    return define(new Value.Input(node, scale), scope);
  }

  private Value define(Definition definition, int innermost) {
    return values.computeIfAbsent(definition, key -> new Value(key, innermost));
  }

  private Value define(Definition definition, Value... operands) {
    int innermost = 0;
    for (Value operand : operands) {
      innermost = Math.max(innermost, operand.scope);
      operand.uses += values.containsKey(definition) ? 0 : 1;
    }
    return define(definition, innermost);
  }
}
