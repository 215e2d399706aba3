package dev.interp.processor.annotation;

import com.google.auto.service.AutoService;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Tag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
import javax.tools.Diagnostic.Kind;

/** Generates the classes that {@code @Interpolate} declares. The Java compiler calls it. */
@AutoService(Processor.class)
public final class InterpolateProcessor extends AbstractProcessor {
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
    classes = new ClassFiler(environment);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Site.ANNOTATION, Site.CONTAINER);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return CheckedSite.OPTIONS;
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
    List<Site> sites = Site.on(site.elementName(), processingEnv.getElementUtils());
    return sites.size() == site.count() ? sites.get(site.index()) : site;
  }

  private void generate(Site site) {
    Optional<Path> javaSource = trees.flatMap(t -> t.sourceFile(site)).flatMap(Place::pathOf);
    CheckedSite checked = CheckedSite.of(site, javaSource, processingEnv);
    classes.write(checked);
    checked.diagnostics().list().forEach(diagnostic -> report(site, diagnostic));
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
