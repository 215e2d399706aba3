package dev.interp.processor.annotation;

import com.google.auto.service.AutoService;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.model.Declaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic.Kind;

/** Generates the classes that {@code @Interpolate} declares. The Java compiler calls it. */
@AutoService(Processor.class)
public final class InterpolateProcessor extends AbstractProcessor {
  private static final String DIRECTORY_OPTION = "interp.dir";
  private static final String STANDALONE_OPTION = "interp.standalone";

  private final List<Site> deferred = new ArrayList<>();
  private Optional<JavacTrees> trees = Optional.empty();

  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  private ClassFiler classes;

  /** Creates a processor for one compilation. */
  public InterpolateProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    trees = JavacTrees.of(environment);
    classes = new ClassFiler(environment.getFiler());
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Site.ANNOTATION, Site.CONTAINER);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(DIRECTORY_OPTION, STANDALONE_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // An unclaimed one fails under -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(classes::reserve);
    for (Site site : sitesOf(annotations, round)) {
      if (site.isResolved()) {
        generate(site);
      } else if (round.processingOver()) {
        report(site, Diagnostic.of(Tag.BAD_ANNOTATION, "a value is not a constant of its type"));
      } else {
        deferred.add(site);
      }
    }
    return true;
  }

  private List<Site> sitesOf(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<Site> sites = new ArrayList<>(deferred.stream().map(this::refresh).toList());
    deferred.clear();
    Set<Element> annotated = new LinkedHashSet<>();
    annotations.forEach(annotation -> annotated.addAll(round.getElementsAnnotatedWith(annotation)));
    for (Element element : annotated) {
      // Anywhere but on a type or a package, the compiler itself refuses the annotation.
      if (element instanceof QualifiedNameable named) {
        sites.addAll(Site.on(named));
      }
    }
    return sites;
  }

  /** Looks an annotation up again, since an element of an earlier round has the old values. */
  private Site refresh(Site site) {
    Elements elements = processingEnv.getElementUtils();
    CharSequence name = site.element().getQualifiedName();
    QualifiedNameable element =
        site.isOnPackage() ? elements.getPackageElement(name) : elements.getTypeElement(name);
    List<Site> sites = element == null ? List.of() : Site.on(element);
    return sites.size() == site.count() ? sites.get(site.index()) : site;
  }

  private void generate(Site site) {
    Optional<Place> javaSource = trees.flatMap(t -> t.sourceFile(site)).flatMap(Place::onDisk);
    Optional<String> directory =
        Optional.ofNullable(processingEnv.getOptions().get(DIRECTORY_OPTION));
    FileSearch search =
        new FileSearch(processingEnv.getFiler(), directory, javaSource, site.packageName());
    Diagnostics diagnostics = new Diagnostics();
    // One compilation an annotation, so that each message has an element to be attached to.
    Compilation compilation = new Compilation(optionsOf(site, diagnostics), diagnostics);
    new Forms(site, search, compilation, diagnostics).add();
    for (Declaration<?> declaration : compilation.declarations()) {
      classes.write(
          declaration.identity(),
          () -> compilation.generate(declaration),
          site,
          javaSource,
          diagnostics);
    }
    Map<Path, String> inputs = search.fingerprints();
    if (!inputs.isEmpty()) {
      classes.writeInputs(site, inputs, diagnostics);
    }
    diagnostics.list().forEach(diagnostic -> report(site, diagnostic));
  }

  private Compilation.Options optionsOf(Site site, Diagnostics diagnostics) {
    // A bare -Ainterp.standalone has the value null.
    String given = processingEnv.getOptions().getOrDefault(STANDALONE_OPTION, "false");
    boolean standalone = given == null || given.equalsIgnoreCase("true");
    if (!standalone && !"false".equalsIgnoreCase(given)) {
      diagnostics.error(
          Tag.BAD_ARGUMENT, "-A" + STANDALONE_OPTION + " is true or false, not \"" + given + "\"");
    }
    return new Compilation.Options(site.flag("standalone").orElse(standalone));
  }

  private void report(Site site, Diagnostic diagnostic) {
    // Under -Werror the compiler fails on any warning of its own kind, but never on a note.
    Kind kind = diagnostic.isWarning() ? Kind.NOTE : Kind.ERROR;
    // The compiler starts the line with its own place and "error:".
    String message =
        diagnostic.location().isPresent() || diagnostic.isWarning()
            ? diagnostic.render()
            : "[" + diagnostic.tag() + "] " + diagnostic.message();
    if (site.count() == 1 || trees.isEmpty() || !trees.get().print(kind, site, message)) {
      processingEnv.getMessager().printMessage(kind, message, site.element(), site.mirror());
    }
  }
}
