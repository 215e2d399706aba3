package dev.interp.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directions of the modules and packages. It is here because the command uses them all. */
class ArchitectureTest {
  private static final String[] RUNTIME = {
    "dev.interp",
    "dev.interp.field",
    "dev.interp.poly",
    "dev.interp.method",
    "dev.interp.shard",
    "dev.interp.support",
    "dev.interp.internal.."
  };

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(
              Stream.of("runtime", "dsl-grammar", "processor", "cli")
                  .map(name -> Path.of(System.getProperty("interp.root"), name, "target/classes"))
                  .toList());

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.interp.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    String[] allowed =
        Stream.concat(Stream.of(RUNTIME), Stream.of("java..", "", "org.jspecify.annotations"))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(RUNTIME)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(ALL);
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(ALL)
        .filteredOn(JavaClass::isTopLevelClass)
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info") && !name.equals("module-info"))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dev.interp.internal..           | dev.interp.field dev.interp.poly dev.interp.method dev.interp.shard dev.interp.support dev.interp.cli.lsp
          dev.interp.internal.backend..   | dev.interp.poly dev.interp.method dev.interp.support
          dev.interp.internal.algorithm.. | dev.interp.internal.backend.. dev.interp.poly dev.interp.method dev.interp.support
          dev.interp.internal.vector      | dev.interp.internal.algorithm.. dev.interp.internal.backend.. dev.interp.poly dev.interp.method dev.interp.support
          dev.interp.field                | dev.interp.internal.vector dev.interp.internal.algorithm.. dev.interp.internal.backend.. dev.interp.poly dev.interp.method dev.interp.shard dev.interp.support dev.interp.processor.. dev.interp.cli..
          dev.interp.support              | dev.interp.processor.plan.. dev.interp.processor.lower.. dev.interp.processor.emit..
          dev.interp.grammar..            | dev.interp.processor.. dev.interp.cli..
          dev.interp.grammar.parse        | dev.interp.processor.check
          dev.interp.grammar.tree         | dev.interp.grammar.parse dev.interp.processor.check..
          dev.interp.processor.data..     | dev.interp.processor.check.. dev.interp.cli..
          dev.interp.processor.check      | dev.interp.processor dev.interp.processor.input dev.interp.processor.annotation dev.interp.cli..
          dev.interp.processor.check.*    | dev.interp.processor.check
          dev.interp.processor.output     | dev.interp.processor.annotation dev.interp.cli..
          dev.interp.processor.plan..     | dev.interp.processor.lower.. dev.interp.processor.emit..
          dev.interp.processor.program    | dev.interp.processor.lower.. dev.interp.processor.emit..
          dev.interp.processor.lower..    | dev.interp.processor.emit..
          dev.interp.processor.emit       | dev.interp.processor dev.interp.processor.output dev.interp.processor.annotation dev.interp.cli..
          dev.interp.processor.emit.*     | dev.interp.processor.emit
          org.eclipse.lsp4j..             | dev.interp.cli.lsp
          org.antlr..                     | dev.interp.grammar.parse
          com.palantir.javapoet..         | dev.interp.processor.emit..
          de.siegmar.fastcsv..            | dev.interp.processor.data
          javax.annotation.processing..   | dev.interp.processor.annotation
          """)
  void aPackageIsUsedOnlyBy(String used, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages((used + " " + users).split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(ALL);
  }
}
