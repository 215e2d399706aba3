package dev.interp.processor.emit;

import com.palantir.javapoet.JavaFile;
import dev.interp.processor.emit.backend.Backend;
import dev.interp.processor.emit.field.FieldClass;
import dev.interp.processor.emit.field.FieldOperations;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.Identity;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Plans a declaration and writes its class. The same declaration always gives the same bytes. */
public final class ClassWriter {
  private ClassWriter() {}

  /** Returns the class of a declaration. */
  public static GeneratedClass write(Declaration<?> declaration, boolean standalone, int release) {
    Plan<?> plan = Planner.plan(declaration, standalone);
    Identity identity = declaration.identity();
    Members members = members(plan, release);
    // An import of java.lang.Math outranks a class named Math in the same package.
    JavaFile file =
        JavaFile.builder(
                identity.packageName(), members.toClass(Summary.of(plan), identity.isPrivate()))
            .skipJavaLangImports(false)
            .build();
    String source = SourceText.of(identity.sourceName(), file);
    return new GeneratedClass(identity.packageName(), identity.className(), source);
  }

  /** Returns the class of a field, which compiles for the given release of Java. */
  public static GeneratedClass write(FieldDeclaration field, int release) {
    Identity identity = field.identity();
    String empty = SourceText.of(identity.sourceName(), FieldClass.empty(field));
    String source = SourceText.ascii(FieldClass.filled(empty, field, release));
    return new GeneratedClass(identity.packageName(), identity.className(), source);
  }

  /** Returns every program in the class of a poly or a basis, by the name of its method. */
  static Map<String, Program> programs(Declaration<?> declaration, boolean standalone) {
    return members(Planner.plan(declaration, standalone), Integer.MAX_VALUE).programs();
  }

  /** Returns how the class of a poly or a basis computes, and what was proved about it. */
  public static List<String> explain(Declaration<?> declaration) {
    Plan<?> plan = Planner.plan(declaration);
    List<String> lines = new ArrayList<>(plan.reasons());
    Headroom.of(
            members(plan, Integer.MAX_VALUE).programs().values(),
            !(plan.arithmetic() instanceof CarryLess))
        .ifPresent(lines::add);
    return lines;
  }

  /** Returns what was proved about the operations on single elements of a field's class. */
  public static String bounds(FieldDeclaration field) {
    return Headroom.of(new FieldOperations(field, Integer.MAX_VALUE).programs(), true)
        .orElseThrow();
  }

  private static Members members(Plan<?> plan, int release) {
    Backend<?> backend = Backend.of(plan, release);
    new PublicMembers(backend).add();
    return backend.members;
  }
}
