package dev.interp.processor.emit.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A method as plain Java text, and its way into JavaPoet.
 *
 * @param comment its Javadoc without the stars
 * @param parameters each a type and a name
 * @param body its statements, indented by two spaces for each level; empty if it is abstract
 */
public record JavaMethod(
    String comment, String result, String name, List<String> parameters, String body) {
  /** The classes of the JDK that text may name without their package. */
  static final Map<String, ClassName> KNOWN =
      Stream.of(
              Math.class,
              Long.class,
              Integer.class,
              Override.class,
              String.class,
              System.class,
              IllegalArgumentException.class,
              BigInteger.class,
              java.nio.ByteOrder.class)
          .collect(Collectors.toMap(Class::getSimpleName, ClassName::get));

  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.VOID,
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.INT,
              TypeName.LONG,
              TypeName.DOUBLE)
          .collect(Collectors.toMap(TypeName::toString, type -> type));

  private static final Pattern METHOD =
      Pattern.compile(
          "(?s)\\s*(?:/\\*\\*(.*?)\\*/)?\\s*(\\S+) (\\w+)\\((.*?)\\)(?:;| \\{\n(.*)\\})\\s*");

  /** A string or a comment, a class, or a place where a line may break. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"|'.'|//.*"
              + "|((?<![\\w.])(?:(?:java|dev)\\.[a-z.]+)?[A-Z][a-z]\\w*)|( (?=[-+^|] )|(?<=,) )");

  /** Reads a method without modifiers. */
  public static JavaMethod parse(String text) {
    Matcher parts = METHOD.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not a method: " + text);
    }
    String comment = parts.group(1) == null ? "" : parts.group(1).replaceAll("\n *\\*? ?", "\n");
    String list = parts.group(4).strip();
    return new JavaMethod(
        comment.strip(),
        parts.group(2),
        parts.group(3),
        list.isEmpty() ? List.of() : List.of(list.split(",\\s*", -1)),
        parts.group(5) == null ? "" : parts.group(5).stripTrailing().stripIndent() + "\n");
  }

  /** Returns the names of the parameters, as the arguments of a call. */
  public String arguments() {
    return parameters.stream().map(JavaMethod::nameOf).collect(Collectors.joining(", "));
  }

  public static String nameOf(String parameter) {
    return parameter.substring(parameter.indexOf(' ') + 1);
  }

  public JavaMethod withBody(String statements) {
    return new JavaMethod(comment, result, name, parameters, statements);
  }

  public JavaMethod withComment(String text) {
    return new JavaMethod(text, result, name, parameters, body);
  }

  public JavaMethod named(String other) {
    return new JavaMethod(comment, result, other, parameters, body);
  }

  /** Returns it without modifiers, with each part of its text resolved first. */
  MethodSpec.Builder toSpec(UnaryOperator<String> resolve, boolean imports) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(type(resolve.apply(result)));
    if (!comment.isEmpty()) {
      method.addJavadoc("$L\n", comment);
    }
    for (String parameter : parameters) {
      String type = parameter.substring(0, parameter.indexOf(' '));
      method.varargs(type.endsWith("..."));
      method.addParameter(type(resolve.apply(type.replace("...", "[]"))), nameOf(parameter));
    }
    return method.addCode(code(resolve.apply(body), imports));
  }

  static TypeName type(String text) {
    if (text.endsWith("[]")) {
      return ArrayTypeName.of(type(text.substring(0, text.length() - 2)));
    }
    int open = text.indexOf('<');
    if (open >= 0) {
      return ParameterizedTypeName.get(
          className(text.substring(0, open)),
          Stream.of(text.substring(open + 1, text.length() - 1).split(",", -1))
              .map(argument -> type(argument).box())
              .toArray(TypeName[]::new));
    }
    TypeName primitive = PRIMITIVES.get(text);
    return primitive != null ? primitive : className(text);
  }

  private static ClassName className(String text) {
    ClassName known = KNOWN.get(text);
    return known != null ? known : ClassName.bestGuess(text);
  }

  /** Returns text as code whose lines JavaPoet may wrap, and whose classes it may import. */
  static CodeBlock code(String text, boolean imports) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (String line : text.lines().toList()) {
      String statement = line.stripLeading();
      int depth = (line.length() - statement.length()) / 2;
      code.add("$>".repeat(depth));
      int copied = 0;
      for (Matcher token = TOKEN.matcher(statement); token.find(); ) {
        String type = token.group(1);
        int at = token.start();
        if (token.group(2) != null
            && statement.lastIndexOf('[', at) <= statement.lastIndexOf(']', at)) {
          code.add("$L$W", statement.substring(copied, token.start()));
        } else if (type != null && (KNOWN.containsKey(type) || (imports && type.contains(".")))) {
          code.add("$L$T", statement.substring(copied, token.start()), className(type));
        } else {
          continue;
        }
        copied = token.end();
      }
      code.add("$L", statement.substring(copied));
      code.add((text.endsWith("\n") ? "\n" : "") + "$<".repeat(depth));
    }
    return code.build();
  }
}
