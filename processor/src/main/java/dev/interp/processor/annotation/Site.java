package dev.interp.processor.annotation;

import dev.interp.Interpolate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * One {@code @Interpolate} in the user's source.
 *
 * @param index its place among the {@code count} on its element, from 0
 * @param members the values that were written out, by name
 */
record Site(
    QualifiedNameable element,
    AnnotationMirror mirror,
    int index,
    int count,
    Map<String, Object> members) {
  static final String ANNOTATION = Interpolate.class.getCanonicalName();
  static final String CONTAINER = Interpolate.List.class.getCanonicalName();

  // What both javac and the Eclipse compiler give for a constant that they cannot resolve.
  private static final String UNRESOLVED = "<error>";

  private static final String PACKAGE_INFO = ".package-info";

  /** Returns the annotations that the element with this {@link #elementName} has now, if any. */
  static List<Site> on(String elementName, Elements elements) {
    QualifiedNameable element =
        elementName.endsWith(PACKAGE_INFO)
            ? elements.getPackageElement(elementName.substring(0, elementName.lastIndexOf('.')))
            : elements.getTypeElement(elementName);
    return element == null ? List.of() : on(element);
  }

  /** Returns the annotations of a type or package in source order. */
  static List<Site> on(QualifiedNameable element) {
    List<AnnotationMirror> mirrors = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (isA(mirror, ANNOTATION)) {
        mirrors.add(mirror);
      } else if (isA(mirror, CONTAINER)) {
        for (Object item : items(membersOf(mirror).getOrDefault("value", List.of()))) {
          if (item instanceof AnnotationMirror repeated) {
            mirrors.add(repeated);
          }
        }
      }
    }
    return IntStream.range(0, mirrors.size())
        .mapToObj(
            i -> new Site(element, mirrors.get(i), i, mirrors.size(), membersOf(mirrors.get(i))))
        .toList();
  }

  /** Returns whether every constant is known; one may come from a class of a later round. */
  boolean isResolved() {
    return members.entrySet().stream()
        .allMatch(
            member ->
                switch (member.getKey()) {
                  case "modulus", "x", "y" ->
                      items(member.getValue()).stream().allMatch(Long.class::isInstance);
                  case "standalone" -> member.getValue() instanceof Boolean;
                  default -> member.getValue() instanceof String text && !text.equals(UNRESOLVED);
                });
  }

  boolean has(String member) {
    return members.containsKey(member);
  }

  Optional<String> text(String member) {
    return Optional.ofNullable(members.get(member)).map(String.class::cast);
  }

  Optional<Boolean> flag(String member) {
    return Optional.ofNullable(members.get(member)).map(Boolean.class::cast);
  }

  List<Long> numbers(String member) {
    return items(members.getOrDefault(member, List.of())).stream().map(Long.class::cast).toList();
  }

  /** Returns what messages and the generated header call this annotation. */
  String label() {
    return "@Interpolate"
        + (count > 1 ? " #" + (index + 1) : "")
        + " on "
        + (isOnPackage() ? "package " + element.getQualifiedName() : element.getSimpleName());
  }

  boolean isOnPackage() {
    return element instanceof PackageElement;
  }

  String packageName() {
    Element enclosing = element;
    while (!(enclosing instanceof PackageElement found)) {
      enclosing = Objects.requireNonNull(enclosing.getEnclosingElement());
    }
    return found.getQualifiedName().toString();
  }

  /** Returns a name for the annotated element that tells a package from a type. */
  String elementName() {
    return element.getQualifiedName() + (isOnPackage() ? PACKAGE_INFO : "");
  }

  /** Returns the qualified name of the class that the annotation's source file compiles to. */
  String topLevelClass() {
    if (isOnPackage()) {
      return elementName();
    }
    QualifiedNameable outer = element;
    while (outer.getEnclosingElement() instanceof TypeElement enclosing) {
      outer = enclosing;
    }
    return outer.getQualifiedName().toString();
  }

  /** Returns a name that no other annotation in the package has. */
  String fileName() {
    String packageName = packageName();
    return elementName().substring(packageName.isEmpty() ? 0 : packageName.length() + 1)
        + (index > 0 ? "-" + (index + 1) : "");
  }

  private static boolean isA(AnnotationMirror mirror, String name) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        && type.getQualifiedName().contentEquals(name);
  }

  private static Map<String, Object> membersOf(AnnotationMirror mirror) {
    Map<String, Object> members = new HashMap<>();
    mirror
        .getElementValues()
        .forEach((member, value) -> members.put(member.getSimpleName().toString(), valueOf(value)));
    return members;
  }

  /** Returns the items of an array value; Java lets a single one go without braces. */
  private static List<Object> items(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(item -> valueOf((AnnotationValue) item)).toList()
        : List.of(value);
  }

  private static Object valueOf(AnnotationValue value) {
    Object content = value.getValue();
    return content == null ? UNRESOLVED : content;
  }
}
