package dev.interp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What the module exports can never be taken back, so it changes only on purpose: by adding lines
 * to the list. Each run leaves the present surface in {@code target}.
 */
class PublicSurfaceTest {
  private static final Path CLASSES = Path.of("target/classes");
  private static final String LIST = "public-surface.txt";

  private final Set<String> surface = new TreeSet<>();

  @Test
  void theExportedMembersAreTheListedOnes() throws IOException, ClassNotFoundException {
    try (InputStream in = Files.newInputStream(CLASSES.resolve("module-info.class"))) {
      for (ModuleDescriptor.Exports exported : ModuleDescriptor.read(in).exports()) {
        addPackage(exported.source());
      }
    }
    Files.write(Path.of("target", LIST), surface);
    assertThat(surface).hasSameElementsAs(Files.readAllLines(Path.of("src/test/resources", LIST)));
  }

  private void addPackage(String name) throws IOException, ClassNotFoundException {
    try (Stream<Path> files = Files.list(CLASSES.resolve(name.replace('.', '/')))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Class<?> type =
            Class.forName(name + "." + file.getFileName().toString().replace(".class", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          addClass(type);
        }
      }
    }
  }

  private void addClass(Class<?> type) {
    add(type, type.toGenericString());
    Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Stream::of)
        .filter(
            m ->
                !m.isSynthetic()
                    && (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .map(
            m ->
                m instanceof Field field
                    ? field.toGenericString()
                    : ((Executable) m).toGenericString())
        .forEach(signature -> add(type, signature));
  }

  private void add(Class<?> type, String signature) {
    String brief =
        signature.replace(type.getName() + ".", "").replaceAll("\\b([a-z]+\\.)+(?=[A-Z])", "");
    surface.add(type.getName() + ": " + brief);
  }
}
