package dev.interp.maven;

import java.io.File;
import java.net.URI;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/**
 * Has Eclipse compile sources. m2e runs a goal after the Java builder, and what changes during a
 * build starts no other, so the classes would stay one edit behind. Another thread therefore asks
 * for a build, through the workspace's public methods; their classes are not ours to link.
 */
final class EclipseWorkspace {
  // Of IncrementalProjectBuilder. After any other kind, Eclipse skips its next automatic build.
  private static final int AUTO_BUILD = 9;

  private EclipseWorkspace() {}

  /** Reports {@code sources} as changed, and has them compiled if builds are automatic. */
  static void compile(List<File> sources, BuildContext context, Log log) {
    sources.forEach(context::refresh);
    Class<?> m2e = ThreadBuildContext.getContext().getClass();
    if (sources.isEmpty() || !m2e.getName().startsWith("org.eclipse.m2e.")) {
      return;
    }
    Runnable build =
        () -> {
          try {
            build(sources, m2e.getClassLoader());
          } catch (ReflectiveOperationException e) {
            log.warn("Interp's classes are out of date until the project is built again", e);
          }
        };
    Thread thread = new Thread(build, "interp-build");
    thread.setDaemon(true);
    thread.start();
  }

  /** Each change to the workspace waits for the build in progress. */
  private static void build(List<File> sources, ClassLoader eclipse)
      throws ReflectiveOperationException {
    Class<?> plugin = eclipse.loadClass("org.eclipse.core.resources.ResourcesPlugin");
    Class<?> workspaces = eclipse.loadClass("org.eclipse.core.resources.IWorkspace");
    Class<?> roots = eclipse.loadClass("org.eclipse.core.resources.IWorkspaceRoot");
    Class<?> resources = eclipse.loadClass("org.eclipse.core.resources.IResource");
    Class<?> monitors = eclipse.loadClass("org.eclipse.core.runtime.IProgressMonitor");

    Object workspace = plugin.getMethod("getWorkspace").invoke(null);
    Object root = workspaces.getMethod("getRoot").invoke(workspace);
    for (File source : sources) {
      Object files =
          roots.getMethod("findFilesForLocationURI", URI.class).invoke(root, source.toURI());
      for (Object file : (Object[]) files) {
        // m2e ignores a refresh if Eclipse watches the disk, where an annotated source is
        // unchanged.
        if ((boolean) resources.getMethod("exists").invoke(file) && source.exists()) {
          resources.getMethod("touch", monitors).invoke(file, (Object) null);
        }
      }
    }
    if ((boolean) workspaces.getMethod("isAutoBuilding").invoke(workspace)) {
      workspaces.getMethod("build", int.class, monitors).invoke(workspace, AUTO_BUILD, null);
    }
  }
}
