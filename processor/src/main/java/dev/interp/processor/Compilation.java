package dev.interp.processor;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.check.ClassNames;
import dev.interp.processor.check.ClassRegistry;
import dev.interp.processor.emit.ClassWriter;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.SourceFiles;
import dev.interp.processor.model.CheckedSource;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.Identity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The way from sources to classes, for the annotation, the command, the plugin and the editor. A
 * source is checked when it is added; a class is planned and written only when it is asked for.
 *
 * <p>Whatever is wrong with the input is reported, and never thrown. Interrupting the thread ends a
 * check with a {@link java.util.concurrent.CancellationException}. Not thread-safe.
 */
public final class Compilation {
  /**
   * The choices that hold for all the sources.
   *
   * @param standalone whether the classes must need nothing but the JDK
   * @param release the oldest Java for which standalone classes and fields must compile
   */
  public record Options(boolean standalone, int release) {
    /** The least {@link #release}. */
    public static final int OLDEST_RELEASE = 8;

    /** The {@link #release} where nothing says otherwise. */
    public static final int DEFAULT_RELEASE = 11;

    /** Classes that use the runtime. */
    public static final Options DEFAULT = new Options(false);

    /** Takes the default release. */
    public Options(boolean standalone) {
      this(standalone, DEFAULT_RELEASE);
    }
  }

  private final Options options;
  private final Diagnostics diagnostics;
  private final ClassRegistry registry;
  private final List<Declaration<?>> declarations = new ArrayList<>();

  /** Starts with no sources; errors and warnings go to {@code diagnostics}. */
  public Compilation(Options options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
    registry = new ClassRegistry(diagnostics);
  }

  /** Checks a file whose data files lie beside it. */
  public void add(Path file, String defaultPackage) {
    SourceFiles.read(file, diagnostics)
        .ifPresent(source -> add(source, defaultPackage, DataFiles.beside(file)));
  }

  /**
   * Checks a source, and returns what it holds.
   *
   * @param defaultPackage the package unless the source names one; empty for the unnamed package
   */
  public CheckedSource add(Source source, String defaultPackage, DataFiles files) {
    CheckedSource checked = Checker.source(source, defaultPackage, files, diagnostics);
    int before = declarations.size();
    checked.declarations().forEach(this::add);
    return new CheckedSource(declarations.subList(before, declarations.size()), checked.symbols());
  }

  /** Takes a declaration that is sound in itself, and checks that it can have a class here. */
  public void add(Declaration<?> declaration) {
    if (suitsOptions(declaration) && registry.register(declaration.identity())) {
      declarations.add(declaration);
      watchForDevice(declaration.identity());
    }
  }

  /** Returns the sound declarations so far, in order. */
  public List<Declaration<?>> declarations() {
    return List.copyOf(declarations);
  }

  /** Returns the class of one of the {@link #declarations}. */
  public GeneratedClass generate(Declaration<?> declaration) {
    return declaration instanceof FieldDeclaration field
        ? ClassWriter.write(field, options.release())
        : ClassWriter.write(declaration, options.standalone(), options.release());
  }

  /** Returns the class of each declaration, or none at all if there has been an error. */
  public List<GeneratedClass> classes() {
    return diagnostics.hasErrors() ? List.of() : declarations.stream().map(this::generate).toList();
  }

  private void watchForDevice(Identity identity) {
    ClassNames.windowsDevice(identity.qualifiedName())
        .ifPresent(
            device ->
                diagnostics.add(
                    Diagnostic.at(
                        Tag.WINDOWS_NAME,
                        identity.position(),
                        "Windows cannot hold the class "
                            + identity.qualifiedName()
                            + ", since '"
                            + device
                            + "' names a device there; rename it")));
  }

  private boolean suitsOptions(Declaration<?> declaration) {
    Domain<?> domain = declaration.domain();
    if (!options.standalone()
        || domain instanceof Domain.WordPrime
        || domain instanceof Domain.LargePrime
        || domain instanceof Domain.Binary) {
      return true;
    }
    diagnostics.error(
        Tag.NOT_STANDALONE,
        declaration.identity().position(),
        "a standalone class needs a prime or GF(2^k) with k up to 62, but '"
            + declaration.identity().name()
            + "' is "
            + Characters.clip(domain.describe())
            + "; it needs the runtime library, so it can be neither standalone nor bundled");
    return false;
  }
}
