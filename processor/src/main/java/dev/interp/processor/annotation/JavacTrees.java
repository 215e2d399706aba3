package dev.interp.processor.annotation;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/**
 * What only javac's syntax trees can tell: an element's file, and where a repeated annotation is.
 */
final class JavacTrees {
  private final Trees trees;

  private JavacTrees(Trees trees) {
    this.trees = trees;
  }

  /** Returns nothing under another compiler, or a build tool that hides javac. */
  static Optional<JavacTrees> of(ProcessingEnvironment environment) {
    try {
      return Optional.of(new JavacTrees(Trees.instance(environment)));
    } catch (IllegalArgumentException | NoClassDefFoundError notJavac) {
      return Optional.empty();
    }
  }

  Optional<URI> sourceFile(Site site) {
    return pathOf(site).map(path -> path.getCompilationUnit().getSourceFile().toUri());
  }

  /**
   * Reports at the annotation, and returns whether it could. The {@code Messager} of JDK 17 puts
   * the errors of repeated annotations on their element.
   */
  boolean print(Kind kind, Site site, String message) {
    Optional<TreePath> path = pathOf(site);
    List<? extends AnnotationTree> found = path.map(this::annotationsAt).orElse(List.of());
    if (found.size() != site.count()) {
      return false;
    }
    CompilationUnitTree unit = path.orElseThrow().getCompilationUnit();
    trees.printMessage(kind, message, found.get(site.index()), unit);
    return true;
  }

  private Optional<TreePath> pathOf(Site site) {
    return Optional.ofNullable(trees.getPath(site.element()));
  }

  private List<? extends AnnotationTree> annotationsAt(TreePath path) {
    List<? extends AnnotationTree> all =
        path.getLeaf() instanceof ClassTree type
            ? type.getModifiers().getAnnotations()
            : path.getCompilationUnit().getPackageAnnotations();
    return all.stream()
        .filter(
            annotation ->
                trees.getElement(new TreePath(path, annotation.getAnnotationType()))
                        instanceof TypeElement type
                    && type.getQualifiedName().contentEquals(Site.ANNOTATION))
        .toList();
  }
}
