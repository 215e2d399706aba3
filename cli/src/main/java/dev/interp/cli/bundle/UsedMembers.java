package dev.interp.cli.bundle;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.interp.grammar.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Cuts generated classes down to the members that a solution reaches. A nested class stays or goes
 * as a whole. An initializer or a constructor stays with any field that it may set.
 */
final class UsedMembers {
  private final Attribution java;
  private final List<String> texts;
  private final Set<String> taken;

  /** The tree of each generated class, and of each of its members. */
  private final Map<Element, Tree> declared = new HashMap<>();

  private final Map<Tree, Set<Tree>> needs = new HashMap<>();
  private final Set<Tree> kept = new HashSet<>();

  /**
   * Takes the solution and then the generated files, which have compiled together.
   *
   * @param taken the names of the classes that the bundle declares or imports
   */
  UsedMembers(Attribution java, List<String> texts, Set<String> taken) {
    this.java = java;
    this.texts = texts;
    this.taken = taken;
    List<TreePath> members = new ArrayList<>();
    for (int i = 1; i < texts.size(); i++) {
      declare(type(i));
      members.addAll(members(type(i)));
    }
    members.forEach(this::declare);
    members.forEach(this::link);
    for (Deque<Tree> open = new ArrayDeque<>(uses(new TreePath(java.units.get(0))));
        !open.isEmpty(); ) {
      Tree tree = open.pop();
      if (kept.add(tree)) {
        open.addAll(needs.getOrDefault(tree, Set.of()));
      }
    }
  }

  /** Returns the classes that are used, package-private, and without comments or imports. */
  String classes() {
    List<String> classes = new ArrayList<>();
    for (int i = 1; i < texts.size(); i++) {
      TreePath type = type(i);
      if (kept.contains(type.getLeaf())) {
        String text = texts.get(i);
        int start = java.span(type).start();
        String head = text.substring(start, text.indexOf('{', start)).replaceFirst("^public ", "");
        classes.add(
            members(type).stream()
                .filter(member -> kept.contains(member.getLeaf()))
                .map(member -> ShortLayout.of(spelled(member, text)) + "\n")
                .collect(Collectors.joining("", head + "{\n", "}\n")));
      }
    }
    return String.join("\n", classes);
  }

  private TreePath type(int text) {
    CompilationUnitTree unit = java.units.get(text);
    return new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
  }

  private List<TreePath> members(TreePath type) {
    return ((ClassTree) type.getLeaf())
        .getMembers().stream()
            .map(member -> new TreePath(type, member))
            .filter(java::isWritten)
            .toList();
  }

  private void declare(TreePath path) {
    needs.put(path.getLeaf(), new HashSet<>());
    if (!(path.getLeaf() instanceof BlockTree)) {
      declared.put(java.element(path).orElseThrow(), path.getLeaf());
    }
  }

  private void link(TreePath member) {
    Set<Tree> used = uses(member);
    needsOf(member.getLeaf()).addAll(used);
    if (member.getLeaf() instanceof BlockTree
        || java.element(member).orElseThrow().getKind() == ElementKind.CONSTRUCTOR) {
      declared.forEach(
          (element, tree) -> {
            if (used.contains(tree)
                && tree instanceof VariableTree
                && ((VariableElement) element).getConstantValue() == null) {
              needsOf(tree).add(member.getLeaf());
            }
          });
    }
  }

  private Set<Tree> needsOf(Tree tree) {
    return needs.computeIfAbsent(tree, unused -> new HashSet<>());
  }

  /** Returns the generated classes and members that hold what a tree mentions. */
  private Set<Tree> uses(TreePath root) {
    Set<Tree> used = new HashSet<>();
    Attribution.walk(
        root,
        path -> {
          if (path.getLeaf() instanceof ImportTree line && line.isStatic()) {
            String name = line.getQualifiedIdentifier().toString();
            declared.forEach(
                (member, tree) -> {
                  if (name.equals(member.getEnclosingElement() + "." + member.getSimpleName())) {
                    used.add(tree);
                  }
                });
          }
          Element element = java.element(path).orElse(null);
          for (; element != null; element = element.getEnclosingElement()) {
            if (declared.containsKey(element)) {
              used.add(declared.get(element));
            }
          }
          return true;
        });
    return used;
  }

  /** Returns a member's text, with each class of the JDK named as the bundle must name it. */
  private String spelled(TreePath member, String text) {
    Span span = java.span(member);
    List<TreePath> names = new ArrayList<>();
    Attribution.walk(member, path -> !(isJdkClass(path) && names.add(path)));
    names.sort((a, b) -> java.span(a).start() - java.span(b).start());
    StringBuilder spelled = new StringBuilder();
    int copied = span.start();
    for (TreePath name : names) {
      // The variables of one declaration share the tree of their type.
      if (java.span(name).start() >= copied) {
        TypeElement type = (TypeElement) java.element(name).orElseThrow();
        String simple = type.getSimpleName().toString();
        boolean isImplied =
            type.getQualifiedName().contentEquals("java.lang." + simple) && !taken.contains(simple);
        spelled.append(text, copied, java.span(name).start());
        spelled.append(isImplied ? simple : type.getQualifiedName());
        copied = java.span(name).end();
      }
    }
    return spelled.append(text, copied, span.end()).toString();
  }

  private boolean isJdkClass(TreePath path) {
    return (path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
        && java.isWritten(path)
        && java.element(path).orElse(null) instanceof TypeElement type
        && type.getEnclosingElement() instanceof PackageElement owner
        && owner.getQualifiedName().toString().startsWith("java.");
  }
}
