package dev.interp.processor.annotation;

import dev.interp.processor.input.ClassPath;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/**
 * The project that Eclipse's builder is compiling, in the IDE or in its language server. There the
 * {@code Filer} shows only the output folders, to which resources are copied after the compiler has
 * run, so the paths are taken from Eclipse's {@code AptConfig}. Its classes are not ours to link.
 *
 * @param sourceFolders those of Java sources and of resources
 */
record EclipseProject(List<Path> sourceFolders, ClassPath classPath) {
  /** Returns nothing under any other tool, Eclipse's batch compiler included. */
  static Optional<EclipseProject> of(ProcessingEnvironment environment) {
    Class<?> type = environment.getClass();
    if (!type.getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.")) {
      return Optional.empty();
    }
    try {
      Method getProject = type.getMethod("getJavaProject");
      Object project = getProject.invoke(environment);
      Object isTest = type.getMethod("isTestCode").invoke(environment);
      Method getOptions =
          Class.forName("org.eclipse.jdt.apt.core.util.AptConfig", true, type.getClassLoader())
              .getMethod("getProcessorOptions", getProject.getReturnType(), boolean.class);
      Map<?, ?> own = (Map<?, ?>) getOptions.invoke(null, project, isTest);
      Map<?, ?> main = (Map<?, ?>) getOptions.invoke(null, project, false);

      // A test's resource hides a main one.
      List<Path> folders = new ArrayList<>(paths(own, "-sourcepath"));
      folders.removeAll(paths(main, "-sourcepath"));
      folders.addAll(paths(main, "-sourcepath"));
      return Optional.of(new EclipseProject(folders, new ClassPath(paths(own, "-classpath"))));
    } catch (ReflectiveOperationException unknownVersion) {
      return Optional.empty();
    }
  }

  private static List<Path> paths(Map<?, ?> options, String name) {
    return options.get(name) instanceof String list ? FileSearch.paths(list) : List.of();
  }
}
