package dev.interp.cli.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.interp.grammar.source.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** What javac makes of some texts: their trees, what each name means, and the errors. */
final class Attribution implements AutoCloseable {
  /** An error in the text with this index, on one line. */
  record JavaError(int text, int offset, String message) {}

  /** One for each text, in order. */
  final List<CompilationUnitTree> units = new ArrayList<>();

  final boolean isWellFormed;

  private final List<JavaFileObject> files = new ArrayList<>();
  private final DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
  private final StandardJavaFileManager manager;
  private final Trees trees;

  Attribution(List<String> texts, List<Path> classPath) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    manager = javac.getStandardFileManager(reported, Locale.ROOT, UTF_8);
    texts.forEach(text -> files.add(file(text)));
    // Without folding, each literal of a concatenation keeps its place.
    List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
    try {
      manager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavacTask task =
          (JavacTask) javac.getTask(Writer.nullWriter(), manager, reported, options, null, files);
      trees = Trees.instance(task);
      task.parse().forEach(units::add);
      isWellFormed = errors().isEmpty();
      if (isWellFormed) {
        task.analyze();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A judge names the file itself, so any name suits its public class. */
  private static JavaFileObject file(String text) {
    return new SimpleJavaFileObject(URI.create("text:/Main.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  List<JavaError> errors() {
    return reported.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                new JavaError(
                    Math.max(0, files.indexOf(error.getSource())),
                    (int) Math.max(0, error.getPosition()),
                    error
                        .getMessage(Locale.ROOT)
                        .replaceAll("\\s*\\R\\s*", "; ")
                        .replaceAll(" +", " ")))
        .toList();
  }

  /** Returns what a name or a declaration stands for. */
  Optional<Element> element(TreePath path) {
    return Optional.ofNullable(trees.getElement(path));
  }

  /** Returns whether a tree is in the text, and not one that javac has added. */
  boolean isWritten(TreePath path) {
    return trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf()) > 0;
  }

  /** Returns the place of a written tree. That of a declaration leaves out its Javadoc. */
  Span span(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    return new Span(
        (int) trees.getSourcePositions().getStartPosition(unit, path.getLeaf()),
        (int) trees.getSourcePositions().getEndPosition(unit, path.getLeaf()));
  }

  /** Visits a tree, and what lies below each node for which the visitor returns true. */
  static void walk(TreePath root, Predicate<TreePath> visitor) {
    if (visitor.test(root)) {
      new TreePathScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
          return tree != null && visitor.test(new TreePath(getCurrentPath(), tree))
              ? super.scan(tree, null)
              : null;
        }
      }.scan(root, null);
    }
  }

  @Override
  public void close() {
    try {
      manager.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
