package dev.interp.processor.emit.source;

import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Program;
import dev.interp.processor.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a program as statements. A node gets a variable if it has a name, is used twice, or is the
 * same in every round of a loop that uses it. That variable stands as late as it can, but outside
 * such a loop.
 */
public final class ProgramText {
  private static final Pattern OPERAND = Pattern.compile("\\$(\\d+)");

  private final Map<Node, String> hints;
  private final Set<Node> seen = new HashSet<>();
  private final Set<Node> kept = new HashSet<>();
  private final Map<Node, String> variables = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private ProgramText(Program program) {
    hints = program.names();
  }

  /** Returns the statements, in which {@code E} is the type of an element. */
  public static String of(Program program) {
    ProgramText writer = new ProgramText(program);
    program.steps().forEach(step -> writer.survey(step, 0));
    program.steps().forEach(step -> writer.write(step, 0, ""));
    return writer.text.toString();
  }

  private void survey(Step step, int scope) {
    if (step instanceof Step.Loop loop) {
      loop.body().forEach(inner -> survey(inner, loop.scope()));
      for (Step.Variable variable : loop.variables()) {
        survey(variable.first(), scope);
        survey(variable.next(), loop.scope());
      }
    } else {
      step.nodes().forEach(node -> survey(node, scope));
    }
  }

  private void survey(Node node, int scope) {
    boolean first = seen.add(node);
    boolean computed = !(node.operation() instanceof Leaf);
    if (hints.containsKey(node) || (computed && (!first || node.scope() < scope))) {
      kept.add(node);
    }
    if (first) {
      written(node).forEach(operand -> survey(operand, node.scope()));
    }
  }

  /** Returns the operands as often as the format has them. */
  private static List<Node> written(Node node) {
    List<Node> operands = new ArrayList<>();
    for (Matcher found = OPERAND.matcher(node.operation().format()); found.find(); ) {
      operands.add(node.operands().get(Integer.parseInt(found.group(1))));
    }
    return operands;
  }

  private void write(Step step, int scope, String indent) {
    Set<Node> visited = new HashSet<>();
    step.nodes().forEach(node -> declare(node, scope, indent, visited));
    if (step instanceof Step.Verbatim verbatim) {
      verbatim.text().lines().forEach(line -> line(indent, line));
    } else if (step instanceof Step.Output output) {
      line(indent, fill(output.format(), List.of(output.node()), null));
    } else if (step instanceof Step.Loop loop) {
      write(loop, indent);
    }
  }

  private void write(Step.Loop loop, String indent) {
    List<Step.Variable> carried = loop.variables();
    carried.forEach(
        v -> line(indent, "E " + expression(v.leaf()) + " = " + expression(v.first()) + ";"));
    line(indent, loop.header() + " {");
    String inner = indent + "  ";
    loop.body().forEach(step -> write(step, loop.scope(), inner));
    // All variables change at once, so a value that reads an earlier one is computed beforehand.
    for (int i = 0; i < carried.size(); i++) {
      Node next = carried.get(i).next();
      if (carried.subList(0, i).stream().anyMatch(earlier -> reads(next, earlier.leaf()))) {
        kept.add(next);
      }
      declare(next, loop.scope(), inner, new HashSet<>());
    }
    carried.forEach(v -> line(inner, expression(v.leaf()) + " = " + expression(v.next()) + ";"));
    line(indent, "}");
  }

  private boolean reads(Node node, Node leaf) {
    return node.equals(leaf)
        || (!kept.contains(node) && written(node).stream().anyMatch(part -> reads(part, leaf)));
  }

  /** Declares the variables that a node needs and that belong to this scope. */
  private void declare(Node node, int scope, String indent, Set<Node> visited) {
    if (variables.containsKey(node) || !visited.add(node)) {
      return;
    }
    written(node).forEach(operand -> declare(operand, scope, indent, visited));
    if (kept.contains(node) && node.scope() <= scope) {
      String hint = hints.getOrDefault(node, "common");
      int use = uses.merge(hint, 1, Integer::sum);
      String name = use == 1 ? hint : hint + use;
      String value = expression(node);
      if (!value.equals(name)) {
        line(indent, "E " + name + " = " + value + ";");
      }
      variables.put(node, name);
    }
  }

  private String expression(Node node) {
    String variable = variables.get(node);
    return variable != null
        ? variable
        : fill(node.operation().format(), node.operands(), operator(node));
  }

  private String fill(String format, List<Node> operands, @Nullable Operator outer) {
    return OPERAND
        .matcher(format)
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1));
              Node operand = operands.get(index);
              boolean enclosed =
                  format.substring(0, found.start()).matches("|.*(\\(|, |= |return )")
                      && format.substring(found.end()).matches("|[),;].*");
              Operator inner = variables.containsKey(operand) ? null : operator(operand);
              boolean bare = enclosed || inner == null || binds(inner, outer, index == 0);
              return bare ? expression(operand) : "(" + expression(operand) + ")";
            });
  }

  /** Returns whether an operand needs no parentheses, neither for Java nor for a reader. */
  private static boolean binds(Operator inner, @Nullable Operator outer, boolean left) {
    boolean sum = outer == Operator.PLUS || outer == Operator.MINUS;
    return switch (inner) {
      case UPPER_WORD -> true;
      case TIMES -> sum || outer == null || (left && outer == inner);
      case PLUS, MINUS -> sum && left;
      case XOR -> outer == inner;
      default -> false;
    };
  }

  private static @Nullable Operator operator(Node node) {
    if (node.operation() instanceof Operation.Shortcut) {
      return operator(node.operands().get(0));
    }
    if (node.operation() instanceof Operation.Wrapping wrapping) {
      return wrapping.operator();
    }
    return node.operation() instanceof Operator operator ? operator : null;
  }

  private void line(String indent, String statement) {
    text.append(indent).append(statement).append('\n');
  }
}
