package dev.interp.processor.emit;

import com.palantir.javapoet.JavaFile;
import dev.interp.field.Rational;
import dev.interp.processor.emit.binary.BinaryBackend;
import dev.interp.processor.emit.binary.LargeBinaryBackend;
import dev.interp.processor.emit.field.FieldClass;
import dev.interp.processor.emit.limb.LimbBackend;
import dev.interp.processor.emit.member.Backend;
import dev.interp.processor.emit.member.NodeMembers;
import dev.interp.processor.emit.member.PolyMembers;
import dev.interp.processor.emit.prime.WordPrimeBackend;
import dev.interp.processor.emit.rational.RationalBackend;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.Identity;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import java.math.BigInteger;

/** Plans a declaration and writes its class. The same declaration always gives the same bytes. */
public final class ClassWriter {
  private ClassWriter() {}

  /** Returns the class of a declaration. */
  public static GeneratedClass write(Declaration<?> declaration, boolean standalone) {
    Plan<?> plan = Planner.plan(declaration, standalone);
    Identity identity = declaration.identity();
    Members members = new Members(identity.className(), plan.standalone());
    addMembers(backend(plan, members));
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

  private static Backend<?> backend(Plan<?> plan, Members members) {
    if (plan.arithmetic() instanceof CarryLess binary
        && plan.declaration().domain() instanceof Domain.Binary) {
      return new BinaryBackend(plan.withElements(Long.class), binary, members);
    }
    if (plan.arithmetic() instanceof WordArithmetic word) {
      return new WordPrimeBackend(plan.withElements(Long.class), word, members);
    }
    if (plan.arithmetic() instanceof LimbArithmetic limbs) {
      return new LimbBackend(plan.withElements(BigInteger.class), limbs, members);
    }
    if (plan.arithmetic() instanceof LargeCarryLess large) {
      return new LargeBinaryBackend(plan.withElements(BigInteger.class), large, members);
    }
    return new RationalBackend(plan.withElements(Rational.class), members);
  }

  private static <E> void addMembers(Backend<E> backend) {
    backend.addModulus();
    backend.plan.evaluation().ifPresent(part -> new PolyMembers<>(backend, part).add());
    backend.plan.nodes().ifPresent(part -> new NodeMembers<>(backend, part).add());
  }
}
