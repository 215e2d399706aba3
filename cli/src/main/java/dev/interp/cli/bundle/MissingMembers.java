package dev.interp.cli.bundle;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** Explains the use of a member that a class has only where the runtime is there, or never. */
final class MissingMembers {
  private MissingMembers() {}

  /** Returns the message, if the solution selects such a member of a generated class here. */
  static Optional<String> at(int offset, Attribution java) {
    List<Element> generated =
        java.units.stream()
            .skip(1)
            .map(unit -> new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)))
            .flatMap(type -> java.element(type).stream())
            .toList();
    List<String> messages = new ArrayList<>();
    Attribution.walk(
        new TreePath(java.units.get(0)),
        path -> {
          if (path.getLeaf() instanceof MemberSelectTree select
              && java.isWritten(path)
              && java.span(path).start() <= offset
              && offset < java.span(path).end()) {
            java.element(new TreePath(path, select.getExpression()))
                .filter(generated::contains)
                .flatMap(type -> explain(type, select.getIdentifier().toString()))
                .ifPresent(messages::add);
          }
          return true;
        });
    return messages.stream().findFirst();
  }

  private static Optional<String> explain(Element type, String member) {
    List<String> members =
        type.getEnclosedElements().stream()
            .filter(element -> element.getModifiers().contains(Modifier.PUBLIC))
            .map(element -> element.getSimpleName().toString())
            .filter(name -> !name.equals("<init>"))
            .distinct()
            .toList();
    return members.contains(member)
        ? Optional.empty()
        : Optional.of(
            "without the runtime, "
                + type.getSimpleName()
                + " has no '"
                + member
                + "'; it has "
                + String.join(", ", members));
  }
}
