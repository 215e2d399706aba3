package dev.interp.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Runs an action just before a source set is compiled, when every file is as the compiler will see
 * it. A goal has only one phase, and ours comes before the resources are copied, so this listens to
 * the build's events. It passes them all on, as a proxy, since Maven's versions differ in them.
 */
final class CompilerHook implements InvocationHandler {
  /** Takes the project as the earlier goals have left it. */
  interface Action {
    void run(MavenProject project) throws IOException;
  }

  private final @Nullable ExecutionListener next;
  private final MavenProject project;
  private final boolean main;
  private final Action action;
  private boolean done;

  private CompilerHook(
      @Nullable ExecutionListener next, MavenProject project, boolean main, Action action) {
    this.next = next;
    this.project = project;
    this.main = main;
    this.action = action;
  }

  /** Has {@code action} run once, before the main or the test sources of {@code project}. */
  static void add(MavenExecutionRequest build, MavenProject project, boolean main, Action action) {
    // The modules of a parallel build share the request.
    synchronized (build) {
      CompilerHook hook = new CompilerHook(build.getExecutionListener(), project, main, action);
      Class<?>[] types = {ExecutionListener.class};
      build.setExecutionListener(
          (ExecutionListener) Proxy.newProxyInstance(types[0].getClassLoader(), types, hook));
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    Object result;
    try {
      result = next == null ? null : method.invoke(next, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
    if (method.getName().equals("mojoStarted")) {
      started((ExecutionEvent) arguments[0]);
    }
    return result;
  }

  private void started(ExecutionEvent event) {
    if (project.equals(event.getProject()) && !done && compiles(event.getMojoExecution())) {
      done = true;
      try {
        action.run(event.getProject());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private boolean compiles(MojoExecution execution) {
    return (main ? "compile" : "test-compile").equals(execution.getLifecyclePhase())
        || (execution.getArtifactId().equals(CompilerSettings.PLUGIN)
            && execution.getGoal().equals(main ? "compile" : "testCompile"));
  }
}
