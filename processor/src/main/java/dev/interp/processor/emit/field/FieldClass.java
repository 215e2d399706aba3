package dev.interp.processor.emit.field;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Template;
import dev.interp.processor.emit.source.Template.Member;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** Writes the class of a field, which imports nothing and needs only the JDK. */
public final class FieldClass {
  private static final String TEMPLATE = "dev.interp.internal.template.PlainField";

  /** A class of the same package would hide one of these, so they are written in full. */
  private static final Pattern JAVA_LANG =
      Pattern.compile(
          "(?<![\\w.]|@throws )(?:Math|Long|Integer|System)(?=\\.)"
              + "|(?<![\\w.]|@throws )(?:IllegalArgument|Arithmetic)Exception");

  private static final String FIXED =
      """
        /** The prime. */
        public static final long MODULUS = %s;
      """;

  private static final String CONSTRUCTOR =
      """
        /**
         * Works modulo p.
         *
         * @throws IllegalArgumentException unless p is a prime below 2^31
         */
        public %s(long p) {
          boolean prime = p >= 2 && p < 1L << 31;
          for (long d = 2; prime && d * d <= p; d++) {
            prime = p %% d != 0;
          }
          if (!prime) {
            throw new java.lang.IllegalArgumentException(p + " is not a prime below 2^31");
          }
          MODULUS = p;
        }
      """;

  private FieldClass() {}

  /** Returns the class without members. */
  public static JavaFile empty(FieldDeclaration field) {
    Identity identity = field.identity();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(identity.className())
            .addJavadoc(
                "Polynomials $L, on points that arrive at run time.\n\n", field.describeField())
            .addJavadoc(
                "<p>Arguments are reduced and left unchanged; results lie from 0 to MODULUS - 1.\n")
            .addJavadoc(field.domain().fp().modulus() < 0 ? "Elements are unsigned.\n" : "")
            .addModifiers(
                identity.isPrivate() ? new Modifier[] {FINAL} : new Modifier[] {PUBLIC, FINAL});
    return JavaFile.builder(identity.packageName(), type.build()).build();
  }

  /** Returns the text of the empty class with its members, written for this release of Java. */
  public static String filled(String empty, FieldDeclaration field, int release) {
    Identity identity = field.identity();
    long prime = field.domain().fp().modulus();
    boolean isStatic = field.parameter().isEmpty();
    List<String> members = new ArrayList<>();
    if (isStatic) {
      members.add(FIXED.formatted(prime < 0 ? Literals.hex(prime) : prime + "L"));
      members.add("  private " + identity.className() + "() {}\n");
    } else {
      members.add("  /** The prime. */\n  public final long MODULUS;\n");
      members.add(CONSTRUCTOR.formatted(identity.className()));
    }
    List<Member> copied =
        Template.of(TEMPLATE).members().stream().filter(member -> !member.isSupplied()).toList();
    List<String> methods = new ArrayList<>();
    copied.stream().filter(Member::isPublic).forEach(m -> methods.add(m.text(true, isStatic)));
    methods.addAll(new FieldOperations(field, release).methods(isStatic));
    copied.stream().filter(m -> !m.isPublic()).forEach(m -> methods.add(m.text(false, isStatic)));
    methods.forEach(text -> members.add(JAVA_LANG.matcher(text).replaceAll("java.lang.$0")));
    return Template.append(empty, members).replaceFirst("\\{\n\n", "{\n");
  }
}
