package dev.interp.processor.emit.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.template.PlainField;
import dev.interp.processor.emit.source.Template.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private final Template template = Template.of(PlainField.class.getName());

  @Test
  void findsTheMembersThatTheCompilerFinds() {
    List<String> names = new ArrayList<>();
    for (Class<?> type = PlainField.class; type != Object.class; type = type.getSuperclass()) {
      Stream.concat(Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()))
          .filter(member -> !member.isSynthetic())
          .forEach(member -> names.add(member.getName()));
    }
    assertThat(template.members()).map(Member::name).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void tellsWhatTheGeneratorMustSupply() {
    assertThat(template.members().stream().filter(Member::isSupplied))
        .map(Member::name)
        .containsExactly("MODULUS", "reduce", "plus", "minus", "times");
  }

  @Test
  void copiesAMemberWithOtherModifiers() {
    Member add =
        template.members().stream().filter(m -> m.name().equals("add")).findAny().orElseThrow();
    assertThat(Template.append("class A {\n}\n", List.of(add.text(false, true))))
        .isEqualTo(
            """
            class A {

              /** Returns a + b. */
              private static long add(long a, long b) {
                return plus(reduce(a), reduce(b));
              }
            }
            """);
  }
}
