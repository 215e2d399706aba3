package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Classes that a release generated, with their source file, on today's runtime and checker. */
class EarlierClassesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/earlier"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyMemberStillAgreesWithTheOracle(Path folder) throws IOException {
    List<Declaration<?>> declarations =
        Generated.check("fixture.interp", Files.readString(folder.resolve("fixture.interp")));
    List<GeneratedClass> sources = new ArrayList<>();
    for (Declaration<?> declaration : declarations) {
      String name = declaration.identity().className();
      sources.add(
          new GeneratedClass("p", name, Files.readString(folder.resolve(name + ".java.txt"))));
    }
    List<Generated> classes =
        Generated.load(sources, folder.getFileName().toString().startsWith("standalone"));
    assertThat(classes).isNotEmpty();
    for (int i = 0; i < classes.size(); i++) {
      verify(declarations.get(i), classes.get(i));
    }
  }

  private static void verify(Declaration<?> declaration, Generated generated) {
    Textbook field = textbook(declaration.domain());
    Random random = new Random(6);
    if (declaration instanceof BasisDeclaration<?> basis) {
      new Sample.Basis(field, numbers(basis.nodes()), numbers(basis.targets()), basis.degree())
          .verify(generated, random);
      return;
    }
    PolyDeclaration<?> poly = (PolyDeclaration<?>) declaration;
    List<Rational> coefficients = numbers(poly.polynomial().coefficients());
    List<Rational> nodes = poly.points().map(points -> numbers(points.xs())).orElse(List.of());
    new Sample.Points(field, nodes, coefficients).verify(generated, random);
  }

  private static List<Rational> numbers(List<?> elements) {
    return elements.stream().map(Generated::rational).toList();
  }

  private static Textbook textbook(Domain<?> domain) {
    if (domain instanceof Domain.BitPatterns<?> binary) {
      return new Textbook.Binary(binary.bits(), binary.polynomial());
    }
    return domain.size().<Textbook>map(Textbook.Prime::new).orElse(new Textbook.Fractions());
  }
}
