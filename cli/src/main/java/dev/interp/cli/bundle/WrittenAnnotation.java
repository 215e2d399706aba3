package dev.interp.cli.bundle;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.util.TreePath;
import dev.interp.Interpolate;
import dev.interp.grammar.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;

/**
 * One {@code @Interpolate} of a solution.
 *
 * @param owner the simple name of the annotated class
 * @param values those that are written out, by the name of their member
 */
record WrittenAnnotation(TreePath path, String owner, Map<String, Object> values) {
  static final String NAME = Interpolate.class.getCanonicalName();
  static final String LIST = Interpolate.List.class.getCanonicalName();

  /** Returns the annotations of a class, in which javac has found no error. */
  static List<WrittenAnnotation> on(TreePath type, Attribution java) {
    TreePath modifiers = new TreePath(type, ((ClassTree) type.getLeaf()).getModifiers());
    List<TreePath> paths = new ArrayList<>();
    Attribution.walk(
        modifiers,
        path -> {
          if (isA(NAME, path, java)) {
            paths.add(path);
          }
          return true;
        });
    if (paths.isEmpty()) {
      return List.of();
    }
    Element element = java.element(type).orElseThrow();
    List<Map<String, Object>> values = new ArrayList<>();
    element.getAnnotationMirrors().forEach(mirror -> collect(mirror, values));
    return IntStream.range(0, Math.min(paths.size(), values.size()))
        .mapToObj(
            i ->
                new WrittenAnnotation(
                    paths.get(i), element.getSimpleName().toString(), values.get(i)))
        .toList();
  }

  /** Returns whether a tree is an annotation of the type with this qualified name. */
  static boolean isA(String name, TreePath path, Attribution java) {
    return path.getLeaf() instanceof AnnotationTree annotation
        && java.element(new TreePath(path, annotation.getAnnotationType()))
            .filter(type -> type.toString().equals(name))
            .isPresent();
  }

  private static void collect(AnnotationMirror mirror, List<Map<String, Object>> found) {
    Map<String, Object> values = new HashMap<>();
    mirror
        .getElementValues()
        .forEach(
            (member, value) -> values.put(member.getSimpleName().toString(), value.getValue()));
    String type = mirror.getAnnotationType().asElement().toString();
    if (type.equals(NAME)) {
      found.add(values);
    } else if (type.equals(LIST)) {
      items(values.getOrDefault("value", List.of()))
          .forEach(item -> collect((AnnotationMirror) item, found));
    }
  }

  private static List<Object> items(Object array) {
    return ((List<?>) array).stream().map(item -> ((AnnotationValue) item).getValue()).toList();
  }

  Optional<String> string(String member) {
    return Optional.ofNullable(values.get(member)).map(String.class::cast);
  }

  /** Returns what keeps it from being exactly one of the annotation's three forms. */
  Optional<String> fault() {
    long forms = List.of("value", "file", "x").stream().filter(values::containsKey).count();
    boolean arrays = List.of("modulus", "x", "y", "name").stream().anyMatch(values::containsKey);
    if (forms != 1 || (arrays && !values.keySet().containsAll(List.of("modulus", "x")))) {
      return Optional.of("@Interpolate takes exactly one of: text, file, or modulus with x");
    }
    return values.containsKey("y") && numbers("x").size() != numbers("y").size()
        ? Optional.of("x and y differ in length; give one value for each node")
        : string("name")
            .filter(name -> !name.matches("[\\p{L}_][\\p{L}\\p{N}_]*"))
            .map(name -> "name = \"" + name + "\" is not made of letters, digits and _");
  }

  /** Returns its declarations, unless they are in a file. Arrays are put in the language. */
  Source text(Attribution java, Source file) {
    for (ExpressionTree argument : ((AnnotationTree) path.getLeaf()).getArguments()) {
      if (argument instanceof AssignmentTree pair
          && pair.getVariable().toString().equals("value")) {
        TreePath expression = new TreePath(path, pair.getExpression());
        return SpelledText.of(string("value").orElseThrow(), expression, java, file);
      }
    }
    int start = java.span(path).start();
    return file.embedded(values.containsKey("y") ? poly() : basis(), offset -> start);
  }

  private String poly() {
    List<String> xs = numbers("x");
    List<String> ys = numbers("y");
    return IntStream.range(0, xs.size())
        .mapToObj(i -> "(" + xs.get(i) + ", " + ys.get(i) + ")")
        .collect(Collectors.joining(", ", "poly " + head("Poly") + " through <", ">"));
  }

  private String basis() {
    return "basis " + head("Basis") + " on <" + String.join(", ", numbers("x")) + ">";
  }

  private String head(String suffix) {
    return string("name").orElse(owner + suffix) + " mod " + Long.toUnsignedString(modulus());
  }

  private long modulus() {
    return ((Number) values.getOrDefault("modulus", 0L)).longValue();
  }

  /** They are unsigned where the modulus is 2^63 or more. */
  private List<String> numbers(String member) {
    return items(values.getOrDefault(member, List.of())).stream()
        .map(item -> ((Number) item).longValue())
        .map(number -> modulus() < 0 ? Long.toUnsignedString(number) : Long.toString(number))
        .toList();
  }
}
