package dev.interp.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.ConfigurationContainer;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.file.Directory;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;

/**
 * The plugin {@code dev.interp}. It gives every source set the runtime, the annotation processor
 * and a task for the .interp files in {@code src/NAME/interp}.
 */
public final class InterpPlugin implements Plugin<Project> {
  /** The Java that the annotation processor needs. */
  private static final int PROCESSOR_JAVA = 17;

  /** Creates the plugin, which Gradle then applies. */
  public InterpPlugin() {}

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(JavaPlugin.class);
    InterpExtension options = project.getExtensions().create("interp", InterpExtension.class);
    options
        .getStandalone()
        .convention(
            project
                .getProviders()
                .gradleProperty("interp.standalone")
                .map(InterpPlugin::isTrue)
                .orElse(false));
    options.getSourceDirectory().convention(sources(project, "main"));
    options.getOutputDirectory().convention(output(project, "main"));
    options.getTestSourceDirectory().convention(sources(project, "test"));
    options.getTestOutputDirectory().convention(output(project, "test"));

    project
        .getExtensions()
        .getByType(SourceSetContainer.class)
        .all(
            set -> {
              TaskProvider<JavaCompile> compile =
                  project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class);
              TaskProvider<GenerateInterp> generate = addGeneration(project, set, options, compile);
              addLibraries(project, set, options.getStandalone(), compile);
              compile.configure(task -> followAnnotations(task, set, options, generate));
            });
  }

  private static TaskProvider<GenerateInterp> addGeneration(
      Project project, SourceSet set, InterpExtension options, TaskProvider<JavaCompile> compile) {
    TaskProvider<GenerateInterp> generate =
        project.getTasks().register(set.getTaskName("generate", "Interp"), GenerateInterp.class);
    String name = set.getName();
    generate.configure(
        task -> {
          task.setGroup("build");
          task.setDescription("Generates the classes of the " + name + " .interp files.");
          task.getStandalone().convention(options.getStandalone());
          // Not compile.map, which would have this task depend on the compiler's.
          task.getRelease().convention(project.provider(() -> level(compile.get())));
          switch (name) {
            case SourceSet.MAIN_SOURCE_SET_NAME -> {
              task.getSourceDirectory().convention(options.getSourceDirectory());
              task.getOutputDirectory().convention(options.getOutputDirectory());
            }
            case SourceSet.TEST_SOURCE_SET_NAME -> {
              task.getSourceDirectory().convention(options.getTestSourceDirectory());
              task.getOutputDirectory().convention(options.getTestOutputDirectory());
            }
            default -> {
              task.getSourceDirectory().convention(sources(project, name));
              task.getOutputDirectory().convention(output(project, name));
            }
          }
        });
    set.getJava().srcDir(generate.flatMap(GenerateInterp::getOutputDirectory));
    return generate;
  }

  private static void addLibraries(
      Project project,
      SourceSet set,
      Provider<Boolean> standalone,
      TaskProvider<JavaCompile> compile) {
    ConfigurationContainer configurations = project.getConfigurations();
    Provider<Boolean> needsRuntime = standalone.map(value -> !value);
    addRuntime(project, set.getCompileOnlyConfigurationName(), standalone);
    addRuntime(project, set.getImplementationConfigurationName(), needsRuntime);
    // Generated classes have the runtime's types in their signatures.
    addRuntime(project, set.getApiConfigurationName(), needsRuntime);
    configurations
        .getByName(set.getAnnotationProcessorConfigurationName())
        .withDependencies(
            dependencies -> {
              // An older toolchain could not load the processor, but can compile standalone
              // classes.
              if (compile
                  .get()
                  .getJavaCompiler()
                  .get()
                  .getMetadata()
                  .getLanguageVersion()
                  .canCompileOrRun(PROCESSOR_JAVA)) {
                dependencies.add(library(project, "interp-processor"));
              }
            });
  }

  /** Adds the runtime to the configuration of this name, if and when there is one. */
  private static void addRuntime(Project project, String configuration, Provider<Boolean> wanted) {
    Provider<List<Dependency>> runtime =
        project
            .getObjects()
            .listProperty(Dependency.class)
            .value(
                wanted.map(yes -> yes ? List.of(library(project, "interp-runtime")) : List.of()));
    project
        .getConfigurations()
        .configureEach(
            each -> {
              if (each.getName().equals(configuration)) {
                each.getDependencies().addAllLater(runtime);
              }
            });
  }

  private static void followAnnotations(
      JavaCompile task,
      SourceSet set,
      InterpExtension options,
      TaskProvider<GenerateInterp> generate) {
    Project project = task.getProject();
    AnnotationInputs inputs = project.getObjects().newInstance(AnnotationInputs.class);
    SourceDirectorySet resources = set.getResources();
    inputs.getJavaSources().from((Callable<?>) task::getSource);
    inputs
        .getFolders()
        .from(
            set.getJava().getSourceDirectories(),
            generate.flatMap(GenerateInterp::getSourceDirectory),
            resources.getSourceDirectories());
    inputs.getClassPath().from((Callable<?>) task::getClasspath);
    inputs.getProjectDirectory().set(project.getLayout().getProjectDirectory());
    inputs.getStandalone().set(options.getStandalone());
    task.getOptions().getCompilerArgumentProviders().add(inputs);
    // A resource may be another task's output.
    task.dependsOn(resources.getSourceDirectories());
    task.doLast(new RequireFollowed(inputs));
  }

  private static String level(JavaCompile compile) {
    Integer release = compile.getOptions().getRelease().getOrNull();
    List<?> arguments = compile.getOptions().getCompilerArgs();
    int flag = arguments.indexOf("--release");
    if (flag >= 0 && flag + 1 < arguments.size()) {
      // A script's list may hold Groovy's own strings.
      return arguments.get(flag + 1).toString();
    }
    return release != null ? release.toString() : compile.getSourceCompatibility();
  }

  private static boolean isTrue(String property) {
    if (!property.matches("(?i)|true|false")) {
      throw new IllegalArgumentException(
          "interp.standalone is true or false, not \"" + property + "\"");
    }
    return !property.equalsIgnoreCase("false");
  }

  private static Directory sources(Project project, String set) {
    return project.getLayout().getProjectDirectory().dir("src/" + set + "/interp");
  }

  private static Provider<Directory> output(Project project, String set) {
    return project.getLayout().getBuildDirectory().dir("generated/sources/interp/java/" + set);
  }

  private static Dependency library(Project project, String artifact) {
    try (InputStream in = InterpPlugin.class.getResourceAsStream("version.txt")) {
      String version = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
      return project.getDependencies().create("dev.interp:" + artifact + ":" + version);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A class, since a task's key includes the names of its actions. */
  private static final class RequireFollowed implements Action<Task> {
    private final AnnotationInputs inputs;

    RequireFollowed(AnnotationInputs inputs) {
      this.inputs = inputs;
    }

    @Override
    public void execute(Task task) {
      try {
        inputs.requireFollowed((JavaCompile) task);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
